// A solution rarely needs the whole total. What is left goes first to distance from the widths at which lines would wrap,
// and then to the author's proportions.
import type { ColumnRun } from "../../table/columns";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import type { Constraints } from "../constraints/constraints";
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

/** Grid widths of the given total that meet the needs, and are otherwise close to these proportions. */
export function closestWidths(
  needs: SpanWidth[],
  constraints: Constraints,
  proportions: Twips[],
  total: Twips,
): Twips[] {
  const { tied } = constraints;
  const spans = tied.spans(needs);
  const scale = total / Math.max(1, sum(proportions));
  const target = tied.toGroups(proportions).map((width) => Math.round(width * scale));
  const widths = fill(leastWidths(spans, constraints), constraints.max, target, total);
  if (spans.some(({ from, to }) => to - from > 1)) trade(widths, spans, constraints, target);
  return tied.toGrid(widths);
}

/** A need that the present widths just meet is no reason to move them. */
function withMargin(needs: SpanWidth[], present: Twips[], margin: Twips): SpanWidth[] {
  return needs.map(({ from, to, width }) => {
    const now = sum(present, from, to);
    return { from, to, width: Math.min(width + margin, width <= now ? now : Infinity) };
  });
}

/** The least total that meets the needs with a margin. */
export function safeTotal(needs: SpanWidth[], constraints: Constraints, present: Twips[], margin = SAFE_MARGIN): Twips {
  return sum(leastWidths(constraints.tied.spans(withMargin(needs, present, margin)), constraints));
}

/** If there are `takers`, they get all that is left after the margins. */
export function spendSlack(
  needs: SpanWidth[],
  constraints: Constraints,
  present: Twips[],
  total: Twips,
  takers: readonly ColumnRun[],
): Twips[] {
  const margin = lastPassing(0, SAFE_MARGIN, (value) => safeTotal(needs, constraints, present, value) <= total);
  const takes = (column: number): boolean =>
    takers.length === 0 || takers.some(({ from, to }) => from <= column && column < to);
  const proportions = present.map((width, column) => (takes(column) ? width : 0));
  return closestWidths(withMargin(needs, present, margin), constraints, proportions, total);
}
