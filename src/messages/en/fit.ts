// The result of a fit, its warnings, and limits that can't be met. Rows and columns count from 1.
import type { Twips } from "../../units";
import type { Entries, Format, Quoted } from "../format";
import { columnCount, columnList, pageCount, rowCount } from "./nouns";

type Growth = { share: number };
type Columns = { columns: number[] };
type Pages = { before: number; after: number };

/** These reach programs as finished sentences, whose readers may use either unit. */
const bothUnits = (length: Twips, f: Format): string => `${f.length(length, "cm")} (${f.length(length, "in")})`;

export const FIT = {
  "result/shortest": "Already as short as widths can make it",
  "result/best-looking": "No widths make it shorter without looking worse",
  "result/best-for-set": "Already at the best widths for the tables that share them",
  "result/kept": "Widths kept",
  "result/none-found": "No shorter layout was found",
  "result/area-unchanged": "Already at the area model's widths",
  "result/inside": "Inside the margins, same height",
  "result/same-height": "New widths, same height",
  "result/narrower": ({ by }: { by: Twips }, f) => `${f.length(by)} narrower, same height`,
  "result/wider": ({ by }: { by: Twips }, f) => `${f.length(by)} wider, same height`,
  "result/shorter": ({ by }: { by: Twips }, f) => `${f.length(by)} shorter`,
  "result/taller": ({ by }: { by: Twips }, f) => `${f.length(by)} taller`,
  "result/with-pages": ({ height, before, after }: Pages & { height: Quoted }, f) =>
    `${f.say(height)}, ${pageCount(before, f)} → ${f.number(after)}`,

  "brought-inside":
    "The table stuck out of the margins and is brought inside. To leave it as wide as it was, keep its width.",
  "brought-inside/edge":
    "The table reached the paper's edge and is brought inside the margins. To leave it as wide as it was, keep its width.",
  "overhang-kept":
    "The table sticks out of the margins but stays on the paper, so it keeps its width. To bring it inside, set its width to page.",
  "like-others": ({ count }: { count: number }, f) =>
    f.plural(count, {
      one: "# other table had the same widths, and stays as it is. Fit them together to keep them alike.",
      other: "# other tables had the same widths, and stay as they are. Fit them together to keep them alike.",
    }),
  "not-matched": "No other chosen table has the same columns, so this one is fitted by itself.",
  "headings-kept/header": "The table's headings are in the page header, so the columns under them stay where they are.",
  "headings-kept/touching":
    "The table shares its headings with one that touches it, so the borders that line up stay where they are.",
  "labels-kept": "The table looks like a sheet of labels, so its columns stay where they are.",
  "borders-moved": "To meet the width or the limits, columns have moved from under their headings or off their labels.",
  "room-narrowed": ({ columns }: Columns, f) => `There is now less room to write in ${columnList(columns, f)}.`,
  "text-outside": ({ columns }: Columns, f) =>
    `Tab stops or indents in ${columnList(columns, f)} need more width than is allowed, so text may leave its cell.`,
  "text-hidden": ({ row, more }: { row: number; more: number }, f) =>
    more === 0
      ? `The exact height of row ${row} hides some of its text.`
      : `Exact heights hide some of the text in ${rowCount(more + 1, f)}, the first of them row ${row}.`,
  "values-wrapped": ({ columns }: Columns, f) =>
    `The width allowed can't hold every number, date and code on one line, so some in ${columnList(columns, f)} now wrap.`,
  "values-wrapped/shortest": ({ columns }: Columns, f) =>
    `Some numbers, dates or codes in ${columnList(columns, f)} now wrap.`,
  "taller/set": ({ share }: Growth, f) =>
    `The table is ${f.percent(share)} taller than before, because it shares its widths with other tables.`,
  "more-pages/set": ({ before, after }: Pages, f) =>
    `The table takes ${pageCount(after, f)} instead of ${f.number(before)}, because it shares its widths with other tables.`,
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
  "words-split": ({ columns }: Columns, f) =>
    `The longest words can't fit in the width allowed, so some in ${columnList(columns, f)} are now split.`,
  "long-words": ({ columns }: Columns, f) =>
    `Some words in ${columnList(columns, f)} are too long to fit on a line, and stay split.`,
  "too-wide/as-set": "The table sticks out of the margins, at the width that was set.",
  "too-wide/content": "The table sticks out of the margins, because its words and pictures can't fit between them.",
  "too-wide/indent": "The table's negative indent puts it out in the margin, which no column widths can change.",
  "no-such-column": ({ column, columns }: { column: number; columns: number }, f) =>
    `The table has ${columnCount(columns, f)}, so the limit on column ${column} was not used.`,

  "limits/crossed": ({ column, least, most }: { column: number; least: Twips; most: Twips }, f) =>
    `The limits on column ${column} ask for at least ${bothUnits(least, f)} and at most ${bothUnits(most, f)}.`,
  "limits/unequal": ({ column }: { column: number }) =>
    `The limits on column ${column} don't let it be as wide as the columns that it is to equal.`,
  "limits/cut-off": ({ row, column, needed }: { row: number; column: number; needed: Twips }, f) =>
    `Row ${row}, column ${column} needs ${bothUnits(needed, f)}, more than the maximum allows, or content would be cut off.`,
  "limits/too-narrow": ({ needed, total }: { needed: Twips; total: Twips }, f) =>
    `The table's content and limits need ${bothUnits(needed, f)}, but it may have only ${bothUnits(total, f)}.`,
  "limits/too-wide": ({ allowed, total }: { allowed: Twips; total: Twips }, f) =>
    `The columns' limits add up to ${bothUnits(allowed, f)}, but the table is to be ${bothUnits(total, f)} wide.`,
} satisfies Entries;
