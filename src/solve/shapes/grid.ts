// A checked shape problem, and what any given widths come to in it.
import { say } from "../../messages/say";
import { byEnd, cover, FLOAT_ERROR, type Run, sum } from "../cover";
import { InfeasibleError } from "../errors";
import { checkArray, checkCount, checkObject, checkOrdered, checkPlace, checkSize, isSize } from "../input";
import { limitAt, limitOver, readLimits, refuse } from "../input";
import type { ShapeCell, ShapeProblem } from "./problem";

export interface GridCell {
  rows: Run;
  columns: Run;
  /** Index of `columns` in the grid's groups. */
  group: number;
  shapes: ShapeCell["shapes"];
  /** All its rows are exact. */
  clipped: boolean;
}

/** Locked columns and exact rows have equal limits. */
export interface Grid {
  width: number;
  minWidths: number[];
  maxWidths: number[];
  minHeights: number[];
  maxHeights: number[];
  /** Every single column in order, then every run of columns that a cell spans, in `byEnd` order. */
  groups: Run[];
  /** The least width of each group. */
  needs: number[];
  /** In `byEnd` order of their rows. */
  cells: GridCell[];
}

export function readGrid(problem: ShapeProblem): Grid {
  checkObject("The problem", problem);
  const width = checkSize("width", problem.width);
  const columns = checkCount("columns", problem.columns);
  const rows = checkCount("rows", problem.rows);
  checkArray("cells", problem.cells);
  const minWidths = readLimits("minWidths", problem.minWidths, columns, 0);
  const maxWidths = readLimits("maxWidths", problem.maxWidths, columns, Infinity);
  const locks = readLimits("lockedWidths", problem.lockedWidths, columns, -1);
  const exact = readLimits("exactHeights", problem.exactHeights, rows, -1);
  const minHeights = readLimits("minHeights", problem.minHeights, rows, 0);
  const maxHeights = exact.map((height, row) => (height < 0 ? Infinity : (minHeights[row] = height)));

  const singleRows = minHeights.map((_, start) => ({ start, end: start + 1 }));
  const groups = minWidths.map((_, start) => ({ start, end: start + 1 }));
  const cells: GridCell[] = [];
  let ordered = true;
  for (let index = 0; index < problem.cells.length; index++) {
    checkPlace("cells", index, problem.cells[index], rows, columns);
    const { row, column, rowSpan = 1, columnSpan = 1, shapes } = problem.cells[index];
    checkShapes(index, shapes);
    const cell = {
      rows: rowSpan === 1 ? singleRows[row] : { start: row, end: row + rowSpan },
      columns: columnSpan === 1 ? groups[column] : { start: column, end: column + columnSpan },
      group: columnSpan === 1 ? column : -1,
      shapes,
      clipped: sum(maxHeights, row, row + rowSpan) < Infinity,
    };
    if (index > 0 && byEnd(cells[index - 1].rows, cell.rows) > 0) ordered = false;
    cells.push(cell);
  }
  if (!ordered) cells.sort((a, b) => byEnd(a.rows, b.rows));
  for (const cell of cells.filter(({ group }) => group < 0).sort((a, b) => byEnd(a.columns, b.columns))) {
    if (byEnd(groups[groups.length - 1], cell.columns) !== 0) groups.push(cell.columns);
    cell.group = groups.length - 1;
  }

  applyLocks(locks, minWidths, maxWidths);
  const needs = groups.map((_, group) => (group < columns ? minWidths[group] : 0));
  for (const { group, shapes } of cells) needs[group] = Math.max(needs[group], shapes[0][0]);
  const grid = { width, minWidths, maxWidths, minHeights, maxHeights, groups, needs, cells };
  checkFeasible(grid, locks);
  return grid;
}

function checkShapes(cell: number, shapes: ShapeCell["shapes"]): void {
  if (!Array.isArray(shapes)) refuse(`cells[${cell}].shapes`, "array", shapes);
  if (shapes.length === 0) throw new RangeError(say("solver/no-shape", { name: `cells[${cell}].shapes` }));
  for (let index = 0; index < shapes.length; index++) {
    const shape = shapes[index];
    if (!Array.isArray(shape) || !isSize(shape[0]) || !isSize(shape[1])) {
      const name = `cells[${cell}].shapes[${index}]`;
      if (!Array.isArray(shape)) refuse(name, "shape", shape);
      checkSize(`The width of ${name}`, shape[0]);
      checkSize(`The height of ${name}`, shape[1]);
    }
    if (index > 0 && shape[0] < shapes[index - 1][0]) {
      throw new RangeError(say("solver/shape-order", { name: `cells[${cell}].shapes` }));
    }
  }
}

function applyLocks(locks: number[], minWidths: number[], maxWidths: number[]): void {
  checkOrdered("Widths", minWidths, maxWidths);
  locks.forEach((lock, column) => {
    if (lock < 0) return;
    if (lock < minWidths[column] || lock > maxWidths[column]) {
      const limit =
        lock < minWidths[column] ? limitAt("minWidths", minWidths, column) : limitAt("maxWidths", maxWidths, column);
      throw new InfeasibleError(
        say("solver/lock", { lock: limitAt("lockedWidths", locks, column), limit }),
        "lockedWidths",
        column,
      );
    }
    minWidths[column] = maxWidths[column] = lock;
  });
}

function checkFeasible(grid: Grid, locks: number[]): void {
  const { width, minWidths, maxWidths, groups, needs, cells } = grid;
  groups.forEach(({ start, end }, group) => {
    const most = sum(maxWidths, start, end);
    if (needs[group] <= most * (1 + FLOAT_ERROR)) return;
    const { rows } = cells.find((cell) => cell.group === group && cell.shapes[0][0] === needs[group])!;
    const bound = locks.slice(start, end).every((lock) => lock >= 0) ? "lockedWidths" : "maxWidths";
    const widest = limitOver(bound, maxWidths, { start, end });
    throw new InfeasibleError(
      say("solver/cell", { row: rows.start, column: start, need: needs[group], widest }),
      bound,
      start,
    );
  });
  const least = sum(narrowestWidths(grid, needs));
  if (least <= width * (1 + FLOAT_ERROR)) return;
  const bounds = (["minWidths", "lockedWidths"] as const).filter((name) =>
    minWidths.some((limit, column) => limit > 0 && locks[column] >= 0 === (name === "lockedWidths")),
  );
  if (sum(minWidths) > width * (1 + FLOAT_ERROR)) {
    throw new InfeasibleError(say("solver/bounds", { bounds, total: sum(minWidths), width }), bounds[0]);
  }
  throw new InfeasibleError(say("solver/shapes", { bounds, total: least, width }), "width");
}

/** The columns of least total that give each group what it needs. */
export function narrowestWidths({ groups, maxWidths }: Grid, needs: number[]): number[] {
  const widths = needs.slice(0, maxWidths.length);
  for (let group = widths.length; group < groups.length; group++) cover(widths, maxWidths, groups[group], needs[group]);
  return widths;
}

/** What each group has room for. */
export function groupWidths({ groups }: Grid, widths: readonly number[]): number[] {
  return groups.map(({ start, end }) => sum(widths, start, end) * (end - start > 1 ? 1 + FLOAT_ERROR : 1));
}

export function isFeasible(grid: Grid, widths: readonly number[]): boolean {
  return (
    sum(widths) <= grid.width * (1 + FLOAT_ERROR) &&
    widths.every((width, column) => width <= grid.maxWidths[column]) &&
    groupWidths(grid, widths).every((width, group) => width >= grid.needs[group])
  );
}

/** The height of the shortest shape that fits. */
export function heightAt({ shapes }: GridCell, width: number): number {
  let height = shapes[0][1];
  for (let index = 1; index < shapes.length && shapes[index][0] <= width; index++) {
    if (shapes[index][1] < height) height = shapes[index][1];
  }
  return height;
}

/** The rows of least total at the given feasible widths. */
export function rowHeights(grid: Grid, widths: number[]): number[] {
  const room = groupWidths(grid, widths);
  const heights = grid.minHeights.slice();
  for (const cell of grid.cells) {
    if (cell.clipped) continue;
    const { start, end } = cell.rows;
    const need = heightAt(cell, room[cell.group]);
    if (end - start > 1) cover(heights, grid.maxHeights, cell.rows, need);
    else if (need > heights[start]) heights[start] = need;
  }
  return heights;
}

/** The columns of least total at which every cell fits in rows of the given attainable heights. */
export function widthsFor(grid: Grid, heights: number[]): number[] {
  const needs = grid.needs.slice();
  for (const { rows, group, shapes, clipped } of grid.cells) {
    if (clipped) continue;
    const room = sum(heights, rows.start, rows.end) * (rows.end - rows.start > 1 ? 1 + FLOAT_ERROR : 1);
    let index = 0;
    while (shapes[index][1] > room) index++;
    if (shapes[index][0] > needs[group]) needs[group] = shapes[index][0];
  }
  return narrowestWidths(grid, needs);
}
