// The problem as the search sees it.
//
// A *group* is a run of columns that some cell occupies, and its *levels* are the widths worth trying for it. A *band*
// is a run of rows that some cell occupies. Each step of a cell's staircase becomes a *demand*: "unless this group
// reaches this level, this band is at least this tall". A layout is then one level for each group.
import { byEnd, FLOAT_ERROR, type Run, sum } from "../cover";
import { type Grid, type GridCell, heightAt } from "./grid";
import { widestGroups } from "./max-widths";

/** For each group, an index into the model's `levelWidths`. */
export type Levels = number[];

/** The bands whose height is still open in some part of the search, and the demands that can still decide it. */
export interface Live {
  /** The height of all other rows. */
  settled: number;
  bands: number[];
  /** For each of `bands`: its height with all its demands met. */
  floors: number[];
  /** For each of `bands`: where its demands end in `demands`. */
  ends: number[];
  /** Band by band, tallest first. */
  demands: number[];
}

export interface Band extends Run {
  /** It spans rows, or lies within a band that does. */
  linked: boolean;
}

export interface Model {
  grid: Grid;
  /** The grid's width, with room for rounding. */
  width: number;
  /** Group by group, ascending. */
  levelWidths: Float64Array;
  lowest: Levels;
  highest: Levels;
  /** 1 if widths are whole numbers, so that a group below a level is at least that much narrower; otherwise 0. */
  widthStep: number;
  /** In `byEnd` order. Exact rows are left out, and the others numbered afresh; each has a band of its own. */
  bands: Band[];
  rows: number;
  demandGroups: number[];
  demandLevels: number[];
  demandHeights: number[];
  live: Live;
}

/** A cell, less the height that exact rows give it. */
interface Member {
  cell: GridCell;
  given: number;
}

export function buildModel(grid: Grid): Model {
  const widest = widestGroups(grid, grid.needs, grid.maxWidths);
  const { bands, members, floors, rows, settled } = findBands(grid);
  const live: Live = { settled, bands: bands.map((_, band) => band), floors, ends: [], demands: [] };
  const groups: number[] = [];
  const widths: number[] = [];
  const heights: number[] = [];
  const tallestFirst = (a: number, b: number): number => heights[b] - heights[a];
  for (let band = 0; band < bands.length; band++) {
    let floor = floors[band];
    for (const { cell, given } of members[band]) floor = Math.max(floor, heightAt(cell, widest[cell.group]) - given);
    const demands: number[] = [];
    for (const { cell, given } of members[band]) {
      const { shapes, group } = cell;
      let height = shapes[0][1] - given;
      for (let index = 1; height > floor; index++) {
        const next = shapes[index][1] - given;
        if (next >= height) continue;
        if (shapes[index][0] > grid.needs[group]) {
          demands.push(groups.length);
          groups.push(group);
          widths.push(shapes[index][0]);
          heights.push(height);
        }
        height = next;
      }
    }
    if (demands.length > 1) for (const demand of demands.sort(tallestFirst)) live.demands.push(demand);
    else if (demands.length > 0) live.demands.push(demands[0]);
    floors[band] = floor;
    live.ends.push(live.demands.length);
  }

  const { levelWidths, lowest, highest } = findLevels(grid.needs, groups, widths);
  const isWhole = (width: number): boolean => Math.floor(width) === width;
  return {
    grid,
    width: grid.width * (1 + FLOAT_ERROR),
    levelWidths,
    lowest,
    highest,
    widthStep: levelWidths.every(isWhole) && grid.maxWidths.every(isWhole) ? 1 : 0,
    bands,
    rows,
    demandGroups: live.demands.map((demand) => groups[demand]),
    demandLevels: live.demands.map((d) => levelAt(levelWidths, widths[d], lowest[groups[d]], highest[groups[d]])),
    demandHeights: live.demands.map((demand) => heights[demand]),
    live: { ...live, demands: live.demands.map((_, demand) => demand) },
  };
}

function findBands({ cells, minHeights, maxHeights }: Grid): {
  bands: Band[];
  members: Member[][];
  floors: number[];
  rows: number;
  settled: number;
} {
  const exact = maxHeights.map((height) => (height < Infinity ? height : 0));
  const renumbered = [0];
  const singles: (Run & { floor: number; members: Member[] })[] = [];
  maxHeights.forEach((height, row) => {
    const start = singles.length;
    if (height === Infinity) singles.push({ start, end: start + 1, floor: minHeights[row], members: [] });
    renumbered.push(singles.length);
  });
  const spans = new Map<number, (typeof singles)[number]>();
  const linked = singles.map(() => false);
  for (const cell of cells) {
    if (cell.clipped) continue;
    const start = renumbered[cell.rows.start];
    const end = renumbered[cell.rows.end];
    let band = singles[start];
    if (end - start > 1) {
      const key = start * renumbered.length + end;
      band = spans.get(key) ?? { start, end, floor: 0, members: [] };
      spans.set(key, band);
      linked.fill(true, start, end);
    }
    band.members.push({ cell, given: sum(exact, cell.rows.start, cell.rows.end) });
  }
  const all = spans.size > 0 ? [...singles, ...spans.values()].sort(byEnd) : singles;
  return {
    bands: all.map(({ start, end }) => ({ start, end, linked: linked[start] })),
    members: all.map(({ members }) => members),
    floors: all.map(({ floor }) => floor),
    rows: singles.length,
    settled: sum(exact),
  };
}

function findLevels(
  needs: number[],
  groups: number[],
  widths: number[],
): Pick<Model, "levelWidths" | "lowest" | "highest"> {
  const byGroup = needs.map((need) => [need]);
  for (let demand = 0; demand < groups.length; demand++) byGroup[groups[demand]].push(widths[demand]);
  const levelWidths = new Float64Array(needs.length + widths.length);
  const lowest: Levels = [];
  const highest: Levels = [];
  let count = 0;
  for (const found of byGroup) {
    const first = count++;
    levelWidths.set(found, first);
    if (found.length > 2) levelWidths.subarray(first, first + found.length).sort();
    for (let index = first + 1; index < first + found.length; index++) {
      if (levelWidths[index] > levelWidths[count - 1]) levelWidths[count++] = levelWidths[index];
    }
    lowest.push(first);
    highest.push(count - 1);
  }
  return { levelWidths: levelWidths.subarray(0, count), lowest, highest };
}

/** The highest level from `low` to `high` that is no wider than `width`; `low` if none is. */
export function levelAt(levelWidths: Float64Array, width: number, low: number, high: number): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (levelWidths[middle] <= width) low = middle;
    else high = middle - 1;
  }
  return low;
}
