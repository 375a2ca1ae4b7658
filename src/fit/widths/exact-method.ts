// Finds the layout of least cost, turns it into widths, and takes it only if it is really better than the present one.
import { tableHeight } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import { heightRange, REAL_GAIN } from "../constraints/safety-margin";
import type { Blemish } from "../looks/look";
import { blemishesOf, discounted, priceAt, type Objective } from "../looks/objective";
import type { PlanOptions } from "../plan";
import type { PresentTable } from "../present-table";
import { closestWidths, SAFE_MARGIN, safeTotal, spendSlack } from "./slack";
import { TableProblem, type Solution } from "./table-problem";

export interface ExactResult {
  /** Absent if the present widths stay. */
  widths?: Twips[];
  /** The most height that another layout could save without more blemishes. */
  gap: Twips;
  proven: boolean;
}

/** A cut-off search may find another layout each time the widths change, so a gain within this share is not real. */
const UNPROVEN_NOISE = 0.01;

/** If mending blemishes at their full price would make the table taller than it is, they get these shares of it. */
const DISCOUNTS = [1, 1 / 4, 0];

/** Equally good layouts are mostly few, so the next narrower one is tried this often before the rest is bisected. */
const NARROWINGS = 6;

/** A solution of no more cost that uses less width: none beyond the least total if it can, and with some to spare. */
function narrowed(problem: TableProblem, blemishes: Blemish[], solution: Solution): Solution {
  const { least, min, needed } = problem.constraints;
  let best = solution;
  const narrows = (total: Twips): boolean => {
    const other = problem.solve(total, blemishes);
    if (!other || other.cost > solution.cost) return false;
    best = other;
    return true;
  };
  if (best.used > least) narrows(least);
  const roomy = Math.max(needed, least - (min.length * SAFE_MARGIN) / 2);
  for (let tries = 0; solution.proven && best.used > roomy; tries++) {
    if (tries < NARROWINGS) {
      if (narrows(best.used - 1)) continue;
    } else lastPassing(roomy - 1, best.used - 1, (total) => total < best.used && !narrows(total));
    break;
  }
  return best;
}

function heightOf(tables: readonly MeasuredTable[], widths?: Twips[]): Twips {
  return sum(tables.map((measured) => tableHeight(measured, widths ?? measured.table.grid)));
}

/** Turns a solution into widths, and checks them by measuring again, since a wider cell is not always shorter. */
function widthsFor(
  tables: MeasuredTable[],
  problem: TableProblem,
  { needs, used, height }: Solution,
  blemishes: Blemish[],
): Twips[] {
  const { constraints } = problem;
  const present = tables[0].table.grid;
  const { least, most } = constraints;
  const total = used <= least ? least : Math.min(most, safeTotal(needs, constraints, present));
  let best = spendSlack(
    needs,
    constraints,
    present,
    total,
    blemishes.filter(({ takesSlack }) => takesSlack),
  );
  let bestHeight = heightOf(tables, best);
  for (let column = 0; column < best.length && bestHeight > height; column++) {
    const allSlackHere = best.map((_, index) => (index === column ? total : 0));
    const other = closestWidths(needs, constraints, allSlackHere, total);
    const otherHeight = heightOf(tables, other);
    if (otherHeight < bestHeight) [best, bestHeight] = [other, otherHeight];
  }
  return best;
}

/** Compares new widths with the present ones. */
class Comparison {
  private readonly tables: MeasuredTable[];
  private readonly withMarkup: MeasuredTable[];
  private readonly before: Twips[];

  constructor(
    private readonly subjects: readonly PresentTable[],
    private readonly blemishes: Blemish[],
    private readonly options: PlanOptions,
  ) {
    this.tables = subjects.map(({ measured }) => measured);
    this.withMarkup = markupViews(subjects);
    this.before = this.heights();
  }

  /** As measured, if all text is a little wider, and if all is a little narrower. */
  isNoTaller(widths: Twips[]): boolean {
    return this.heights(widths).every((height, index) => height <= this.before[index]);
  }

  isNoTallerWithMarkup(widths: Twips[]): boolean {
    const before = this.withMarkup.map((view, index) => tableHeight(view, this.subjects[index].table.grid));
    return heightOf(this.withMarkup, widths) <= sum(before);
  }

  /** The widths save height that is worth their new blemishes, mend some, or hug the content when that is asked for. */
  isGain(widths: Twips[], leastGain: Twips): boolean {
    const { subjects, blemishes, before, options } = this;
    const [measured, wider] = this.heights(widths).map((height, index) => before[index] - height);
    const present = subjects[0].table.grid;
    if (
      Math.min(measured, wider) >= leastGain &&
      measured + priceAt(blemishes, present) >= priceAt(blemishes, widths)
    ) {
      return true;
    }
    if (options.width === "content" && sum(widths) < sum(present) - SAFE_MARGIN) return true;
    const had = blemishes.filter(({ kind }) => kind === "present");
    if (had.length === 0) return false;
    // Some blemishes come and go with the width, so the new widths are looked at afresh.
    const left = blemishesOf(
      subjects.map((subject) => subject.at(widths)),
      options.shortest,
    );
    const taken = blemishes.filter(({ kind }) => kind !== "present");
    return priceAt([...left, ...taken], widths) < priceAt(had, present);
  }

  private heights(widths?: Twips[]): Twips[] {
    const ranges = this.tables.map((measured) => heightRange(measured, widths ?? measured.table.grid));
    return ranges[0].map((_, index) => sum(ranges.map((range) => range[index])));
  }
}

/** The tables with their tracked deletions shown; none if there are none to show. */
function markupViews(subjects: readonly PresentTable[]): MeasuredTable[] {
  return subjects.some(({ markup }) => markup) ? subjects.map(({ markup, measured }) => markup ?? measured) : [];
}

/** `rival` gives another method's widths, which the result is never taller than. */
export function exactWidths(
  subjects: readonly PresentTable[],
  objective: Objective,
  options: PlanOptions,
  rival?: () => Twips[],
): ExactResult {
  const { constraints } = objective;
  const tables = subjects.map(({ measured }) => measured);
  const present = tables[0].table.grid;
  const comparison = new Comparison(subjects, objective.blemishes, options);
  const canMend = objective.blemishes.some(({ kind, price }) => kind === "present" && price > 1);

  function attempt(views: MeasuredTable[]): ExactResult {
    const problem = new TableProblem(views, objective, options.budget);
    for (let index = 0; ; index++) {
      const blemishes = discounted(objective.blemishes, DISCOUNTS[index]);
      const best = problem.solve(constraints.most, blemishes)!;
      const { lowerBound, proven } = best;
      const own = widthsFor(views, problem, narrowed(problem, blemishes, best), blemishes);
      const other = rival?.();
      const leastGain = Math.max(REAL_GAIN, proven ? 0 : UNPROVEN_NOISE * best.height);
      const candidates = other && heightOf(tables, other) < heightOf(tables, own) ? [other, own] : [own];
      const widths = candidates.find(
        (each) => constraints.forced || (comparison.isNoTaller(each) && comparison.isGain(each, leastGain)),
      );
      // A table that must narrow has no height to hold to.
      const isHeld = !constraints.forced || constraints.most >= sum(present);
      const mendsTooDearly =
        canMend &&
        isHeld &&
        (widths ? !comparison.isNoTaller(widths) : own.some((width, column) => width !== present[column]));
      if (mendsTooDearly && proven && index + 1 < DISCOUNTS.length) continue;
      const cost = heightOf(views, widths ?? present) + priceAt(blemishes, widths ?? present);
      return { widths, gap: Math.max(0, cost - lowerBound), proven };
    }
  }

  const result = attempt(tables);
  const harmsMarkup = ({ widths }: ExactResult): boolean => !!widths && !comparison.isNoTallerWithMarkup(widths);
  if (constraints.forced || !harmsMarkup(result)) return result;
  const forMarkup = attempt(markupViews(subjects));
  return harmsMarkup(forMarkup) ? { ...forMarkup, widths: undefined } : forMarkup;
}
