// The result of a fit, its warnings, and limits that can't be met. Rows and columns count from 1.
import type { Twips } from "../../units";
import type { Entries, Format, Quoted } from "../format";
import { columnCount, columnList, pageCount } from "./nouns";

type Growth = { share: number };
type Pages = { before: number; after: number };

/** These reach programs as finished sentences, whose readers may use either unit. */
const bothUnits = (length: Twips, f: Format): string => `${f.length(length, "cm")} (${f.length(length, "in")})`;

export const FIT = {
  "result/shortest": "Already as short as it can be",
  "result/none-found": "No shorter layout was found",
  "result/area-unchanged": "Already at the area model's widths",
  "result/inside": "Inside the margins, same height",
  "result/same-height": "New widths, same height",
  "result/shorter": ({ by }: { by: Twips }, f) => `${f.length(by)} shorter`,
  "result/taller": ({ by }: { by: Twips }, f) => `${f.length(by)} taller`,
  "result/with-pages": ({ height, before, after }: Pages & { height: Quoted }, f) =>
    `${f.say(height)}, ${pageCount(before, f)} → ${f.number(after)}`,

  "brought-inside":
    "The table stuck out of the margins and is brought inside. To leave it as wide as it was, keep its width.",
  "taller/area": ({ share }: Growth, f) =>
    `The table is ${f.percent(share)} taller than before, with the area model's widths.`,
  "taller/narrower": ({ share }: Growth, f) =>
    `The table is ${f.percent(share)} taller than before, because it is now narrower.`,
  "taller/limits": ({ share }: Growth, f) =>
    `The table is ${f.percent(share)} taller than before, because of the limits that were set.`,
  "more-pages/area": ({ before, after }: Pages, f) =>
    `The table takes ${pageCount(after, f)} instead of ${f.number(before)}, with the area model's widths.`,
  "more-pages/narrower": ({ before, after }: Pages, f) =>
    `The table takes ${pageCount(after, f)} instead of ${f.number(before)}, because it is now narrower.`,
  "more-pages/limits": ({ before, after }: Pages, f) =>
    `The table takes ${pageCount(after, f)} instead of ${f.number(before)}, because of the limits that were set.`,
  "pages-kept": "The shortest widths would take more pages, so the present ones stay.",
  "words-split": ({ columns }: { columns: number[] }, f) =>
    `The longest words can't fit in the width allowed, so some in ${columnList(columns, f)} are now split.`,
  "long-words": ({ columns }: { columns: number[] }, f) =>
    `Some words in ${columnList(columns, f)} are too long to fit on a line, and stay split.`,
  "too-wide/as-set": "The table sticks out of the margins, at the width that was set.",
  "too-wide/content": "The table sticks out of the margins, because its words and pictures can't fit between them.",
  "no-such-column": ({ column, columns }: { column: number; columns: number }, f) =>
    `The table has ${columnCount(columns, f)}, so the limit on column ${column} was not used.`,

  "limits/crossed": ({ column, least, most }: { column: number; least: Twips; most: Twips }, f) =>
    `The limits on column ${column} ask for at least ${bothUnits(least, f)} and at most ${bothUnits(most, f)}.`,
  "limits/cut-off": ({ row, column, needed }: { row: number; column: number; needed: Twips }, f) =>
    `Row ${row}, column ${column} needs ${bothUnits(needed, f)}, more than the maximum allows, or content would be cut off.`,
  "limits/too-narrow": ({ needed, total }: { needed: Twips; total: Twips }, f) =>
    `The table's content and limits need ${bothUnits(needed, f)}, but it may have only ${bothUnits(total, f)}.`,
  "limits/too-wide": ({ allowed, total }: { allowed: Twips; total: Twips }, f) =>
    `The columns' limits add up to ${bothUnits(allowed, f)}, but the table is to be ${bothUnits(total, f)} wide.`,
} satisfies Entries;
