// All that is worse, or still wrong, once a table has its new widths, and why it stays as it is if a rule holds it.
import { message, type Message } from "../../messages/message";
import type { ColumnRun } from "../../table/columns";
import type { Table } from "../../table/table";
import { cellWidth } from "../../text/table/layout";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { longWords, ordinaryWidths, shortLines } from "../cell-text";
import type { Requirement } from "../constraints/rule";
import { leastWidths, runOf, spanOf, widest } from "../constraints/span-widths";
import { isAtPaperEdge, pageWidth, setTotal, startsOutside, toleratedWidth } from "../constraints/total-width";
import { SAME_WIDTH } from "../constraints/user-limits";
import { cellsThatHideText } from "../looks/hidden-text";
import { isValue } from "../looks/short-texts";
import type { LayoutSize, PlanOptions } from "../plan";
import { PresentTable } from "../present-table";

/** What the widths were chosen under. */
export interface Grounds {
  /** The present widths could not stay. */
  forced: boolean;
  /** Other tables had a say in them. */
  shared: boolean;
  required: Requirement[];
}

interface Result extends Grounds {
  /** The table before any compaction, and after. */
  original: MeasuredTable;
  measured: MeasuredTable;
  before: LayoutSize;
  after: LayoutSize;
  options: PlanOptions;
}

/** Names the visible columns in which some runs of grid columns start. */
type InColumns = (runs: ColumnRun[], say: (params: { columns: number[] }) => Message) => Message[];

/** How far past the margins the table's own content holds it. */
export function overflowOf(
  table: Table,
  widths: Twips[],
  { width = "auto" }: PlanOptions,
  { required }: Grounds,
): Twips {
  const total = sum(widths);
  const isHeld = width === "keep" || setTotal(table, width) !== undefined || required.some(({ reason }) => reason);
  const isAuthors = width === "auto" && !isAtPaperEdge(table);
  return isHeld || isAuthors || total <= toleratedWidth(table) ? 0 : total - pageWidth(table);
}

/** The same for a table whose widths were left to AutoFit, which keeps it on the page by splitting ordinary words. */
export function squeezeOf({ table, cells }: MeasuredTable, { width = "auto" }: PlanOptions): Twips {
  if (!table.widthsEstimated || width === "keep" || setTotal(table, width) !== undefined) return 0;
  const words = widest(cells.map((cell) => spanOf(cell, ordinaryWidths(cell).at(-1) ?? 0)));
  const needed = sum(leastWidths(words, { min: table.grid.map(() => 0), max: table.grid.map(() => Infinity) }));
  return needed <= toleratedWidth(table) ? 0 : needed - pageWidth(table);
}

function aboutTotal(result: Result): Message[] {
  const { measured, before, after, options } = result;
  const [{ table }, { width = "auto" }] = [measured, options];
  if (width === "keep") return [];
  const isSet = setTotal(table, width) !== undefined;
  const [wasOutside, isOutside] = [before, after].map(({ widths }) => sum(widths) > toleratedWidth(table));
  if (isOutside && isSet) return [message("too-wide/as-set")];
  if (overflowOf(table, after.widths, options, result) > 0) return [message("too-wide/content")];
  if (isOutside) return result.required.some(({ reason }) => reason) ? [] : [message("overhang-kept")];
  if (startsOutside(table)) return width === "page" || (wasOutside && !isSet) ? [message("too-wide/indent")] : [];
  return wasOutside && !isSet ? [message(width === "auto" ? "brought-inside/edge" : "brought-inside")] : [];
}

function aboutSize({ before, after, options, forced, shared }: Result): Message[] {
  const isNarrower = sum(after.widths) < sum(before.widths);
  const unforced = options.method === "area" ? "area" : "set";
  const reason = !forced ? unforced : isNarrower ? "narrower" : shared ? "set" : "limits";
  if (after.height > before.height) {
    const share = Math.ceil((100 * (after.height - before.height)) / before.height) / 100;
    return [message(`taller/${reason}`, { share })];
  }
  return after.pages > before.pages
    ? [message(`more-pages/${reason}`, { before: before.pages, after: after.pages })]
    : [];
}

function aboutWords({ measured, before, after }: Result, inColumns: InColumns): Message[] {
  const [newly, still]: MeasuredCell[][] = [[], []];
  for (const cell of measured.cells) {
    const [was, is] = [cellWidth(cell, before.widths), cellWidth(cell, after.widths)];
    if ((cell.wordWidths.at(-1) ?? 0) <= is) continue;
    const split = [...ordinaryWidths(cell), ...longWords(cell).map(({ width }) => width)].filter((width) => width > is);
    if (split.some((width) => width <= was)) newly.push(cell);
    // A nested table that overflows its cell is not a word.
    else if (split.length > 0 && cell.cell.blocks.every(({ kind }) => kind === "paragraph")) still.push(cell);
  }
  if (newly.length > 0) return inColumns(newly.map(runOf), (params) => message("words-split", params));
  return inColumns(still.map(runOf), (params) => message("long-words", params));
}

function aboutValues({ original, measured, before, after, options }: Result, inColumns: InColumns): Message[] {
  const wrapped = measured.cells.filter((cell, index) => {
    const [was, is] = [cellWidth(cell, before.widths), cellWidth(cell, after.widths)];
    if (is >= was || cell.unwrappedWidth <= is) return false;
    const earlier = shortLines(original.cells[index]);
    return shortLines(cell).some(({ text, width }, line) => width > is && earlier[line].width <= was && isValue(text));
  });
  const code = options.shortest ? "values-wrapped/shortest" : "values-wrapped";
  return inColumns(wrapped.map(runOf), (params) => message(code, params));
}

function aboutHiddenText(subject: PresentTable): Message[] {
  const rows = [...new Set(cellsThatHideText(subject).map(({ row }) => row + 1))];
  return rows.length > 0 ? [message("text-hidden", { row: rows[0], more: rows.length - 1 })] : [];
}

function aboutRules({ required, before, after }: Result, inColumns: InColumns): Message[] {
  const unmet = required.filter(
    ({ from, to, width }) => sum(after.widths, from, to) < Math.min(width, sum(before.widths, from, to)),
  );
  const breached = (code: "text-outside" | "room-narrowed"): Message[] =>
    inColumns(
      unmet.filter(({ breach }) => breach === code),
      (params) => message(code, params),
    );
  const aligned = required.filter(({ reason }) => reason);
  const hasMoved = aligned.some(
    ({ from, to }) => Math.abs(sum(after.widths, from, to) - sum(before.widths, from, to)) > SAME_WIDTH,
  );
  return [
    ...breached("text-outside"),
    ...breached("room-narrowed"),
    ...(hasMoved ? [message("borders-moved")] : aligned.map(({ reason }) => message(reason!))),
  ];
}

function aboutLimits({ options }: Result, columns: number): Message[] {
  const limited = (options.columns ?? []).flatMap((limits, column) =>
    limits && Object.values(limits).some(Boolean) ? [column] : [],
  );
  return [...limited, ...(options.equal ?? []).flat()]
    .filter((column) => column >= columns)
    .map((column) => message("no-such-column", { column: column + 1, columns }));
}

export function warningsAbout(result: Result): Message[] {
  const subject = new PresentTable(result.measured);
  const inColumns: InColumns = (runs, say) => {
    const columns = [...new Set(runs.map((run) => subject.columnAt(run) + 1))].sort((a, b) => a - b);
    return columns.length > 0 ? [say({ columns })] : [];
  };
  return [
    ...aboutTotal(result),
    ...aboutSize(result),
    ...aboutWords(result, inColumns),
    ...aboutValues(result, inColumns),
    ...aboutHiddenText(subject.at(result.after.widths)),
    ...aboutRules(result, inColumns),
    ...aboutLimits(result, subject.columns.length),
  ];
}
