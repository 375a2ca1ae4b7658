// The planner's results as programs get them: in points, counted from 1, and with each message worded in English.
import type { Advice } from "../fit/advice/advice";
import type { TableOutcome, Totals } from "../fit/document/document-plan";
import { tableAt } from "../fit/draft/nested-tables";
import type { GoalResult } from "../fit/goal/goal";
import type { LayoutSize, Method, Plan } from "../fit/plan";
import { publicCode, type Message } from "../messages/message";
import { say } from "../messages/say";
import { visibleColumns, type ColumnRun } from "../table/columns";
import type { TableReading } from "../table/table";
import { sum, toPoints } from "../units";

/** Something the user should know about a result. */
export interface Warning {
  /** Stable, kebab-case name for programs, such as `font-estimated`. */
  code: string;
  /** One plain sentence. It may quote document text, so show it as text only. */
  message: string;
}

export function toWarning(message: Message): Warning {
  return { code: publicCode(message), message: say(message) };
}

/** What happened to one table. Lengths are in points; tables, rows, columns and paragraphs count from 1. */
export type TableReport = FittedTableReport | SkippedTableReport;

/** A table that was left alone because it can't be understood, or can't meet the limits asked for. */
export interface SkippedTableReport {
  table: number;
  status: "skipped";
  reason: string;
  warnings: Warning[];
}

export interface FittedTableReport {
  table: number;
  status: "fitted" | "unchanged";
  rows: number;
  /** As a reader sees them. A ragged table has more grid columns, and so more `widths`. */
  columns: number;
  method: Method;
  before: LayoutReport;
  after: LayoutReport;
  /** Exact method: no layout within the fitting rules is shorter than this. */
  lowerBound?: number;
  /** Exact method: the search ran to its end, so no layout within the rules is better by `objective`. */
  proven?: boolean;
  /** Exact method: what was made least. The height; the height plus a price for each blemish; or a set's total. */
  objective?: Plan["objective"];
  /** Exact method: the share of the height that a longer search might still save; 0 when proven. */
  gap?: number;
  /** The height that `shortest` would save besides, when that is much. */
  shortestSaves?: number;
  /** The tables that were given these widths together, if there are several. */
  set?: number[];
  /** What `clean` changed, a sentence each. */
  cleaned?: string[];
  goal?: GoalReport;
  advice?: AdviceReport;
  warnings: Warning[];
}

export interface LayoutReport {
  widths: number[];
  /** Only if ragged borders cut the grid into more `widths`: those of the columns that a reader sees. */
  columnWidths?: number[];
  height: number;
  /** If the table starts at the top of a page. */
  pages: number;
}

export interface GoalReport {
  pages: number;
  reached: boolean;
  /** The outcome in one sentence. */
  message: string;
  /** What changes besides widths, a sentence each. */
  changes: string[];
  /** When missed: the height that spills past the goal with widths alone. */
  excess?: number;
  /** When missed: what was tried and would reach the goal, a sentence each. */
  remedies: string[];
}

type Size = { width: number; height: number };

export interface AdviceReport {
  /** What holds the table tall, and what removing it would save; the largest saving first. */
  causes: { code: Advice["causes"][number]["code"]; saves: number; message: string }[];
  /** Text whose loss would save a line; the fewest characters first. */
  cuts: (Omit<Advice["cuts"][number], "message"> & { message: string })[];
  /** Shortest height by total width, narrowest first. */
  curve: Size[];
  /** The next total width that saves a line. */
  nextWidth?: Size;
  landscape?: Size;
}

export interface TotalsReport {
  /** How many of the tables asked for end up so. `unchanged` is of the height: their widths may be new. */
  tables: Record<"shorter" | "unchanged" | "taller" | "skipped", number>;
  /** The height of all the document's tables, and the document's pages. */
  before: { height: number; pages: number };
  after: { height: number; pages: number };
  /** Whether both page counts can be relied on. */
  pagesSure: boolean;
}

const sentences = (messages: readonly Message[]): string[] => messages.map((each) => say(each));

/** `columns` are those of the table as it was read, and don't apply once its borders are straightened. */
function layoutReport({ widths, height, pages }: LayoutSize, columns: ColumnRun[]): LayoutReport {
  const isRagged = widths.length > columns.length && widths.length === columns.at(-1)?.to;
  return {
    widths: widths.map(toPoints),
    ...(isRagged && { columnWidths: columns.map(({ from, to }) => toPoints(sum(widths, from, to))) }),
    height: toPoints(height),
    pages,
  };
}

function adviceReport({ causes, cuts, curve, nextWidth, landscape }: Advice): AdviceReport {
  const size = ({ width, height }: Size): Size => ({ width: toPoints(width), height: toPoints(height) });
  return {
    causes: causes.map(({ code, saves, message }) => ({ code, saves: toPoints(saves), message: say(message) })),
    cuts: cuts.map((cut) => ({
      row: cut.row + 1,
      column: cut.column + 1,
      cell: cut.cell + 1,
      paragraph: cut.paragraph + 1,
      characters: cut.characters,
      saves: toPoints(cut.saves),
      message: say(cut.message),
    })),
    curve: curve.map(size),
    ...(nextWidth && { nextWidth: size(nextWidth) }),
    ...(landscape && { landscape: size(landscape) }),
  };
}

export function goalReport({ pages, reached, summary, changes, excess, remedies }: GoalResult): GoalReport {
  return {
    pages,
    reached,
    message: say(summary),
    changes: sentences(changes),
    ...(excess !== undefined && { excess: toPoints(excess) }),
    remedies: sentences(remedies),
  };
}

export function totalsReport({ tables, before, after, pagesSure }: Totals): TotalsReport {
  const size = ({ height, pages }: Totals["before"]): TotalsReport["before"] => ({
    height: toPoints(height),
    pages: pages!,
  });
  return { tables, before: size(before), after: size(after), pagesSure };
}

export function tableReport(outcome: TableOutcome, readings: readonly TableReading[]): TableReport {
  const table = outcome.path[0] + 1;
  if (!outcome.plan) return { table, status: "skipped", reason: say(outcome.problem), warnings: [] };
  const { rows, columns, plan, set, advice } = outcome;
  const [top, ...steps] = outcome.inner ?? outcome.path;
  const seen = visibleColumns(tableAt(readings[top].table!, steps)!);
  const { lowerBound, proven, objective, shortestSaves, cleaned, goal } = plan;
  return {
    table,
    status: plan.changed ? "fitted" : "unchanged",
    rows,
    columns,
    method: plan.method,
    before: layoutReport(plan.before, seen),
    after: layoutReport(plan, seen),
    ...(lowerBound !== undefined && {
      lowerBound: toPoints(lowerBound),
      proven,
      objective,
      gap: proven ? 0 : 1 - lowerBound / plan.height,
    }),
    ...(shortestSaves !== undefined && { shortestSaves: toPoints(shortestSaves) }),
    ...(set.length > 1 && { set: set.map(([index]) => index + 1) }),
    ...(cleaned && { cleaned: sentences(cleaned) }),
    ...(goal && { goal: goalReport(goal) }),
    ...(advice && { advice: adviceReport(advice) }),
    warnings: plan.warnings.map(toWarning),
  };
}
