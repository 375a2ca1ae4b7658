// A box is a range of levels for each group: one part of the search.
import { sum } from "../cover";
import { narrowestWidths } from "./grid";
import { levelAt, type Levels, type Live, type Model } from "./model";
import { widestGroups } from "./max-widths";

export interface Box {
  low: Levels;
  high: Levels;
}

export function widthsOf({ levelWidths }: Model, levels: Levels): number[] {
  return levels.map((level) => levelWidths[level]);
}

export function fits(model: Model, levels: Levels): boolean {
  return sum(narrowestWidths(model.grid, widthsOf(model, levels))) <= model.width;
}

export function clip(levels: Levels, { low, high }: Box): Levels {
  return levels.map((level, group) => Math.max(low[group], Math.min(high[group], level)));
}

/** Removes the levels that the table's width rules out, or that spans and their columns rule out for each other. */
export function narrowBox(model: Model, { low, high }: Box): boolean {
  const { grid, levelWidths, highest, widthStep } = model;
  const { groups, maxWidths } = grid;
  const needs = widthsOf(model, low);
  const limits = maxWidths.map((limit, column) =>
    high[column] < highest[column] ? Math.min(limit, levelWidths[high[column] + 1] - widthStep) : limit,
  );
  const widest = widestGroups(grid, needs, limits);
  for (let group = 0; group < groups.length; group++) {
    if (widest[group] < needs[group]) return false;
    high[group] = levelAt(levelWidths, widest[group], low[group], high[group]);
  }
  for (let span = maxWidths.length; span < groups.length; span++) {
    const given = sum(needs, groups[span].start, groups[span].end);
    low[span] = levelAt(levelWidths, given, low[span], highest[span]);
    if (low[span] > high[span]) return false;
  }
  return groups.length === maxWidths.length || fits(model, low);
}

/** What is left of `live` within a smaller box. */
export function narrowLive(model: Model, live: Live, { low, high }: Box): Live {
  const { demandGroups, demandLevels, demandHeights } = model;
  const next: Live = { settled: live.settled, bands: [], floors: [], ends: [], demands: [] };
  const kept = next.demands;
  const linkedFloors: number[] = [];
  for (let index = 0, from = 0; index < live.bands.length; from = live.ends[index++]) {
    const first = kept.length;
    const { start, end, linked } = model.bands[live.bands[index]];
    let floor = live.floors[index];
    if (end - start > 1) floor = Math.max(floor, sum(linkedFloors, linkedFloors.length - (end - start)));
    for (let at = from; at < live.ends[index]; at++) {
      const demand = live.demands[at];
      if (demandHeights[demand] <= floor) break;
      const group = demandGroups[demand];
      if (demandLevels[demand] > high[group]) {
        floor = demandHeights[demand];
        while (kept.length > first && demandHeights[kept[kept.length - 1]] === floor) kept.pop();
        break;
      }
      if (demandLevels[demand] > low[group]) kept.push(demand);
    }
    if (kept.length === first && !linked) {
      next.settled += floor;
      continue;
    }
    if (linked && end - start === 1) linkedFloors.push(floor);
    next.bands.push(live.bands[index]);
    next.floors.push(floor);
    next.ends.push(kept.length);
  }
  return next;
}

/** The lowest levels in the box that meet every live demand. */
export function topLevels({ demandGroups, demandLevels }: Model, { demands }: Live, { low }: Box): Levels {
  const top = low.slice();
  for (let at = 0; at < demands.length; at++) {
    const group = demandGroups[demands[at]];
    if (demandLevels[demands[at]] > top[group]) top[group] = demandLevels[demands[at]];
  }
  return top;
}

/** The height of each live band at the given levels. */
export function bandHeights(
  { demandGroups, demandLevels, demandHeights }: Model,
  live: Live,
  levels: Levels,
): number[] {
  const { ends, demands } = live;
  const heights = live.floors.slice();
  for (let index = 0, from = 0; index < ends.length; from = ends[index++]) {
    for (let at = from; at < ends[index]; at++) {
      const demand = demands[at];
      if (demandLevels[demand] <= levels[demandGroups[demand]]) continue;
      heights[index] = demandHeights[demand];
      break;
    }
  }
  return heights;
}

/** The table's height, given its live bands' heights. */
export function stack({ bands }: Model, live: Live, heights: number[]): number {
  let alone = live.settled;
  // The depth of each boundary of the linked rows. All of them are live, so a band's rows are the latest ones here.
  const depths = [0];
  for (let index = 0; index < heights.length; index++) {
    const { start, end, linked } = bands[live.bands[index]];
    const last = depths.length - 1;
    if (!linked) alone += heights[index];
    else if (end - start === 1) depths.push(depths[last] + heights[index]);
    else depths[last] = Math.max(depths[last], depths[last - (end - start)] + heights[index]);
  }
  return alone + depths[depths.length - 1];
}

export function heightOf(model: Model, live: Live, levels: Levels): number {
  return stack(model, live, bandHeights(model, live, levels));
}
