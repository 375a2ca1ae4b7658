"""Reads character widths out of the fonts of PDFs. Debian: python3-fitz, python3-fonttools.

    python3 scripts/fonts/pdf_widths.py FOLDER

FOLDER/repositories holds a clone of each repository in pdfs.tsv, as OWNER+NAME. Writes FOLDER/pdf-widths.json: for each
PDF, the widths of each of its fonts in thousandths of an em, by character code, and under "FONT kerning" what kerning
adds to pairs of characters. Nothing but numbers is taken.
"""

import csv
import io
import itertools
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


def program_kerning(program):
    """From the `kern` table, which older versions of Word keep in a subset for the letters that it has."""
    try:
        font = TTFont(io.BytesIO(program), lazy=True)
        letters = {glyph: chr(code) for code, glyph in font["cmap"].getBestCmap(UNICODE_CMAPS).items() if 32 <= code < 127}
        scale = 1000 / font["head"].unitsPerEm
        pairs = font["kern"].kernTables[0].kernTable.items()
        return {letters[a] + letters[b]: change * scale for (a, b), change in pairs if a in letters and b in letters}
    except Exception:  # As above.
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


def glyph_widths(array):
    """A `W` array holds `first [width ...]` and `first last width`."""
    widths = {}
    for first, listed, last, width in re.findall(r"(\d+)\s*(?:\[([^]]*)\]|\s(\d+)\s+([\d.]+))", array):
        each = listed.split() or [width] * (int(last or 0) - int(first) + 1)
        widths.update(enumerate(map(float, each), int(first)))
    return widths


def glyph_characters(cmap):
    """The glyphs that a `ToUnicode` map gives one character each."""
    code = r"<([\dA-Fa-f]+)>\s*"
    for section in re.findall(r"beginbfchar(.*?)endbfchar", cmap, re.S):
        for glyph, text in re.findall(code * 2, section):
            if len(text) == 4:
                yield int(glyph, 16), int(text, 16)
    for section in re.findall(r"beginbfrange(.*?)endbfrange", cmap, re.S):
        for first, last, text in re.findall(rf"{code * 2}(?:{code}|\[[^]]*\])", section):
            if len(text) == 4:
                yield from zip(range(int(first, 16), int(last, 16) + 1), itertools.count(int(text, 16)))


def composite_widths(pdf, xref):
    """From the dictionary of a font with two bytes for each glyph."""
    descendant = re.fullmatch(r"\[\s*(\d+) 0 R\s*\]", entry(pdf, xref, "DescendantFonts").strip())
    kind, to_unicode = pdf.xref_get_key(xref, "ToUnicode")
    if not descendant or kind != "xref" or entry(pdf, xref, "Encoding") != "/Identity-H":
        return {}
    widths = glyph_widths(entry(pdf, int(descendant[1]), "W"))
    characters = glyph_characters(pdf.xref_stream(int(to_unicode.split()[0])).decode("latin1"))
    # In these scripts several glyphs of different widths stand for one character.
    shaped = range(0x600, 0x1100)
    return {code: widths[glyph] for glyph, code in characters if glyph in widths and code not in shaped}


def font_widths(pdf, xref):
    """Later sources are the more exact. A subset gives the characters that it has dropped a width of 0."""
    sources = [composite_widths(pdf, xref), simple_widths(pdf, xref), program_widths(pdf.extract_font(xref)[3])]
    return {code: width for widths in sources for code, width in widths.items() if width > 0}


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
        fonts[name] = font_widths(pdf, xref) | fonts.get(name, {})
        fonts[f"{name} kerning"] = program_kerning(pdf.extract_font(xref)[3]) | fonts.get(f"{name} kerning", {})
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
