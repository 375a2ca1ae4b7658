// Finds the layout of least cost, turns it into widths, and takes it only if it is really better than the present one.
import type { MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Blemish } from "../looks/look";
import { discounted, priceAt, type Objective } from "../looks/objective";
import type { PlanOptions } from "../plan";
import type { PresentTable } from "../present-table";
import { Comparison, heightOf, markupViews } from "./comparison";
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
const DISCOUNTS = [1 / 4, 0];

/** Equally good layouts are mostly few, so the next narrower one is tried this often before the rest is bisected. */
const NARROWINGS = 6;

/** A solution of no more cost that uses less width: none beyond the least total if it can, and with some to spare. */
function narrowed(problem: TableProblem, blemishes: readonly Blemish[], solution: Solution): Solution {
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

/** Turns a solution into widths, and checks them by measuring again, since a wider cell is not always shorter. */
function widthsFor(
  tables: MeasuredTable[],
  problem: TableProblem,
  { needs, used, height }: Solution,
  blemishes: readonly Blemish[],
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

/** `rival` gives another method's widths, which are taken if they are shorter. */
export function exactWidths(
  subjects: readonly PresentTable[],
  objective: Objective,
  options: PlanOptions,
  rival?: Twips[],
): ExactResult {
  const { forced, most } = objective.constraints;
  const tables = subjects.map(({ measured }) => measured);
  const present = tables[0].table.grid;
  const comparison = new Comparison(subjects, objective.blemishes, options);
  // A table that must narrow has no height to hold to, so its blemishes are mended at their full price.
  const mayDiscount =
    !(forced && most < sum(present)) && objective.blemishes.some(({ kind, price }) => kind === "present" && price > 1);

  /** `isFinal` unless cheaper mending might give widths that can be taken. */
  function search(views: MeasuredTable[], problem: TableProblem, discount: number): ExactResult & { isFinal: boolean } {
    const blemishes = discounted(objective.blemishes, discount);
    const best = problem.solve(most, blemishes)!;
    const { lowerBound, proven } = best;
    const own = widthsFor(views, problem, narrowed(problem, blemishes, best), blemishes);
    const leastGain = Math.max(REAL_GAIN, proven ? 0 : UNPROVEN_NOISE * best.height);
    const candidates = rival && heightOf(tables, rival) < heightOf(tables, own) ? [rival, own] : [own];
    const widths = candidates.find(
      (each) => forced || (comparison.isNoTaller(each) && comparison.isGain(each, leastGain)),
    );
    const cost = heightOf(views, widths ?? present) + priceAt(blemishes, widths ?? present);
    const isFinal =
      !mayDiscount ||
      !proven ||
      (widths ? comparison.isNoTaller(widths) : own.every((width, column) => width === present[column]));
    return { widths, gap: Math.max(0, cost - lowerBound), proven, isFinal };
  }

  function bestFor(views: MeasuredTable[]): ExactResult {
    const problem = new TableProblem(views, objective, options.budget);
    let result = search(views, problem, 1);
    for (const discount of DISCOUNTS) if (!result.isFinal) result = search(views, problem, discount);
    return result;
  }

  const result = bestFor(tables);
  const harmsMarkup = ({ widths }: ExactResult): boolean => !!widths && !comparison.isNoTallerWithMarkup(widths);
  if (forced || !harmsMarkup(result)) return result;
  const forMarkup = bestFor(markupViews(subjects));
  return harmsMarkup(forMarkup) ? { ...forMarkup, widths: undefined } : forMarkup;
}
