// Files that can't be read, and what the reader had to guess or leave alone.
import type { Entries, Quoted } from "../format";
import { columnCount } from "./nouns";

/** As people count tables, such as "2.1". */
type Named = { table: string };
/** The name of a part of the file, such as word/document.xml. */
type Part = { part: string };
type Encoded = Part & { encoding: string };
type Fault = Part & { line: number; column: number; tag: string };
type Limit = { limit: number };

const brokenAt = ({ part, line, column }: Fault): string =>
  `The XML of ${part} is broken at line ${line}, column ${column}`;

export const READING = {
  "widths-estimated":
    "The file does not record this table's present widths, which Word works out from its content, so they and the figures before fitting are estimates.",
  "widths-mended":
    "The file's widths for this table were missing or contradicted one another, so programs drew it differently and the figures before fitting are estimates. The widths now agree.",
  "list-missing": "A list in this table has no definition, so its labels and indents are left out of the measure.",
  "equation-estimated": "The size of an equation is a cautious estimate.",
  "floating-estimated": "A floating shape gets a cautious estimate of its room, and may need moving afterwards.",

  "cleaned/blank-lines": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "Removed # empty paragraph from the start or end of a cell.",
      other: "Removed # empty paragraphs from the starts and ends of cells.",
    }),
  "cleaned/row-heights": ({ count }: { count: number }, f) =>
    f.plural(count, { one: "Cleared the minimum height of # row.", other: "Cleared the minimum heights of # rows." }),
  "cleaned/ragged": ({ count }: { count: number }, f) =>
    f.plural(count, { one: "Straightened # ragged border.", other: "Straightened # ragged borders." }),

  empty: "The file is empty.",
  "old-format": "The file is in the old binary .doc format. Open it in Word and save it as .docx.",
  "encrypted/document": "The file is password-protected. Remove the password in Word first.",
  "encrypted/zip": "The file is a password-protected zip archive.",
  "not-docx/pdf": "The file is a PDF, not a .docx document.",
  "not-docx/rtf": "The file is RTF, not a .docx. Open it in Word and save it as .docx.",
  "not-docx/html": "The file is HTML or XML, not a .docx. Open it in Word and save it as .docx.",
  "not-docx/not-zip": "The file is not a .docx document: it is not a zip archive.",
  "not-docx/zip": "The file is a zip archive with no Word document in it.",
  "not-docx/excel": "The file is an Excel workbook, not a Word document.",
  "not-docx/powerpoint": "The file is a PowerPoint presentation, not a Word document.",
  "not-docx/opendocument": "The file is in OpenDocument format, not a .docx. Open it in Word and save it as .docx.",
  "not-docx/flat-opc": "The XML is not a Flat OPC package.",
  truncated: "The file is cut short: the end of its zip archive is missing.",
  "damaged/no-main-part": "The file is damaged: its main document part is missing.",
  "damaged/directory-outside": "The file is damaged: its zip directory points outside the file.",
  "damaged/zip64": "The file is damaged: its Zip64 directory is missing.",
  "damaged/directory-garbled": "The file is damaged: its zip directory is cut short or garbled.",
  "damaged/directory-order": "The file is damaged: its zip directory is out of order.",
  "damaged/twice": ({ part }: Part) => `The file is damaged: it holds ${part} twice.`,
  "damaged/misplaced": ({ part }: Part) => `The file is damaged: ${part} is not where the zip directory says.`,
  "damaged/overlap": ({ part }: Part) => `The file is damaged: ${part} overlaps another part.`,
  "damaged/compression": ({ part }: Part) => `The file is damaged: ${part} uses a compression that Word can't read.`,
  "damaged/size": ({ part }: Part) => `The file is damaged: ${part} unpacks to more than its stated size.`,
  "damaged/checksum": ({ part }: Part) => `The file is damaged: ${part} fails its checksum.`,
  "damaged/packing": ({ part }: Part) => `The file is damaged: ${part} can't be unpacked.`,

  "broken-xml/unclosed": (at: Fault) => `${brokenAt(at)}: <${at.tag}> is never closed.`,
  "broken-xml/prefix": (at: Fault) => `${brokenAt(at)}: the prefix of <${at.tag}> is not declared.`,
  "broken-xml/no-root": (at: Fault) => `${brokenAt(at)}: no root element.`,
  "broken-xml/second-root": (at: Fault) => `${brokenAt(at)}: a second root element.`,
  "broken-xml/outside": (at: Fault) => `${brokenAt(at)}: text outside the root element.`,
  "broken-xml/control": (at: Fault) => `${brokenAt(at)}: a control character.`,
  "broken-xml/tag": (at: Fault) => `${brokenAt(at)}: a malformed tag.`,
  "broken-xml/end-tag": (at: Fault) => `${brokenAt(at)}: an end tag with no start tag.`,
  "broken-xml/comment": (at: Fault) => `${brokenAt(at)}: a malformed comment or declaration.`,
  "broken-xml/entity": (at: Fault) => `${brokenAt(at)}: an unknown entity or a stray "&".`,
  "broken-xml/reference": (at: Fault) => `${brokenAt(at)}: a reference to a forbidden character.`,
  dtd: ({ part }: Part) => `There is a DTD in ${part}. Word writes none, so DTDs and entities are refused.`,
  "encoding/invalid": ({ part, encoding }: Encoded) => `The text of ${part} is not valid ${encoding}.`,
  "encoding/unknown": ({ part, encoding }: Encoded) =>
    `The encoding of ${part} is ${encoding}; a .docx should use UTF-8 or UTF-16.`,

  "too-large/zipEntries": ({ limit }: Limit, f) => `The file is past the limit of ${f.number(limit)} parts.`,
  "too-large/unpackedMegabytes": ({ limit }: Limit, f) =>
    `The document's unpacked size is past the limit of ${f.number(limit)} MB.`,
  "too-large/xmlElements": ({ limit }: Limit, f) =>
    `The document is past the limit of ${f.number(limit)} XML elements.`,
  "too-large/xmlDepth": ({ limit }: Limit, f) =>
    `The nesting of the document's XML is past the limit of ${f.number(limit)} levels.`,
  "too-large/xmlAttributes": ({ limit }: Limit, f) =>
    `An XML element is past the limit of ${f.number(limit)} attributes.`,
  "too-large/xmlNamespaces": ({ limit }: Limit, f) =>
    `The document is past the limit of ${f.number(limit)} namespace declarations.`,
  "too-large/paragraphs": ({ limit }: Limit, f) => `The document is past the limit of ${f.number(limit)} paragraphs.`,
  "too-large/cells": ({ limit }: Limit, f) => `The document is past the limit of ${f.number(limit)} table cells.`,
  "too-large/formats": ({ limit }: Limit, f) =>
    `The document is past the limit of ${f.number(limit)} different text formats.`,
  "too-large/tableDepth": ({ limit }: Limit, f) =>
    `The nesting of tables is past the limit of ${f.number(limit)} levels.`,
  "too-large/columns": ({ limit }: Limit, f) =>
    `A table or a cell's span is past the limit of ${f.number(limit)} grid columns.`,
  "too-large/gridSlots": ({ limit }: Limit, f) =>
    `The size of the document's tables is past the limit of ${f.number(limit)} rows times columns.`,
  "too-large/memory": ({ needed, heap }: { needed: number; heap: number }, f) =>
    `The document is too large: fitting it may take ${f.number(needed)} MB of memory, and this program has ${f.number(heap)} MB. Split the document.`,

  "no-table": ({ table }: Named) => `There is no table ${table}.`,
  "bad-change/unreadable": ({ table, problem }: Named & { problem: Quoted }, f) =>
    `Table ${table} can't be changed. ${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }: Named & { columns: number; widths: number }, f) =>
    `Table ${table} can't be changed. It has ${columnCount(columns, f)}, not ${f.number(widths)}.`,
  "bad-change/fractions": ({ table }: Named) => `Table ${table} can't be changed. Widths must be whole twips.`,
  "bad-change/width": ({ table }: Named) => `Table ${table} can't be changed. No page can show a table of that width.`,

  "unreadable/no-cells": "The table has no cells.",
  "unreadable/too-wide": "The table's stated width is far beyond any page.",
  "unreadable/imported":
    "A cell holds imported content that Word has not converted yet. Open and save it in Word first.",

  "table-in-header": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "# table in headers and footers is left alone.",
      other: "# tables in headers and footers are left alone.",
    }),
  "table-in-note": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "# table in footnotes and endnotes is left alone.",
      other: "# tables in footnotes and endnotes are left alone.",
    }),
  "table-in-text-box": ({ count }: { count: number }, f) =>
    f.plural(count, { one: "# table in text boxes is left alone.", other: "# tables in text boxes are left alone." }),
  signed: "The document is digitally signed, and any change voids the signature.",
  "protected/editing":
    "The document has editing restrictions, which stay in force. Check that you may change its tables.",
  "protected/tracking":
    "The document's protection asks for every change to be tracked, but a fit of the file is not tracked.",
  "protected/writing": "The document is meant to be opened as read-only. Check that you may change its tables.",
  "imported-content": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "The document holds imported content that Word has not converted yet. To fit any tables in it, open and save it in Word first.",
      other:
        "The document holds # pieces of imported content that Word has not converted yet. To fit any tables in them, open and save it in Word first.",
    }),
  "no-tables": "The document has no tables to fit.",
} satisfies Entries;
