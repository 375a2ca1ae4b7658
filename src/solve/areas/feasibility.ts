// Whether an area problem has a solution, and if not, which bound is at fault. Rows can always be as tall as their
// maximums, so it comes down to a least width for each cell.
import { say } from "../../messages/say";
import { byEnd, cover, FLOAT_ERROR, sum } from "../cover";
import { InfeasibleError } from "../errors";
import { limitOver } from "../input";
import type { AreaCell, AreaModel } from "./model";

type Need = (cell: AreaCell) => number;

/** Text needs some width besides what its cell loses. This share is the least that rounding can't be mistaken for. */
const SLIVER = 8 * FLOAT_ERROR;

/** The least width for a cell in its tallest rows. */
export function leastWidth({ maxHeights, rowTol }: AreaModel, { rows, area, lost }: AreaCell): number {
  if (area === 0) return lost;
  const needed = lost + area / (sum(maxHeights, rows.start, rows.end) - rowTol);
  return Math.max(needed, lost * (1 + SLIVER), Number.MIN_VALUE);
}

/** The columns of least total, from `from` up, that give each cell the width that `need` says. */
export function coverCells(model: AreaModel, from: number[], need: Need): number[] {
  const widths = from.slice();
  const spanning: AreaCell[] = [];
  for (const cell of model.cells) {
    const { start, end } = cell.columns;
    if (end - start > 1) spanning.push(cell);
    else widths[start] = Math.max(widths[start], Math.min(model.maxWidths[start], need(cell)));
  }
  spanning.sort((a, b) => byEnd(a.columns, b.columns));
  for (const cell of spanning) cover(widths, model.maxWidths, cell.columns, need(cell));
  return widths;
}

/** The feasible columns of least total. `whole` says, for an error, that the limits were rounded. */
export function narrowestFeasible(model: AreaModel, need: Need, whole = false): number[] {
  const { width, minWidths, maxHeights, cells } = model;
  for (const cell of cells) checkCell(model, cell, need(cell), whole);
  if (sum(minWidths) > width * (1 + FLOAT_ERROR)) {
    throw new InfeasibleError(
      say("solver/bounds", { bounds: ["minWidths"], total: sum(minWidths), width, whole }),
      "minWidths",
    );
  }
  const widths = narrowest(model, need);
  if (fits(model, widths)) return widths;

  const total = { total: sum(widths), width, whole };
  const capped = cells.filter(({ rows, area }) => area > 0 && sum(maxHeights, rows.start, rows.end) < Infinity);
  const uncapped = { ...model, maxHeights: maxHeights.map(() => Infinity) };
  const loose = narrowest(uncapped, (cell) => leastWidth(uncapped, cell));
  if (capped.length > 0 && fits(model, loose)) {
    const strain = (cell: AreaCell): number => need(cell) - sum(loose, cell.columns.start, cell.columns.end);
    const { rows } = capped.reduce((a, b) => (strain(b) > strain(a) ? b : a));
    const { name } = limitOver("maxHeights", maxHeights, rows);
    throw new InfeasibleError(say("solver/heights", { ...total, name }), "maxHeights", rows.start);
  }
  throw new InfeasibleError(say("solver/no-room", { ...total, hasMinimums: sum(minWidths) > 0 }), "width");
}

function checkCell({ rowTol, maxWidths, maxHeights }: AreaModel, cell: AreaCell, need: number, whole: boolean): void {
  const { rows, columns, area, lost } = cell;
  const tallest = sum(maxHeights, rows.start, rows.end);
  const widest = sum(maxWidths, columns.start, columns.end);
  const flat = area > 0 ? tallest <= rowTol : tallest < rowTol;
  if (!flat && need <= widest * (1 + FLOAT_ERROR)) return;

  const at = { row: rows.start, column: columns.start, tallest: limitOver("maxHeights", maxHeights, rows) };
  if (flat) throw new InfeasibleError(say("solver/flat", { ...at, rowTol }), "maxHeights", rows.start);
  const limited = { ...at, widest: limitOver("maxWidths", maxWidths, columns), whole };
  const reason =
    tallest < Infinity && area > 0
      ? say("solver/cell-height", { ...limited, need })
      : say("solver/cell-inset", { ...limited, need: lost, hasText: area > 0 });
  throw new InfeasibleError(reason, "maxWidths", columns.start);
}

/** Where the page is full, a sliver for text has to be one that shows in the total. */
function narrowest(model: AreaModel, need: Need): number[] {
  const { width, minWidths } = model;
  const widths = coverCells(model, minWidths, need);
  if (sum(widths) < width * (1 - SLIVER)) return widths;
  return coverCells(model, minWidths, (cell) => Math.max(need(cell), cell.area > 0 ? cell.lost + width * SLIVER : 0));
}

function fits({ width }: AreaModel, widths: number[]): boolean {
  return sum(widths) <= width * (1 + FLOAT_ERROR);
}
