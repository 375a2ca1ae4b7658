import { sum, type Twips } from "../../units";
import { tableHeight } from "../../text/table/layout";
import { isRealGain, REAL_GAIN, sureHeight } from "../constraints/safety-margin";
import { mendWords, type Mended } from "../looks/unsplit-words";
import { leastWidths } from "../constraints/span-widths";
import type { TableProblem, Solution } from "./table-problem";
import { closestWidths, SAFE_MARGIN, spendSlack, withMargin } from "../looks/slack";

export interface ExactResult {
  widths: Twips[];
  lowerBound: Twips;
  proven: boolean;
}

/** A cut-off search may find another layout each time the widths change, so a gain within this share is not real. */
const UNPROVEN_NOISE = 0.01;

/** Equally short layouts are few; the cap only bounds the work. */
const MOST_NARROWINGS = 12;

/** An equally short solution that uses less width: none beyond the present total if it can, and with some to spare. */
function narrowed(search: TableProblem, { solution, floors }: Mended): Solution {
  const { least, min } = search.constraints;
  const equallyShort = (total: Twips): Solution | undefined => {
    const other = search.solve(total, floors);
    return other && other.height <= solution.height ? other : undefined;
  };
  let best = solution.used > least ? (equallyShort(least) ?? solution) : solution;
  const roomy = least - (min.length * SAFE_MARGIN) / 2;
  for (let tries = solution.proven ? MOST_NARROWINGS : 0; tries > 0 && best.used > roomy; tries--) {
    const next = equallyShort(best.used - 1);
    if (!next) break;
    best = next;
  }
  return best;
}

/** Turns a solution into widths, and checks them by measuring again, since a wider cell is not always shorter. */
function finish(search: TableProblem, mended: Mended): Twips[] {
  const { measured, constraints } = search;
  const { needs, used, height } = narrowed(search, mended);
  const total =
    used <= constraints.least
      ? constraints.least
      : Math.min(constraints.most, sum(leastWidths(withMargin(needs, SAFE_MARGIN), constraints)));
  let best = spendSlack(needs, constraints, measured.table.grid, total);
  let bestHeight = tableHeight(measured, best);
  for (let column = 0; column < best.length && bestHeight > height; column++) {
    const allSlackHere = best.map((_, index) => (index === column ? total : 0));
    const other = closestWidths(needs, constraints, allSlackHere, total);
    const otherHeight = tableHeight(measured, other);
    if (otherHeight < bestHeight) [best, bestHeight] = [other, otherHeight];
  }
  return best;
}

/**
 * The shortest layout within the bounds, or the present widths if that is no real gain and mends no word.
 * `rival` gives another method's widths, which the result is never taller than.
 */
export function exactWidths(search: TableProblem, rival?: () => Twips[]): ExactResult {
  const { measured, constraints } = search;
  const present = measured.table.grid;
  const shortest = search.solve(constraints.most)!;
  const { lowerBound, proven } = shortest;
  const leastGain = Math.max(REAL_GAIN, proven ? 0 : UNPROVEN_NOISE * shortest.height);

  if (constraints.forced || sureHeight(measured, present) - lowerBound >= leastGain) {
    const own = finish(
      search,
      mendWords(search, shortest, shortest.height) ?? { solution: shortest, floors: constraints.floors },
    );
    const other = rival?.();
    const candidates = other && tableHeight(measured, other) < tableHeight(measured, own) ? [other, own] : [own];
    const widths = candidates.find((candidate) => constraints.forced || isRealGain(measured, candidate, leastGain));
    if (widths) return { widths, lowerBound, proven };
  }

  const presentHeight = tableHeight(measured, present);
  const mended = mendWords(search, shortest, presentHeight);
  const widths = mended && finish(search, mended);
  return { widths: widths && tableHeight(measured, widths) <= presentHeight ? widths : present, lowerBound, proven };
}
