// Advice on what else would shorten a table. Rows, columns and tables count from 1.
import type { Twips } from "../../units";
import type { Entries, Format, Quoted } from "../format";

type Cut = { row: number; column: number; characters: number };
type Cause = { count: number; saves: Twips };

const characterCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# character", other: "# characters" });

export const ADVICE = {
  "cause/blank-lines": ({ count, saves }: Cause, f) =>
    f.plural(count, {
      one: `Removing an empty paragraph in a cell would save ${f.length(saves)}.`,
      other: `Removing # empty paragraphs in cells would save ${f.length(saves)}.`,
    }),
  "cause/row-heights": ({ count, saves }: Cause, f) =>
    f.plural(count, {
      one: `Clearing the minimum height of one row would save ${f.length(saves)}.`,
      other: `Clearing the minimum heights of # rows would save ${f.length(saves)}.`,
    }),
  "cause/blank-text": ({ count, saves }: Cause, f) =>
    f.plural(count, {
      one: `A blank line in a cell is made of spaces or a line break. Deleting it would save ${f.length(saves)}.`,
      other: `# blank lines in cells are made of spaces or line breaks. Deleting them would save ${f.length(saves)}.`,
    }),
  "cause/exact-heights": ({ count, saves }: Cause, f) =>
    f.plural(count, {
      one: `One row has an exact height. Letting it follow its text would save ${f.length(saves)}.`,
      other: `# rows have exact heights. Letting them follow their text would save ${f.length(saves)}.`,
    }),
  "cause/line-breaks": ({ count, saves }: Cause, f) =>
    `The text has ${f.number(count)} hard breaks in mid-sentence. Joining its lines would save ${f.length(saves)}.`,
  "cause/ragged": ({ count, saves }: Cause, f) =>
    f.plural(count, {
      one: `Straightening a ragged border would save ${f.length(saves)}.`,
      other: `Straightening # ragged borders would save ${f.length(saves)}.`,
    }),
  "cause/ragged-only": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "One border is ragged. Straightening it would look better, but save no height.",
      other: "# borders are ragged. Straightening them would look better, but save no height.",
    }),
  /** `cause` is one of the sentences above. */
  "cause/hidden": ({ cause }: { cause: Quoted }, f) => `${f.say(cause)} The other causes must go too.`,

  "cut/line": ({ row, column, characters }: Cut, f) =>
    `Row ${row}, column ${column}: ${characterCount(characters, f)} fewer saves a line`,
  "cut/part-of-line": ({ row, column, characters }: Cut, f) =>
    `Row ${row}, column ${column}: ${characterCount(characters, f)} fewer saves part of a line`,

  /** `table` is a path, such as 2.1 for the first table inside the second. */
  "nested-table": ({ table, saves }: { table: number[]; saves: Twips }, f) =>
    `Nested table ${table.join(".")} was left as it is. Fitting it would make it ${f.length(saves)} shorter.`,
} satisfies Entries;
