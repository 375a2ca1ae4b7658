// Files that can't be read, and what the reader had to guess or leave alone.
import type { Entries, Quoted } from "../format";
import { columnCount } from "./nouns";

/** As people count tables, such as "2.1". */
type Named = { table: string };

export const READING = {
  "widths-estimated":
    "The file does not record this table's present widths, which Word works out from its content, so they are estimated.",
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

  "bad-change/unreadable": ({ table, problem }: Named & { problem: Quoted }, f) =>
    `Table ${table} can't be changed. ${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }: Named & { columns: number; widths: number }, f) =>
    `Table ${table} can't be changed. It has ${columnCount(columns, f)}, not ${f.number(widths)}.`,
  "bad-change/fractions": ({ table }: Named) => `Table ${table} can't be changed. Widths must be whole twips.`,
  "bad-change/width": ({ table }: Named) => `Table ${table} can't be changed. No page can show a table of that width.`,

  "unreadable/no-cells": "The table has no cells.",
  "unreadable/too-wide": "The table's stated width is far beyond any page.",
  "unreadable/imported": "A cell holds imported content that Word has not converted yet; save the file in Word first.",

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
  "no-tables": "The document has no tables to fit.",
} satisfies Entries;
