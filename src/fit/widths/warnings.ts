import { message, type Message } from "../../messages/message";
import { sum, type Twips } from "../../units";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import { longestWhole } from "../constraints/safety-margin";
import { widthOf } from "../constraints/span-widths";
import type { LayoutSize, PlanOptions } from "../plan";
import { toleratedWidth } from "../constraints/total-width";

function whyWorse(measured: MeasuredTable, widths: Twips[], forced: boolean): "area" | "narrower" | "limits" {
  if (!forced) return "area";
  return sum(widths) < sum(measured.table.grid) ? "narrower" : "limits";
}

/** The columns in which these cells start, counted from 1. */
function columnsOf(cells: readonly MeasuredCell[]): number[] {
  return [...new Set(cells.map(({ cell }) => cell.column + 1))].sort((a, b) => a - b);
}

/** All that is worse, or still wrong, once a table has its new widths. */
export function warningsAbout(
  measured: MeasuredTable,
  before: LayoutSize,
  after: LayoutSize,
  options: PlanOptions,
  forced: boolean,
): Message[] {
  const { table, cells } = measured;
  const warnings: Message[] = [];

  if (
    (options.width ?? "page") === "page" &&
    sum(before.widths) > toleratedWidth(table) &&
    sum(after.widths) <= toleratedWidth(table)
  ) {
    warnings.push(message("brought-inside"));
  }
  const reason = whyWorse(measured, after.widths, forced);
  if (after.height > before.height) {
    const share = Math.ceil((100 * (after.height - before.height)) / before.height) / 100;
    warnings.push(message(`taller/${reason}`, { share }));
  } else if (after.pages > before.pages) {
    warnings.push(message(`more-pages/${reason}`, { before: before.pages, after: after.pages }));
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
    warnings.push(message("words-split", { columns: columnsOf(newlySplit) }));
  } else if (split.length > 0) {
    warnings.push(message("long-words", { columns: columnsOf(split) }));
  }

  if (sum(after.widths) > toleratedWidth(table) && options.width !== "keep") {
    warnings.push(message(typeof options.width === "number" ? "too-wide/as-set" : "too-wide/content"));
  }

  options.columns?.forEach((limits, column) => {
    if (column >= table.grid.length && limits && Object.values(limits).some(Boolean)) {
      warnings.push(message("no-such-column", { column: column + 1, columns: table.grid.length }));
    }
  });
  return warnings;
}
