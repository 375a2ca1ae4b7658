// A checked area problem, and what any given widths come to in it.
import { say } from "../../messages/say";
import type { AreaProblem } from "./problem";
import { byEnd, cover, type Run, sum } from "../cover";
import { checkArray, checkObject, checkOrdered, checkPlace, checkSize, isSize, type Place } from "../input";
import { readLimits, refuse } from "../input";

export interface AreaCell {
  rows: Run;
  columns: Run;
  area: number;
  /** `colTol` and the cell's inset. */
  lost: number;
}

export interface AreaModel {
  width: number;
  rowTol: number;
  /** What a unit of width adds to the objective. */
  widthCost: 0 | 1;
  minWidths: number[];
  maxWidths: number[];
  minHeights: number[];
  maxHeights: number[];
  /** In `byEnd` order of their rows. */
  cells: AreaCell[];
}

export function readAreas(problem: AreaProblem): AreaModel {
  checkObject("The problem", problem);
  const { areas, objective = "height", round = false } = problem;
  checkArray("areas", areas);
  const rows = areas.length;
  const columns = areas[0]?.length ?? 0;
  for (const [row, entries] of areas.entries()) {
    checkArray(`areas[${row}]`, entries);
    if (entries.length !== columns) {
      throw new RangeError(say("solver/uneven", { row, length: entries.length, columns }));
    }
    const wrong = entries.findIndex((area) => !isSize(area));
    if (wrong >= 0) checkSize(`areas[${row}][${wrong}]`, entries[wrong]);
  }
  if (objective !== "height" && objective !== "perimeter") refuse("objective", "objective", objective);
  if (typeof round !== "boolean") refuse("round", "boolean", round);
  const model: AreaModel = {
    width: checkSize("width", problem.width),
    rowTol: checkSize("rowTol", problem.rowTol ?? 0),
    widthCost: objective === "perimeter" ? 1 : 0,
    minWidths: readLimits("minWidths", problem.minWidths, columns, 0),
    maxWidths: readLimits("maxWidths", problem.maxWidths, columns, Infinity),
    minHeights: readLimits("minHeights", problem.minHeights, rows, 0),
    maxHeights: readLimits("maxHeights", problem.maxHeights, rows, Infinity),
    cells: readCells(problem, rows, columns),
  };
  checkOrdered("Widths", model.minWidths, model.maxWidths);
  checkOrdered("Heights", model.minHeights, model.maxHeights);
  return model;
}

function readCells(problem: AreaProblem, rows: number, columns: number): AreaCell[] {
  const colTol = checkSize("colTol", problem.colTol ?? 0);
  const insets = problem.insets ?? [];
  checkArray("insets", insets);
  if (insets.length > rows) throw new RangeError(say("solver/insets", { length: insets.length, rows }));
  const spans = problem.spans ?? [];
  const owners = findOwners(spans, rows, columns);
  const singleColumns = Array.from({ length: columns }, (_, start) => ({ start, end: start + 1 }));
  const cells: AreaCell[] = [];
  problem.areas.forEach((entries, row) => {
    const rowInsets = readLimits(`insets[${row}]`, insets[row], columns, 0);
    const singleRow = { start: row, end: row + 1 };
    entries.forEach((area, column) => {
      const lost = colTol + rowInsets[column];
      const owner = owners.get(row * columns + column);
      if (owner === undefined) {
        cells.push({ rows: singleRow, columns: singleColumns[column], area, lost });
      } else if (spans[owner].row === row && spans[owner].column === column) {
        const { rowSpan = 1, columnSpan = 1 } = spans[owner];
        cells.push({
          rows: { start: row, end: row + rowSpan },
          columns: { start: column, end: column + columnSpan },
          area,
          lost,
        });
      } else if (area > 0) {
        throw new RangeError(say("solver/covered", { row, column, area, span: owner }));
      }
    });
  });
  return cells.sort((a, b) => byEnd(a.rows, b.rows));
}

/** The span that covers each place in the grid. */
function findOwners(spans: readonly Place[], rows: number, columns: number): Map<number, number> {
  checkArray("spans", spans);
  const owners = new Map<number, number>();
  for (const [index, span] of spans.entries()) {
    checkPlace("spans", index, span, rows, columns);
    for (let row = span.row; row < span.row + (span.rowSpan ?? 1); row++) {
      for (let column = span.column; column < span.column + (span.columnSpan ?? 1); column++) {
        const other = owners.get(row * columns + column);
        if (other !== undefined) throw new RangeError(say("solver/overlap", { first: other, second: index }));
        owners.set(row * columns + column, index);
      }
    }
  }
  return owners;
}

/** The rows of least total at the given feasible widths. */
export function rowHeights({ minHeights, maxHeights, rowTol, cells }: AreaModel, widths: number[]): number[] {
  const heights = minHeights.slice();
  for (const { rows, columns, area, lost } of cells) {
    const need = rowTol + (area > 0 ? area / (sum(widths, columns.start, columns.end) - lost) : 0);
    if (rows.end - rows.start > 1) cover(heights, maxHeights, rows, need);
    else if (need > heights[rows.start]) heights[rows.start] = Math.min(maxHeights[rows.start], need);
  }
  return heights;
}
