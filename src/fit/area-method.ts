import { solveAreas } from "../solve/areas";
import { InfeasibleError } from "../solve/errors";
import { sum, type Twips } from "../table/units";
import type { MeasuredTable } from "../text/measured";
import type { Bounds } from "./bounds";
import { lastPassing } from "./bisect";
import { leastWidths, needsOf, widthOf, type Need } from "./needs";
import { closestWidths } from "./slack";

/** Widths this close to the present ones differ only by the solver's rounding. */
const SAME_WIDTH: Twips = 10;

/**
 * The widths that Beaumont's area model gives, or undefined if `colTol` leaves the text no room. Each cell's area is
 * its characters times their own average width and line height, and its real margins and indents come off first, so
 * that `colTol` stands for the ragged edge alone.
 */
export function areaWidths(measured: MeasuredTable, bounds: Bounds, colTol: number): Twips[] | undefined {
  const { cells, rows, table } = measured;
  const areas = rows.map(() => table.grid.map(() => 0));
  const insets = rows.map(() => table.grid.map(() => 0));
  const minHeights = rows.map(({ minimum, exact }) => exact ?? minimum);
  cells.forEach((cell, index) => {
    const { characters, characterWidth, lineHeight, indent } = cell.area;
    const {
      row,
      cell: { column, rowSpan, vertical },
    } = cell;
    if (rowSpan === 1) minHeights[row] = Math.max(minHeights[row], lineHeight);
    // Text that can't wrap at any allowed width asks for nothing but its floor.
    if (vertical || cell.unwrappedWidth <= bounds.floors[index]) return;
    areas[row][column] = characters * characterWidth * lineHeight;
    const lost = cell.inset + indent + colTol * characterWidth;
    insets[row][column] = Math.max(0, Math.min(lost, widthOf(cell, bounds.max) - characterWidth));
  });

  let heights: number[];
  try {
    ({ heights } = solveAreas({
      areas,
      insets,
      width: bounds.most,
      minWidths: bounds.min,
      maxWidths: bounds.max.map((width) => Math.min(width, bounds.most)),
      minHeights,
      spans: cells
        .filter(({ cell }) => cell.rowSpan > 1 || cell.columnSpan > 1)
        .map(({ row, cell: { column, rowSpan, columnSpan } }) => ({ row, column, rowSpan, columnSpan })),
    }));
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }

  // The model knows no floor for a spanning cell, so what it asks is trimmed until the floors fit beside it.
  const asked = cells.map(({ row, cell: { column, rowSpan } }) =>
    areas[row][column] > 0
      ? Math.floor(insets[row][column] + areas[row][column] / sum(heights, row, row + rowSpan))
      : 0,
  );
  const needsWith = (kept: Twips): Need[] =>
    needsOf(
      cells,
      asked.map((width, index) => Math.max(bounds.floors[index], Math.floor((width * kept) / bounds.most))),
    );
  const fits = (kept: Twips): boolean => sum(leastWidths(needsWith(kept), bounds)) <= bounds.most;
  const needs = needsWith(fits(bounds.most) ? bounds.most : lastPassing(0, bounds.most, fits));

  const used = sum(leastWidths(needs, bounds));
  const total = bounds.most - used <= table.grid.length ? bounds.most : Math.max(bounds.least, used);
  const widths = closestWidths(needs, bounds, table.grid, total);
  const same = widths.every((width, column) => Math.abs(width - table.grid[column]) <= SAME_WIDTH);
  return same && !bounds.forced ? table.grid : widths;
}
