import { sum, type Twips } from "../table/units";
import { lastPassing } from "./bisect";
import { leastWidths, type ColumnRange, type Need } from "./needs";

/** About half a character: further than this from a wrapping threshold is no safer. */
export const SAFE_MARGIN: Twips = 60;

/** Sweeps settle after a few; the cap only bounds the work. */
const MOST_SWEEPS = 20;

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
function trade(widths: Twips[], needs: Need[], { min, max }: ColumnRange, target: Twips[]): void {
  for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
    moved = false;
    widths.forEach((_, giver) => {
      const covering = needs.filter(({ from, to }) => from <= giver && giver < to);
      widths.forEach((_, taker) => {
        const even = Math.floor((widths[giver] - target[giver] - (widths[taker] - target[taker])) / 2);
        let amount = Math.min(even, widths[giver] - min[giver], max[taker] - widths[taker]);
        for (const { from, to, width } of amount > 0 ? covering : []) {
          if (taker < from || taker >= to) amount = Math.min(amount, sum(widths, from, to) - width);
        }
        if (amount <= 0) return;
        widths[giver] -= amount;
        widths[taker] += amount;
        moved = true;
      });
    });
  }
}

/** Widths of the given total that meet the needs and are otherwise close to the author's proportions. */
export function closestWidths(needs: Need[], range: ColumnRange, present: Twips[], total: Twips): Twips[] {
  const scale = total / Math.max(1, sum(present));
  const target = present.map((width) => Math.round(width * scale));
  const widths = fill(leastWidths(needs, range), range.max, target, total);
  if (needs.some(({ from, to }) => to - from > 1)) trade(widths, needs, range, target);
  return widths;
}

export function withMargin(needs: Need[], margin: Twips): Need[] {
  return needs.map((need) => ({ ...need, width: need.width + margin }));
}

/** Spends what the needs leave of the total: first on distance from every threshold, then on the author's widths. */
export function spendSlack(needs: Need[], range: ColumnRange, present: Twips[], total: Twips): Twips[] {
  const margin = lastPassing(0, SAFE_MARGIN, (value) => sum(leastWidths(withMargin(needs, value), range)) <= total);
  return closestWidths(withMargin(needs, margin), range, present, total);
}
