import type { Advice, GoalResult, Method, LayoutSize, Plan } from "../fit/plan";
import { toPoints } from "../units";
import type { Warning } from "../table/warning";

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
  columns: number;
  method: Method;
  before: LayoutReport;
  after: LayoutReport;
  /** Exact method: no layout within the fitting rules is shorter than this. */
  lowerBound?: number;
  /** Exact method: the search ran to its end. */
  proven?: boolean;
  /** Exact method: the share of the height that a longer search might still save; 0 when proven. */
  gap?: number;
  goal?: GoalReport;
  advice?: AdviceReport;
  warnings: Warning[];
}

export interface LayoutReport {
  widths: number[];
  height: number;
  /** If the table starts at the top of a page. */
  pages: number;
}

/** `excess` is in points. */
export type GoalReport = GoalResult;

/** As `Advice`, in points and counted from 1. */
export type AdviceReport = Advice;

function layoutReport({ widths, height, pages }: LayoutSize): LayoutReport {
  return { widths: widths.map(toPoints), height: toPoints(height), pages };
}

function adviceReport({ cuts, curve, nextWidth, landscape }: Advice): AdviceReport {
  const point = ({ width, height }: Advice["curve"][number]): Advice["curve"][number] => ({
    width: toPoints(width),
    height: toPoints(height),
  });
  return {
    cuts: cuts.map((cut) => ({
      ...cut,
      row: cut.row + 1,
      column: cut.column + 1,
      cell: cut.cell + 1,
      paragraph: cut.paragraph + 1,
      saves: toPoints(cut.saves),
    })),
    curve: curve.map(point),
    ...(nextWidth && { nextWidth: point(nextWidth) }),
    ...(landscape && { landscape: point(landscape) }),
  };
}

export function tableReport(table: number, rows: number, plan: Plan, advice?: Advice): FittedTableReport {
  const { goal, lowerBound, proven, height } = plan;
  return {
    table,
    status: plan.changed ? "fitted" : "unchanged",
    rows,
    columns: plan.widths.length,
    method: plan.method,
    before: layoutReport(plan.before),
    after: layoutReport(plan),
    ...(lowerBound !== undefined && {
      lowerBound: toPoints(lowerBound),
      proven,
      gap: proven ? 0 : 1 - lowerBound / height,
    }),
    ...(goal && { goal: goal.excess === undefined ? goal : { ...goal, excess: toPoints(goal.excess) } }),
    ...(advice && { advice: adviceReport(advice) }),
    warnings: plan.warnings,
  };
}
