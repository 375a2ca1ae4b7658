// A checked area problem, and what any given widths come to in it.
import type { AreaProblem } from "../area-problem";
import { byEnd, cover, ROUNDING, type Run, sum } from "../cover";
import { InfeasibleError } from "../errors";
import { checkArray, checkObject, checkOrdered, checkPlace, checkSize, isSize, type Place } from "../input";
import { readLimits, refuse, show, showEntries } from "../input";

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
      throw new RangeError(`areas[${row}] has ${entries.length} entries, but areas[0] has ${columns}.`);
    }
    const wrong = entries.findIndex((area) => !isSize(area));
    if (wrong >= 0) checkSize(`areas[${row}][${wrong}]`, entries[wrong]);
  }
  if (objective !== "height" && objective !== "perimeter") refuse("objective", '"height" or "perimeter"', objective);
  if (typeof round !== "boolean") refuse("round", "true or false", round);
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
  if (insets.length > rows) throw new RangeError(`insets has ${insets.length} rows, but areas has ${rows}.`);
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
        const place = {
          rows: { start: row, end: row + rowSpan },
          columns: { start: column, end: column + columnSpan },
        };
        cells.push({ ...place, area, lost });
      } else if (area > 0) {
        throw new RangeError(`areas[${row}][${column}] is ${area}, but spans[${owner}] covers it, so it must be 0.`);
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
        if (other !== undefined) throw new RangeError(`spans[${other}] and spans[${index}] overlap.`);
        owners.set(row * columns + column, index);
      }
    }
  }
  return owners;
}

/** The least width for a cell in its tallest rows. A cell with an area always needs some width besides what it loses. */
export function leastWidth({ maxHeights, rowTol }: AreaModel, { rows, area, lost }: AreaCell): number {
  if (area === 0) return lost;
  const needed = lost + area / (sum(maxHeights, rows.start, rows.end) - rowTol);
  return Math.max(needed, lost * (1 + 8 * ROUNDING), Number.MIN_VALUE);
}

/** The columns of least total, from `from` up, that give each cell the width that `need` says. */
export function coverCells(model: AreaModel, from: number[], need: (cell: AreaCell) => number): number[] {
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

/**
 * The feasible columns of least total, where `need` gives each cell's least width. `when` ends the error's first
 * clause, if that needs saying.
 */
export function narrowestFeasible(model: AreaModel, need: (cell: AreaCell) => number, when = ""): number[] {
  const { width, rowTol, minWidths, maxWidths, maxHeights, cells } = model;
  const exceeds = (needed: number, most: number): boolean => needed > most * (1 + ROUNDING);
  const unlimited = { ...model, maxHeights: maxHeights.map(() => Infinity) };
  for (const cell of cells) {
    const { rows, columns, area } = cell;
    const tallest = sum(maxHeights, rows.start, rows.end);
    const widest = sum(maxWidths, columns.start, columns.end);
    const flat = area > 0 ? tallest <= rowTol : tallest < rowTol;
    if (!flat && !exceeds(need(cell), widest)) continue;
    const name = `The cell at row ${rows.start}, column ${columns.start}`;
    const heights = `${showEntries("maxHeights", rows.start, rows.end)} of ${show(tallest)}`;
    if (flat) throw new InfeasibleError(`${name} has no room in ${heights}, less rowTol.`, "maxHeights", rows.start);
    const needs = tallest < Infinity && area > 0 ? `${show(need(cell))} within ${heights}` : showLost(cell);
    const allowed = `${showEntries("maxWidths", columns.start, columns.end)} allows ${show(widest)}${when}`;
    throw new InfeasibleError(`${name} needs a width of ${needs}, but ${allowed}.`, "maxWidths", columns.start);
  }
  if (exceeds(sum(minWidths), width)) {
    throw new InfeasibleError(
      `minWidths add up to ${show(sum(minWidths))}${when}, but width is ${width}.`,
      "minWidths",
    );
  }
  const widths = coverCells(model, minWidths, need);
  if (hasRoom(model, widths)) return widths;
  const total = `a total of ${show(sum(widths))}${when}, but width is ${width}`;
  if (
    hasRoom(
      unlimited,
      coverCells(model, minWidths, (cell) => leastWidth(unlimited, cell)),
    )
  ) {
    const strain = (cell: AreaCell): number =>
      leastWidth(model, cell) - sum(coverless, cell.columns.start, cell.columns.end);
    const coverless = coverCells(model, minWidths, (cell) => cell.lost);
    const worst = cells.reduce((a, b) => (strain(b) > strain(a) ? b : a));
    const { start, end } = worst.rows;
    if (worst.area > 0 && sum(maxHeights, start, end) < Infinity) {
      const cause = showEntries("maxHeights", start, end);
      throw new InfeasibleError(`To keep within ${cause}, the columns need ${total}.`, "maxHeights", start);
    }
  }
  const causes = sum(minWidths) > 0 ? "minWidths, colTol and insets" : "colTol and insets";
  throw new InfeasibleError(`There is no room for text: with ${causes}, the columns need ${total}.`, "width");
}

function showLost({ area, lost }: AreaCell): string {
  return `${area > 0 ? "more than " : ""}${show(lost)} for colTol and its inset`;
}

/** Whether these least widths fit, with something to spare if a cell's text has next to no width in them. */
function hasRoom({ width, maxWidths, cells }: AreaModel, widths: number[]): boolean {
  const spare = width - sum(widths);
  if (spare > width * ROUNDING) return true;
  const starved = ({ area, lost, columns }: AreaCell): boolean =>
    area > 0 && sum(widths, columns.start, columns.end) - lost <= Math.min(width, sum(maxWidths)) * 16 * ROUNDING;
  return spare >= -width * ROUNDING && !cells.some(starved);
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
