import { sum, type Twips } from "../../units";
import type { Warning } from "../../table/warning";
import type { MeasuredTable } from "../../text/table/measured";
import { longestWhole } from "../constraints/safety-margin";
import { widthOf } from "../constraints/span-widths";
import { columnsOf, count } from "../phrases";
import type { LayoutSize, PlanOptions } from "../plan";
import { toleratedWidth } from "../constraints/total-width";

function whyWorse(measured: MeasuredTable, widths: Twips[], forced: boolean): string {
  if (!forced) return "with the area model's widths";
  return sum(widths) < sum(measured.table.grid) ? "because it is now narrower" : "because of the limits that were set";
}

/** All that is worse, or still wrong, once a table has its new widths. */
export function warningsAbout(
  measured: MeasuredTable,
  before: LayoutSize,
  after: LayoutSize,
  options: PlanOptions,
  forced: boolean,
): Warning[] {
  const { table, cells } = measured;
  const warnings: Warning[] = [];
  const warn = (code: string, message: string): void => void warnings.push({ code, message });

  if (
    (options.width ?? "page") === "page" &&
    sum(before.widths) > toleratedWidth(table) &&
    sum(after.widths) <= toleratedWidth(table)
  ) {
    warn(
      "brought-inside",
      "The table stuck out of the margins and is brought inside. To leave it as wide as it was, keep its width.",
    );
  }
  const reason = whyWorse(measured, after.widths, forced);
  if (after.height > before.height) {
    warn(
      "taller",
      `The table is ${Math.ceil((100 * (after.height - before.height)) / before.height)}% taller than before, ${reason}.`,
    );
  } else if (after.pages > before.pages) {
    warn("more-pages", `The table takes ${count(after.pages, "page")} instead of ${before.pages}, ${reason}.`);
  }

  // A nested table that overflows its cell is not a word.
  const split = cells
    .filter((cell) => (cell.wordWidths.at(-1) ?? 0) > widthOf(cell, after.widths))
    .filter(
      (cell) =>
        cell.cell.blocks.every(({ kind }) => kind === "paragraph") ||
        widthOf(cell, after.widths) < widthOf(cell, before.widths),
    );
  const newlySplit = split.filter(
    (cell) => longestWhole(cell, widthOf(cell, before.widths)) > widthOf(cell, after.widths),
  );
  if (newlySplit.length > 0) {
    warn(
      "words-split",
      `The longest words can't fit in the width allowed, so some in ${columnsOf(newlySplit)} are now split.`,
    );
  } else if (split.length > 0) {
    warn("long-words", `Some words in ${columnsOf(split)} are too long to fit on a line, and stay split.`);
  }

  if (sum(after.widths) > toleratedWidth(table) && options.width !== "keep") {
    const cause =
      typeof options.width === "number"
        ? "at the width that was set"
        : "because its words and pictures can't fit between them";
    warn("too-wide", `The table sticks out of the margins, ${cause}.`);
  }

  options.columns?.forEach((limits, column) => {
    if (column >= table.grid.length && limits && Object.values(limits).some(Boolean)) {
      warn(
        "no-such-column",
        `The table has ${count(table.grid.length, "column")}, so the limit on column ${column + 1} was not used.`,
      );
    }
  });
  return warnings;
}
