import type { Advice } from "../fit/advice/advice";
import type { GoalResult } from "../fit/goal/goal";
import type { Method, LayoutSize, Plan } from "../fit/plan";
import { publicCode, type Message } from "../messages/message";
import { say } from "../messages/say";
import { toPoints } from "../units";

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

export interface GoalReport extends Omit<GoalResult, "changes" | "remedies"> {
  changes: string[];
  remedies: string[];
}

/** As `Advice`, in points and counted from 1. */
export interface AdviceReport extends Omit<Advice, "cuts"> {
  cuts: (Omit<Advice["cuts"][number], "message"> & { message: string })[];
}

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
      message: say(cut.message),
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
    ...(goal && {
      goal: {
        ...goal,
        changes: goal.changes.map((each) => say(each)),
        remedies: goal.remedies.map((each) => say(each)),
        ...(goal.excess !== undefined && { excess: toPoints(goal.excess) }),
      },
    }),
    ...(advice && { advice: adviceReport(advice) }),
    warnings: plan.warnings.map(toWarning),
  };
}
