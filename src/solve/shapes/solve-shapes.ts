import { say } from "../../messages/say";
import { sum } from "../cover";
import { checkArray, checkObject, checkSize, refuse } from "../input";
import { widthsOf } from "./box";
import { type Grid, groupWidths, isFeasible, narrowestWidths, readGrid, rowHeights, widthsFor } from "./grid";
import { WorkBudget } from "./work-budget";
import { buildModel, levelAt } from "./model";
import { search } from "./branch-and-bound";
import type { ShapeOptions, ShapeProblem, ShapeSolution } from "./problem";

export { DEFAULT_BUDGET } from "./work-budget";
export type { ShapeCell, ShapeOptions, ShapeProblem, ShapeProgress, ShapeSolution } from "./problem";

/**
 * Finds the column widths that make a table shortest, given the shapes that each cell can take. The problem is
 * NP-complete, so the work is bounded: past the budget, the result is the best layout found, and `gap` says how much
 * better another could be.
 *
 * @throws {InfeasibleError} if no widths satisfy the limits and the cells' narrowest shapes.
 * @throws {TypeError | RangeError} if the input is malformed.
 */
export function solveShapes(problem: ShapeProblem, options: ShapeOptions = {}): ShapeSolution {
  const grid = readGrid(problem);
  checkOptions(options, problem.columns);
  const model = buildModel(grid);
  const { levelWidths, lowest, highest } = model;
  const starts = (options.starts ?? [])
    .filter((start) => isFeasible(grid, start))
    .map((start) => groupWidths(grid, start).map((width, at) => levelAt(levelWidths, width, lowest[at], highest[at])));
  const meter = new WorkBudget(options);
  const found = search(model, starts, meter);

  const { widths, heights } = tighten(grid, narrowestWidths(grid, widthsOf(model, found.levels)));
  const height = sum(heights);
  const lowerBound = Math.min(height, found.lowerBound);
  const proven = height === lowerBound;
  const gap = proven ? 0 : (height - lowerBound) / height;
  return { widths, heights, height, lowerBound, proven, gap, work: meter.work, cancelled: meter.cancelled };
}

function checkOptions(options: ShapeOptions, columns: number): void {
  checkObject("The options", options);
  const { budget, starts, signal, onProgress } = options;
  if (budget !== undefined && budget !== Infinity) checkSize("budget", budget);
  if (signal !== undefined) checkObject("signal", signal);
  if (onProgress !== undefined && typeof onProgress !== "function") refuse("onProgress", "function", onProgress);
  if (starts === undefined) return;
  checkArray("starts", starts);
  for (const [index, start] of starts.entries()) {
    checkArray(`starts[${index}]`, start);
    if (start.length !== columns) {
      throw new RangeError(say("solver/start", { index, length: start.length, columns }));
    }
    for (const [column, width] of start.entries()) {
      if (!Number.isFinite(width)) refuse(`starts[${index}][${column}]`, "number", width);
    }
  }
}

/** Takes out the width that the rows' heights don't need. That can move a span's room, and so change the heights. */
function tighten(grid: Grid, widths: number[]): { widths: number[]; heights: number[] } {
  for (;;) {
    const heights = rowHeights(grid, widths);
    const narrower = widthsFor(grid, heights);
    if (sum(narrower) >= sum(widths)) return { widths, heights };
    widths = narrower;
  }
}
