// The pane's Document view. A table's `number` is such as "4", or "4.1" for the first table inside table 4.
import type { Twips } from "../../units";
import { MOST_NUMBERS, type Entries, type Format, type Quoted } from "../format";
import { pageCount, tableCount } from "./nouns";

type Count = { count: number };
type Numbers = { numbers: string[] };

function tableList(numbers: string[], f: Format): string {
  if (numbers.length > MOST_NUMBERS) return tableCount(numbers.length, f);
  return `${f.plural(numbers.length, { one: "Table", other: "Tables" })} ${f.list(numbers)}`;
}

export const PANE_DOCUMENT = {
  // Headlines, of one line if possible.
  "pane/reading-document": "Reading the document…",
  "pane/surveying": "Working out the savings…",
  "pane/document-failed": "No savings can be shown",
  "pane/no-tables": "This document has no tables",
  "pane/none-ticked": "No table is ticked",
  "pane/all-shortest": "Nothing more to save",
  "pane/none-fitted": "No table was changed",
  "pane/with-pages-about": ({ height, before, after }: { height: Quoted; before: number; after: number }, f) =>
    `${f.say(height)}, about ${pageCount(before, f)} → ${f.number(after)}`,

  /** Above the headline. */
  "pane/contents": ({ count, pages, sure }: Count & { pages?: number; sure: boolean }, f) =>
    pages === undefined
      ? tableCount(count, f)
      : `${tableCount(count, f)}, ${sure ? "" : "about "}${pageCount(pages, f)}`,
  "pane/progress": ({ done, total }: { done: number; total: number }, f) =>
    `${f.number(done)} of ${tableCount(total, f)}`,
  "pane/fit-all": "Fit all",
  "pane/fit-some": ({ count }: Count, f) => `Fit ${tableCount(count, f)}`,
  "pane/restore-all": "Restore all",
  "pane/read-again": "Read the document again",
  "pane/document-old": "Edited since this list",
  /** Followed by a box for a number, and then by `pane/pages-unit`. */
  "pane/limit-to": "Get it down to",

  "pane/list": "Tables. Space ticks one, and Enter shows it.",
  "pane/tick-all": "All",
  "pane/order": "Order",
  "pane/order-place": "In order",
  "pane/order-saving": "By saving",
  /** Under an entry's title. `count` is how many matching tables the entry stands for. */
  "pane/entry": ({ number, count, page }: Count & { number: string; page?: number }, f) =>
    `Table ${number}${count > 1 ? ` and ${f.number(count - 1)} like it` : ""}${page ? `, page ${f.number(page)}` : ""}`,
  /** `by` is negative if the tables get shorter. */
  "pane/height-change": ({ by }: { by: Twips }, f) => `${by < 0 ? "−" : "+"}${f.length(Math.abs(by))}`,

  "pane/about-tables": ({ numbers, text }: Numbers & { text: Quoted }, f) => `${tableList(numbers, f)}: ${f.say(text)}`,
  "pane/some-worse": ({ count }: Count, f) =>
    f.plural(count, { one: "One table has a warning", other: "# tables have warnings" }),
  "pane/some-stick-out": ({ count }: Count, f) => f.plural(count, { one: "# sticks out", other: "# stick out" }),
  "pane/some-failed": ({ count }: Count, f) =>
    f.plural(count, { one: "One table was left as it is.", other: "# tables were left as they are." }),
  "pane/not-reached": "The work was cancelled before its turn.",
  "pane/some-restored": ({ count }: Count, f) =>
    f.plural(count, { one: "One table is as it was before.", other: "# tables are as they were before." }),
  "pane/replace-some": "Word takes some widths only by replacing the table with a copy.",
  "pane/declined": "You chose not to replace it.",
  "pane/by-estimate": ({ colTol }: { colTol: number }, f) => `By the estimate, col_tol ${f.number(colTol)}`,
} satisfies Entries;
