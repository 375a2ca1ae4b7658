// One part of the search, and the estimate of its best layout that steers the bound and the branching.
import { type Axis, weigh } from "./blend";
import { bandHeights, type Box, clip, widthsOf } from "./box";
import { levelAt, type Levels, type Live, type Model } from "./model";

/** What a part has learnt, which its own parts inherit. Only `low` and `high` are ever changed in place. */
export interface SearchNode extends Box {
  live: Live;
  /** No layout in the box is shorter. */
  bound: number;
  /** The bound's latest answers that were narrower, and wider, than the table may be. */
  narrow: Levels;
  wide: Levels;
  /** The height that a unit of width was last worth. */
  price: number;
  /** How much each span counts against the columns, or the rows, under it. */
  columnShares: number[];
  rowShares: number[];
}

/** The blend of a part's narrow and wide answers that is as wide as the table. */
export interface Estimate {
  narrow: Levels;
  wide: Levels;
  /** By group. */
  widths: number[];
  /** By live band. */
  heights: number[];
  /** With the present shares, no price gives a higher bound than this. */
  height: number;
  /** The price at which the two answers cost the same. */
  price: number;
  widthWeights: number[];
  heightWeights: number[];
}

export function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** `top` are the highest levels in demand. */
export function estimate(model: Model, part: SearchNode, top: Levels, columns: Axis, rows: Axis): Estimate {
  const { live, low } = part;
  const widthWeights = weigh(columns, part.columnShares, low.length);
  const heightWeights = weigh(rows, part.rowShares, live.bands.length);
  const isWide = (levels: Levels): boolean => dot(widthsOf(model, levels), widthWeights) > model.width;
  let narrow = clip(part.narrow, { low, high: top });
  let wide = clip(part.wide, { low, high: top });
  if (isWide(narrow)) [narrow, wide] = [low.slice(), narrow];
  else if (!isWide(wide)) [narrow, wide] = [wide, top];

  const narrowWidths = widthsOf(model, narrow);
  const wideWidths = widthsOf(model, wide);
  const narrowHeights = bandHeights(model, live, narrow);
  const wideHeights = bandHeights(model, live, wide);
  const spare = model.width - dot(narrowWidths, widthWeights);
  const distance = dot(wideWidths, widthWeights) - dot(narrowWidths, widthWeights);
  const saving = dot(narrowHeights, heightWeights) - dot(wideHeights, heightWeights);
  const tight = distance > Math.max(0, spare);
  const share = tight ? Math.max(0, spare / distance) : 1;
  const heights = narrowHeights.map((height, band) => height + share * (wideHeights[band] - height));
  return {
    narrow,
    wide,
    widths: narrowWidths.map((width, group) => width + share * (wideWidths[group] - width)),
    heights,
    height: live.settled + dot(heights, heightWeights),
    price: tight ? Math.max(0, saving / distance) : 0,
    widthWeights,
    heightWeights,
  };
}

/**
 * Cuts a part in two, the likelier half first. It cuts the group that the estimate is most wrong about: a column whose
 * two answers lie far apart, or a span that is credited with more than its columns have.
 */
export function split(
  model: Model,
  part: SearchNode,
  top: Levels,
  guess: Estimate,
  overdrawn: number[],
): [SearchNode, SearchNode] {
  const { levelWidths } = model;
  const { narrow, wide, widths, widthWeights } = guess;
  const { low } = part;
  const columns = low.length - overdrawn.length;
  let group = -1;
  let worst = -Infinity;
  for (let other = 0; other < low.length; other++) {
    if (top[other] === low[other]) continue;
    let error = Math.abs(levelWidths[wide[other]] - levelWidths[narrow[other]]);
    if (other >= columns) {
      const credited = Math.max(narrow[other], wide[other]) > low[other];
      error = Math.max(error * widthWeights[other], credited ? overdrawn[other - columns] : 0);
    }
    // Its whole range breaks ties, and the same error matters more where there are more levels within it.
    error += (levelWidths[top[other]] - levelWidths[low[other]]) / 20;
    error *= Math.sqrt(1 + Math.abs(wide[other] - narrow[other]));
    if (error > worst) [group, worst] = [other, error];
  }

  let from = Math.min(narrow[group], wide[group]);
  let to = Math.max(narrow[group], wide[group]);
  if (from === to) [from, to] = group >= columns && to > low[group] ? [to - 1, to] : [low[group], top[group]];
  const last = levelAt(levelWidths, (levelWidths[from] + levelWidths[to]) / 2, from, to - 1);
  const [lower, upper] = [copyOf(part), copyOf(part)];
  lower.high[group] = last;
  upper.low[group] = last + 1;
  return widths[group] >= levelWidths[last + 1] ? [upper, lower] : [lower, upper];
}

function copyOf({ low, high, live, bound, narrow, wide, price, columnShares, rowShares }: SearchNode): SearchNode {
  return { low: low.slice(), high: high.slice(), live, bound, narrow, wide, price, columnShares, rowShares };
}
