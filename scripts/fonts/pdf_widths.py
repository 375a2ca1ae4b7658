"""Reads character widths out of the fonts of PDFs. Debian: python3-fitz, python3-fonttools.

    python3 scripts/fonts/pdf_widths.py FOLDER

FOLDER/repositories holds a clone of each repository in pdfs.tsv, as OWNER+NAME. Writes FOLDER/pdf-widths.json: for each
PDF, the widths of each of its fonts in thousandths of an em, by character code. Nothing but numbers is taken.
"""

import csv
import io
import json
import logging
import re
import subprocess
import sys
from pathlib import Path

import fitz
from fontTools.ttLib import TTFont

UNICODE_CMAPS = [(3, 10), (3, 1), (0, 4), (0, 3), (0, 1), (0, 0)]


def program_widths(program):
    """From the embedded font's own tables, which are exact and often cover more than the PDF shows."""
    try:
        font = TTFont(io.BytesIO(program), lazy=True)
        cmap = font["cmap"].getBestCmap(UNICODE_CMAPS) or {}
        scale = 1000 / font["head"].unitsPerEm
        return {code: font["hmtx"][glyph][0] * scale for code, glyph in cmap.items() if glyph != ".notdef"}
    except Exception:  # It is not TrueType, or the subset has lost these tables.
        return {}


def entry(pdf, xref, key):
    kind, value = pdf.xref_get_key(xref, key)
    return pdf.xref_object(int(value.split()[0])) if kind == "xref" else value


def simple_widths(pdf, xref):
    """From the dictionary of a font with one byte for each character."""
    encoding = {"/WinAnsiEncoding": "cp1252", "/MacRomanEncoding": "mac_roman"}.get(entry(pdf, xref, "Encoding").strip())
    first = entry(pdf, xref, "FirstChar")
    if not encoding or not first.isdigit():
        return {}
    widths = enumerate(map(float, re.findall(r"[\d.]+", entry(pdf, xref, "Widths"))), int(first))
    return {ord(bytes([byte]).decode(encoding, "replace")): width for byte, width in widths if 32 <= byte < 256}


def font_name(raw):
    """Without the tag of a subset. East Asian names are in UTF-8, which MuPDF hands over byte by byte."""
    name = re.sub(r"^[A-Z]{6}\+", "", raw)
    try:
        return name.encode("latin1").decode("utf8")
    except UnicodeError:
        return name.encode("ascii", "replace").decode()


def pdf_widths(data):
    pdf = fitz.open(stream=data, filetype="pdf")
    names = {font[0]: font_name(font[3]) for page in range(len(pdf)) for font in pdf.get_page_fonts(page)}
    fonts = {}
    for xref, name in names.items():
        widths = fonts.setdefault(name, {})
        # A subset gives the characters that it has dropped a width of 0.
        for code, width in simple_widths(pdf, xref).items():
            if width > 0:
                widths.setdefault(code, width)
        widths.update((code, width) for code, width in program_widths(pdf.extract_font(xref)[3]).items() if width > 0)
    return fonts


def main(folder):
    found = {}
    with open(Path(__file__).with_name("pdfs.tsv"), encoding="utf8") as sources:
        for source in csv.DictReader(sources, delimiter="\t"):
            clone = folder / "repositories" / source["repository"].replace("/", "+")
            data = subprocess.check_output(["git", "-C", clone, "show", f"{source['commit']}:{source['path']}"])
            found[f"{source['repository']}: {source['path']}"] = pdf_widths(data)
    (folder / "pdf-widths.json").write_text(json.dumps(found))


if __name__ == "__main__":
    logging.disable()
    fitz.TOOLS.mupdf_display_errors(False)
    main(Path(sys.argv[1]))
