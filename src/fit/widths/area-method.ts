import { solveAreas } from "../../solve/areas/solve-areas";
import { cellWidth } from "../../text/table/layout";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import type { Constraints } from "../constraints/constraints";
import { leastWidths, runKey, runOf, spanOf, widest, type SpanWidth } from "../constraints/span-widths";
import { SAME_WIDTH } from "../constraints/user-limits";
import { closestWidths } from "./slack";

/** A cell, with its row among those of all the tables. */
interface Entry {
  cell: MeasuredCell;
  row: number;
  area: number;
}

function entriesOf(tables: readonly MeasuredTable[], { gridSpans }: Constraints): Entry[] {
  const floors = new Map(gridSpans.map(({ from, to, width }) => [runKey(from, to), width]));
  return tables.flatMap(({ cells }, index) => {
    const top = sum(tables.slice(0, index).map(({ rows }) => rows.length));
    return cells.map((cell) => {
      const { from, to } = runOf(cell);
      const floor = floors.get(runKey(from, to)) ?? 0;
      const { characters, characterWidth, lineHeight } = cell.area;
      // Text that can't wrap at any allowed width asks for nothing but its floor.
      const isFixed = cell.cell.vertical || cell.unwrappedWidth <= floor;
      return { cell, row: top + cell.row, area: isFixed ? 0 : characters * characterWidth * lineHeight };
    });
  });
}

function needsOf(entries: Entry[], widths: Twips[], { gridSpans }: Constraints): SpanWidth[] {
  return widest([...entries.map(({ cell }, index) => spanOf(cell, widths[index])), ...gridSpans]);
}

function narrowest(needs: SpanWidth[], constraints: Constraints): Twips[] {
  return constraints.tied.toGrid(leastWidths(constraints.tied.spans(needs), constraints));
}

/** What each cell loses of its width: margins, indents and `colTol`, but never so much that no room is left. */
function losses(entries: Entry[], constraints: Constraints, present: Twips[], colTol: number): Twips[] {
  const lost = entries.map(({ cell: { inset, area: text }, area }) =>
    area > 0 ? inset + text.indent + colTol * text.characterWidth : 0,
  );
  const wanted = entries.map(({ cell, area }, index) =>
    area > 0 ? Math.ceil(lost[index] + cell.area.characterWidth) : 0,
  );
  let widths = narrowest(needsOf(entries, wanted, constraints), constraints);
  if (sum(widths) > constraints.most)
    widths = closestWidths(constraints.gridSpans, constraints, present, constraints.most);
  return entries.map(({ cell }, index) =>
    Math.max(0, Math.min(lost[index], cellWidth(cell, widths) - cell.area.characterWidth)),
  );
}

/**
 * The widths that Beaumont's area model gives. Each cell's area is its characters times their own average width and
 * line height, and its real margins and indents come off first, so that `colTol` stands for the ragged edge alone.
 */
export function areaWidths(tables: readonly MeasuredTable[], constraints: Constraints, colTol: number): Twips[] {
  const present = tables[0].table.grid;
  const rows = tables.flatMap((table) => table.rows);
  const entries = entriesOf(tables, constraints);
  const lost = losses(entries, constraints, present, colTol);
  const onGrid = (values: number[]): number[][] => {
    const grid = rows.map(() => present.map(() => 0));
    entries.forEach(({ row, cell }, index) => (grid[row][cell.cell.column] = values[index]));
    return grid;
  };
  const minHeights = rows.map(({ minimum, exact }) => exact ?? minimum);
  for (const { row, cell } of entries) {
    if (cell.cell.rowSpan === 1) minHeights[row] = Math.max(minHeights[row], cell.area.lineHeight);
  }

  const { min, max } = constraints.tied.rangeOnGrid(constraints);
  const { heights } = solveAreas({
    areas: onGrid(entries.map(({ area }) => area)),
    insets: onGrid(lost),
    width: constraints.most,
    minWidths: min,
    maxWidths: max.map((width) => Math.min(width, constraints.most)),
    minHeights,
    spans: entries
      .map(({ row, cell: { cell } }) => ({
        row,
        column: cell.column,
        rowSpan: cell.rowSpan,
        columnSpan: cell.columnSpan,
      }))
      .filter(({ rowSpan, columnSpan }) => rowSpan > 1 || columnSpan > 1),
  });

  // The model knows neither ties nor a floor for a spanning cell, so what it asks is trimmed until they fit beside it.
  const asked = entries.map(({ row, cell, area }, index) =>
    area > 0 ? lost[index] + area / sum(heights, row, row + cell.cell.rowSpan) : 0,
  );
  const needsWith = (kept: Twips): SpanWidth[] =>
    needsOf(
      entries,
      asked.map((width) => Math.floor((width * kept) / constraints.most)),
      constraints,
    );
  const fits = (kept: Twips): boolean => sum(narrowest(needsWith(kept), constraints)) <= constraints.most;
  const needs = needsWith(fits(constraints.most) ? constraints.most : lastPassing(0, constraints.most, fits));

  const used = sum(narrowest(needs, constraints));
  const total = constraints.most - used <= present.length ? constraints.most : Math.max(constraints.least, used);
  const widths = closestWidths(needs, constraints, present, total);
  // Widths this close to the present ones differ only by the solver's rounding.
  const same = widths.every((width, column) => Math.abs(width - present[column]) <= SAME_WIDTH);
  return same && !constraints.forced ? present : widths;
}
