// Spans, for the lower bound. A run of rows is as tall as the greater of their sum and the cell that spans them, and
// so at least as tall as any blend of the two; likewise for columns and width. The bound holds for every blend, and
// subgradient steps look for the one that makes it highest.
import { type Run, sum } from "../cover";
import type { Live, Model } from "./model";

/** Rows or columns and the spans over them. A span's `start` and `end` index `singles`, whose entries index sizes. */
export interface Axis {
  singles: number[];
  spans: (Run & { index: number })[];
}

export function columnAxis({ grid }: Model): Axis {
  const singles = grid.maxWidths.map((_, column) => column);
  return { singles, spans: grid.groups.map(({ start, end }, index) => ({ start, end, index })).slice(singles.length) };
}

/** Linked bands stay live, so their spans come in the same order in every part of the search. */
export function rowAxis({ bands }: Model, live: Live): Axis {
  const axis: Axis = { singles: [], spans: [] };
  for (let index = 0; index < live.bands.length; index++) {
    const { start, end, linked } = bands[live.bands[index]];
    const count = axis.singles.length;
    if (end - start > 1) axis.spans.push({ start: count - (end - start), end: count, index });
    else if (linked) axis.singles.push(index);
  }
  return axis;
}

/** The weight of each of `count` sizes, given each span's share. A single gets what the spans over it leave. */
export function weigh({ singles, spans }: Axis, shares: number[], count: number): number[] {
  const weights = new Array<number>(count).fill(1);
  spans.forEach(({ start, end, index }, span) => {
    weights[index] = shares[span];
    if (shares[span] === 0) return;
    for (let at = start; at < end; at++) weights[singles[at]] = Math.max(0, weights[singles[at]] - shares[span]);
  });
  return weights;
}

/** By how much each span is larger than the singles under it. */
export function excesses({ singles, spans }: Axis, sizes: number[]): number[] {
  return spans.map(({ start, end, index }) => {
    let excess = sizes[index];
    for (let at = start; at < end; at++) excess -= sizes[singles[at]];
    return excess;
  });
}

/** A first guess from one layout: half for a span as large as its singles, and all or none if a sixth more or less. */
export function sharesAt(axis: Axis, sizes: number[]): number[] {
  const leads = excesses(axis, sizes).map((excess, span) => excess / (sizes[axis.spans[span].index] || 1));
  const halves = leads.map(() => 0.5);
  return shift(axis, halves, leads, 3);
}

const PROJECTION_SWEEPS = 6;

/** The shares after a step, cut back so that those over any single add up to at most 1. */
export function shift({ singles, spans }: Axis, shares: number[], slopes: number[], step: number): number[] {
  const wanted = shares.map((share, span) => share + step * slopes[span]);
  // Projection by dual ascent: each overloaded single takes an equal toll from all the spans over it. Scaling
  // then removes what overload is left.
  const tolls = singles.map(() => 0);
  for (let sweep = 0; ; sweep++) {
    const loads = singles.map(() => 0);
    const lengths = singles.map(() => 0);
    const moved = spans.map(({ start, end }, span) => {
      const share = Math.max(0, wanted[span] - sum(tolls, start, end));
      for (let at = start; at < end && share > 0; at++) {
        loads[at] += share;
        lengths[at] += end - start;
      }
      return share;
    });
    if (sweep === 0 && loads.every((load) => load <= 1)) return moved;
    if (sweep < PROJECTION_SWEEPS) {
      loads.forEach((load, at) => (tolls[at] = Math.max(0, tolls[at] + (load - 1) / Math.max(2, lengths[at]))));
      continue;
    }
    return spans.map(({ start, end }, span) => {
      let load = 1;
      for (let at = start; at < end; at++) load = Math.max(load, loads[at]);
      return moved[span] / load;
    });
  }
}
