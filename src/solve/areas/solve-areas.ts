import type { AreaProblem, AreaSolution } from "./problem";
import { certify } from "./certificate";
import { leastWidth, narrowestFeasible } from "./feasibility";
import { type AreaModel, readAreas, rowHeights } from "./model";
import { roundWidths } from "./rounding";
import { findOptimum } from "./scaling";
import { sum } from "../cover";

export type { AreaProblem, AreaSolution } from "./problem";

/**
 * Solves the area model of Beaumont's "Fitting a table to a page using non-linear optimisation" (2003) to its global
 * optimum, in time linear in the rows.
 *
 * @throws {InfeasibleError} if no layout satisfies the bounds.
 * @throws {TypeError | RangeError} if the input is malformed.
 */
export function solveAreas(problem: AreaProblem): AreaSolution {
  const model = readAreas(problem);
  const narrowest = narrowestFeasible(model, (cell) => leastWidth(model, cell));
  const optimum = findOptimum(model, narrowest);
  const optimal = model.widthCost ? optimum.widths : fillWidth(model, optimum.widths);
  const leastHeights = rowHeights(model, optimal);
  const attained = sum(leastHeights) + model.widthCost * sum(optimal);
  const { lowerBound, pagePrice, areaPrices } = certify(model, optimum, attained);

  const cells = problem.areas.map((row) => row.map(() => 0));
  model.cells.forEach(({ rows, columns }, index) => (cells[rows.start][columns.start] = areaPrices[index]));
  const widths = problem.round ? roundWidths(model, optimal) : optimal;
  const heights = problem.round ? rowHeights(model, widths) : leastHeights;
  // With no areas there is nothing to trade off: the least rows and columns are the optimum.
  const blank = model.cells.every(({ area }) => area === 0);
  return {
    widths,
    heights,
    height: sum(heights),
    lowerBound: blank ? attained : Math.max(0, Math.min(lowerBound, attained)),
    duals: { width: 0 - pagePrice, cells },
  };
}

/** Shares out evenly the width that the optimum has no use for. */
function fillWidth({ width, maxWidths }: AreaModel, widths: number[]): number[] {
  const filled = widths.slice();
  const byRoom = [...widths.keys()].sort((a, b) => maxWidths[a] - widths[a] - (maxWidths[b] - widths[b]) || 0);
  let spare = Math.max(0, width - sum(widths));
  byRoom.forEach((column, done) => {
    filled[column] = Math.min(maxWidths[column], widths[column] + spare / (widths.length - done));
    spare = Math.max(0, spare - (filled[column] - widths[column]));
  });
  // The shares are rounded, and must not add up to more than the whole.
  const excess = sum(filled) - width;
  const last = byRoom[byRoom.length - 1];
  if (excess > 0) filled[last] = Math.max(widths[last], filled[last] - 2 * excess);
  return filled;
}
