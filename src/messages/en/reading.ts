// Files that can't be read, and what the reader had to guess or leave alone.
import type { Entries } from "../format";

export const READING = {
  "widths-estimated":
    "The file does not record this table's present widths, which Word works out from its content, so they are estimated.",
  "list-missing": "A list in this table has no definition, so its labels and indents are left out of the measure.",
  "equation-estimated": "The size of an equation is a cautious estimate.",
  "floating-estimated": "A floating shape gets a cautious estimate of its room, and may need moving afterwards.",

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
