import { message, type Message } from "../../messages/message";
import { LEVERS, type Compaction } from "../../table/change";
import type { FontLibrary } from "../../text/fonts/library";
import type { MeasuredTable, Pagination } from "../../text/table/measured";
import { paginate } from "../../text/pages/paginate";
import { TWIPS_PER } from "../../units";
import { lastPassing } from "../bisect";
import { compactionSteps, describeCompaction } from "./compaction-steps";
import { FitError } from "../errors";
import { type Plan, type PlanOptions } from "../plan";
import { DEFAULT_MIN_FONT, type GoalResult, type PageGoal } from "./goal";
import { inLandscape, inRoom } from "./page-variants";
import { planWidths, type Compactor } from "../widths/plan-widths";

/** The share of each page that is left free, about one line in a hundred, before a goal counts as reached. */
const PAGE_RESERVE = 0.01;

/** Smaller text is not offered as a remedy, in points. */
const SMALLEST_LEGIBLE = 6;

interface Attempt {
  plan: Plan;
  pagination: Pagination;
}

/** Tries compactions of one table against one goal. */
class Ladder {
  constructor(
    private readonly compacted: Compactor,
    private readonly fonts: FontLibrary,
    private readonly options: PlanOptions,
    private readonly pages: number,
  ) {}

  /** The best widths for a compaction, and how they fall on pages with some room in reserve. */
  attempt(compaction?: Compaction): Attempt {
    const measured = this.compacted(compaction);
    const plan = planWidths(this.compacted, this.fonts, this.options, compaction);
    const pageHeight = Math.floor(measured.table.room.pageHeight * (1 - PAGE_RESERVE));
    return { plan, pagination: paginate(inRoom(measured, { pageHeight }), plan.widths, this.fonts) };
  }

  reaches({ plan, pagination }: Attempt): boolean {
    return Math.max(plan.pages, pagination.pages) <= this.pages;
  }

  /** A step that reaches the goal while the one before does not, or else the last step. */
  climb(steps: (Compaction | undefined)[]): Attempt {
    let best = this.attempt(steps.at(-1));
    if (!this.reaches(best)) return best;
    lastPassing(-1, steps.length - 2, (index) => {
      const attempt = this.attempt(steps[index]);
      if (!this.reaches(attempt)) return true;
      best = attempt;
      return false;
    });
    return best;
  }
}

function withoutMinimumHeights(measured: MeasuredTable): MeasuredTable {
  return { ...measured, rows: measured.rows.map((row) => ({ ...row, minimum: row.exact ?? 0 })) };
}

/** Each way to reach a missed goal that was tried and works. `tightest` is the most that the goal allowed. */
function remedies(
  compacted: Compactor,
  fonts: FontLibrary,
  options: PlanOptions,
  goal: Required<PageGoal>,
  tightest: Attempt,
): Message[] {
  const { table } = compacted();
  const found: Message[] = [];
  const tryWith = (change: { compacted?: Compactor; options?: PlanOptions } & Partial<PageGoal>): Plan | undefined => {
    const { levers, minFont } = { ...goal, ...change };
    const ladder = new Ladder(change.compacted ?? compacted, fonts, change.options ?? options, goal.pages);
    try {
      const attempt = ladder.climb([undefined, ...compactionSteps(table, levers, minFont)]);
      return ladder.reaches(attempt) ? attempt.plan : undefined;
    } catch (error) {
      if (error instanceof FitError) return undefined;
      throw error;
    }
  };

  const off = LEVERS.filter((lever) => !goal.levers.includes(lever));
  const withAll = off.length > 0 ? tryWith({ levers: LEVERS }) : undefined;
  const smaller =
    withAll || goal.minFont <= SMALLEST_LEGIBLE ? undefined : tryWith({ levers: LEVERS, minFont: SMALLEST_LEGIBLE });
  const { compaction } = withAll ?? smaller ?? {};
  if (compaction) {
    const allow: Message[] = off
      .filter((lever) => lever !== "move" && compaction[lever] && !(smaller && lever === "font"))
      .map((lever) => message(`lever/${lever}`));
    if (smaller && compaction.font) {
      const fontSteps = compactionSteps(table, ["font"], SMALLEST_LEGIBLE).length;
      allow.push(
        message("lever/font-size", {
          size: (SMALLEST_LEGIBLE + (fontSteps - compaction.font.step) / 2) * TWIPS_PER.pt,
        }),
      );
    }
    if (allow.length > 0) found.push(message("remedy/allow", { levers: allow }));
  }

  const onPage: PlanOptions = { ...options, width: "page" };
  if ((options.width ?? "page") !== "page" && tryWith({ options: onPage })) found.push(message("remedy/page-width"));
  if (inLandscape(compacted()) && tryWith({ compacted: (step) => inLandscape(compacted(step))!, options: onPage })) {
    found.push(message("remedy/landscape"));
  }

  const hasMinimum = table.rows.some(({ height }) => height.rule === "atLeast");
  if (hasMinimum && tryWith({ compacted: (step) => withoutMinimumHeights(compacted(step)) })) {
    found.push(message("remedy/row-heights"));
  }

  const { pages, breaks } = tightest.pagination;
  const spill = 1 - (breaks[goal.pages - 1] ?? tightest.plan.height) / tightest.plan.height;
  found.push(
    message("remedy/more-pages", {
      pages: Math.max(pages, tightest.plan.pages),
      cut: Math.max(1, Math.ceil(100 * spill)) / 100,
    }),
  );
  return found;
}

/** Fits a table on the goal's pages with the least visible change. If none will do, only its widths are fitted. */
export function planPageGoal(compacted: Compactor, fonts: FontLibrary, options: PlanOptions, asked: PageGoal): Plan {
  const goal = { pages: asked.pages, levers: asked.levers ?? LEVERS, minFont: asked.minFont ?? DEFAULT_MIN_FONT };
  const result = (more: Partial<GoalResult>): GoalResult => ({
    pages: goal.pages,
    reached: true,
    changes: [],
    remedies: [],
    ...more,
  });
  const measured = compacted();
  const ladder = new Ladder(compacted, fonts, options, goal.pages);
  const widthsAlone = ladder.attempt();
  const { plan, pagination } = widthsAlone;
  if (ladder.reaches(widthsAlone)) return { ...plan, goal: result({}) };

  const steps = compactionSteps(measured.table, goal.levers, goal.minFont);
  const best = steps.length > 0 ? ladder.climb(steps) : widthsAlone;
  const { compaction } = best.plan;
  if (compaction && ladder.reaches(best)) {
    return { ...best.plan, goal: result({ changes: describeCompaction(measured.table, compaction) }) };
  }
  const excess = Math.max(1, plan.height - (pagination.breaks[goal.pages - 1] ?? plan.height));
  return {
    ...plan,
    goal: result({ reached: false, excess, remedies: remedies(compacted, fonts, options, goal, best) }),
  };
}
