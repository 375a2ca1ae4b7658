import { sum, type Twips } from "../table/units";
import { tableHeight } from "../text/layout";
import { isRealGain, REAL_GAIN, sureHeight } from "./caution";
import { mendWords, type Mended } from "./mending";
import { leastWidths } from "./needs";
import type { Search, Solution } from "./search";
import { closestWidths, SAFE_MARGIN, spendSlack, withMargin } from "./slack";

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
function narrowed(search: Search, { solution, floors }: Mended): Solution {
  const { least, min } = search.bounds;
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
function finish(search: Search, mended: Mended): Twips[] {
  const { measured, bounds } = search;
  const { needs, used, height } = narrowed(search, mended);
  const total =
    used <= bounds.least
      ? bounds.least
      : Math.min(bounds.most, sum(leastWidths(withMargin(needs, SAFE_MARGIN), bounds)));
  let best = spendSlack(needs, bounds, measured.table.grid, total);
  let bestHeight = tableHeight(measured, best);
  for (let column = 0; column < best.length && bestHeight > height; column++) {
    const allSlackHere = best.map((_, index) => (index === column ? total : 0));
    const other = closestWidths(needs, bounds, allSlackHere, total);
    const otherHeight = tableHeight(measured, other);
    if (otherHeight < bestHeight) [best, bestHeight] = [other, otherHeight];
  }
  return best;
}

/**
 * The shortest layout within the bounds, or the present widths if that is no real gain and mends no word.
 * `rival` gives another method's widths, which the result is never taller than.
 */
export function exactWidths(search: Search, rival?: () => Twips[]): ExactResult {
  const { measured, bounds } = search;
  const present = measured.table.grid;
  const shortest = search.solve(bounds.most)!;
  const { lowerBound, proven } = shortest;
  const leastGain = Math.max(REAL_GAIN, proven ? 0 : UNPROVEN_NOISE * shortest.height);

  if (bounds.forced || sureHeight(measured, present) - lowerBound >= leastGain) {
    const own = finish(
      search,
      mendWords(search, shortest, shortest.height) ?? { solution: shortest, floors: bounds.floors },
    );
    const other = rival?.();
    const candidates = other && tableHeight(measured, other) < tableHeight(measured, own) ? [other, own] : [own];
    const widths = candidates.find((candidate) => bounds.forced || isRealGain(measured, candidate, leastGain));
    if (widths) return { widths, lowerBound, proven };
  }

  const presentHeight = tableHeight(measured, present);
  const mended = mendWords(search, shortest, presentHeight);
  const widths = mended && finish(search, mended);
  return { widths: widths && tableHeight(measured, widths) <= presentHeight ? widths : present, lowerBound, proven };
}
