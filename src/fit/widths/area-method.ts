import { solveAreas } from "../../solve/areas/solve-areas";
import { sum, type Twips } from "../../units";
import type { MeasuredTable } from "../../text/table/measured";
import { lastPassing } from "../bisect";
import type { Constraints } from "../constraints/constraints";
import { leastWidths, spanWidths, widthOf, type SpanWidth } from "../constraints/span-widths";
import { closestWidths } from "../looks/slack";

/** Widths this close to the present ones differ only by the solver's rounding. */
const SAME_WIDTH: Twips = 10;

/** What each cell loses of its width: margins, indents and `colTol`, but never so much that no room is left. */
function losses({ cells, table }: MeasuredTable, constraints: Constraints, areas: number[], colTol: number): Twips[] {
  const lost = cells.map(({ inset, area }, index) =>
    areas[index] > 0 ? inset + area.indent + colTol * area.characterWidth : 0,
  );
  const wanted = cells.map(({ area }, index) =>
    Math.max(constraints.floors[index], areas[index] > 0 ? Math.ceil(lost[index] + area.characterWidth) : 0),
  );
  let widths = leastWidths(spanWidths(cells, wanted), constraints);
  if (sum(widths) > constraints.most)
    widths = closestWidths(spanWidths(cells, constraints.floors), constraints, table.grid, constraints.most);
  return cells.map((cell, index) =>
    Math.max(0, Math.min(lost[index], widthOf(cell, widths) - cell.area.characterWidth)),
  );
}

/**
 * The widths that Beaumont's area model gives. Each cell's area is its characters times their own average width and
 * line height, and its real margins and indents come off first, so that `colTol` stands for the ragged edge alone.
 */
export function areaWidths(measured: MeasuredTable, constraints: Constraints, colTol: number): Twips[] {
  const { cells, rows, table } = measured;
  // Text that can't wrap at any allowed width asks for nothing but its floor.
  const areas = cells.map(({ cell, area, unwrappedWidth }, index) =>
    cell.vertical || unwrappedWidth <= constraints.floors[index]
      ? 0
      : area.characters * area.characterWidth * area.lineHeight,
  );
  const lost = losses(measured, constraints, areas, colTol);
  const onGrid = (values: number[]): number[][] => {
    const grid = rows.map(() => table.grid.map(() => 0));
    cells.forEach(({ row, cell }, index) => (grid[row][cell.column] = values[index]));
    return grid;
  };
  const minHeights = rows.map(({ minimum, exact }) => exact ?? minimum);
  for (const { row, cell, area } of cells)
    if (cell.rowSpan === 1) minHeights[row] = Math.max(minHeights[row], area.lineHeight);

  const { heights } = solveAreas({
    areas: onGrid(areas),
    insets: onGrid(lost),
    width: constraints.most,
    minWidths: constraints.min,
    maxWidths: constraints.max.map((width) => Math.min(width, constraints.most)),
    minHeights,
    spans: cells
      .filter(({ cell }) => cell.rowSpan > 1 || cell.columnSpan > 1)
      .map(({ row, cell: { column, rowSpan, columnSpan } }) => ({ row, column, rowSpan, columnSpan })),
  });

  // The model knows no floor for a spanning cell, so what it asks is trimmed until the floors fit beside it.
  const asked = cells.map(({ row, cell }, index) =>
    areas[index] > 0 ? lost[index] + areas[index] / sum(heights, row, row + cell.rowSpan) : 0,
  );
  const needsWith = (kept: Twips): SpanWidth[] =>
    spanWidths(
      cells,
      asked.map((width, index) => Math.max(constraints.floors[index], Math.floor((width * kept) / constraints.most))),
    );
  const fits = (kept: Twips): boolean => sum(leastWidths(needsWith(kept), constraints)) <= constraints.most;
  const needs = needsWith(fits(constraints.most) ? constraints.most : lastPassing(0, constraints.most, fits));

  const used = sum(leastWidths(needs, constraints));
  const total = constraints.most - used <= table.grid.length ? constraints.most : Math.max(constraints.least, used);
  const widths = closestWidths(needs, constraints, table.grid, total);
  const same = widths.every((width, column) => Math.abs(width - table.grid[column]) <= SAME_WIDTH);
  return same && !constraints.forced ? table.grid : widths;
}
