// Advice on what else would shorten a table. Rows and columns count from 1.
import type { Entries, Format } from "../format";

type Cut = { row: number; column: number; characters: number };

const characterCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# character", other: "# characters" });

export const ADVICE = {
  "cut/line": ({ row, column, characters }: Cut, f) =>
    `Row ${row}, column ${column}: ${characterCount(characters, f)} fewer saves a line`,
  "cut/part-of-line": ({ row, column, characters }: Cut, f) =>
    `Row ${row}, column ${column}: ${characterCount(characters, f)} fewer saves part of a line`,
} satisfies Entries;
