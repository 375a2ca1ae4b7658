import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import { leastWidths, type ColumnRange, type SpanWidth } from "../constraints/span-widths";

/** About half a character: further than this from a wrapping threshold is no safer. */
export const SAFE_MARGIN: Twips = 60;

/** Trading settles after a few sweeps; this bounds the work on grids of hundreds of columns. */
const MOST_TRADING_WORK = 5_000_000;

/** Raises widths to the total, each as near to its target as the others are to theirs. */
function fill(base: Twips[], max: Twips[], target: Twips[], total: Twips): Twips[] {
  const at = (shift: number): Twips[] =>
    base.map((width, column) => Math.min(max[column], Math.max(width, target[column] + shift)));
  const shift = lastPassing(-Math.max(...target), total, (value) => sum(at(value)) <= total);
  const [widths, next] = [at(shift), at(shift + 1)];
  let left = total - sum(widths);
  return widths.map((width, column) => (next[column] > width && left-- > 0 ? width + 1 : width));
}

/** Under a spanning cell, width may stand in any of its columns: trades it between pairs while that nears the target. */
function trade(widths: Twips[], needs: SpanWidth[], { min, max }: ColumnRange, target: Twips[]): void {
  const spares = needs.map(({ from, to, width }) => ({ from, to, spare: sum(widths, from, to) - width }));
  const covering = widths.map((_, column) => spares.filter(({ from, to }) => from <= column && column < to));
  let work = 0;
  for (let moved = true; moved && work < MOST_TRADING_WORK;) {
    moved = false;
    for (let giver = 0; giver < widths.length && work < MOST_TRADING_WORK; giver++) {
      for (let taker = 0; taker < widths.length; taker++, work += 1 + covering[giver].length) {
        const even = Math.floor((widths[giver] - target[giver] - (widths[taker] - target[taker])) / 2);
        let amount = Math.min(even, widths[giver] - min[giver], max[taker] - widths[taker]);
        for (const { from, to, spare } of amount > 0 ? covering[giver] : []) {
          if (taker < from || taker >= to) amount = Math.min(amount, spare);
        }
        if (amount <= 0) continue;
        widths[giver] -= amount;
        widths[taker] += amount;
        for (const need of covering[giver]) need.spare -= amount;
        for (const need of covering[taker]) need.spare += amount;
        moved = true;
      }
    }
  }
}

/** Widths of the given total that meet the needs and are otherwise close to the author's proportions. */
export function closestWidths(needs: SpanWidth[], range: ColumnRange, present: Twips[], total: Twips): Twips[] {
  const scale = total / Math.max(1, sum(present));
  const target = present.map((width) => Math.round(width * scale));
  const widths = fill(leastWidths(needs, range), range.max, target, total);
  if (needs.some(({ from, to }) => to - from > 1)) trade(widths, needs, range, target);
  return widths;
}

export function withMargin(needs: SpanWidth[], margin: Twips): SpanWidth[] {
  return needs.map((need) => ({ ...need, width: need.width + margin }));
}

/** Spends what the needs leave of the total: first on distance from every threshold, then on the author's widths. */
export function spendSlack(needs: SpanWidth[], range: ColumnRange, present: Twips[], total: Twips): Twips[] {
  const margin = lastPassing(0, SAFE_MARGIN, (value) => sum(leastWidths(withMargin(needs, value), range)) <= total);
  return closestWidths(withMargin(needs, margin), range, present, total);
}
