// The ways in which Office.js can set widths, short of replacing the table.
import type { Table } from "../../table/table";
import { sum, toPoints, type Twips } from "../../units";
import { supports } from "../host";
import type { LocatedTable } from "../read/reader";
import { addressCells, type CellPlace } from "./cells";
import { rowWidths, widthError, widthsByRow } from "./difference";

/** Puts one write in the queue for the next `sync`. In some hosts each is a step of Undo. */
export type Write = () => void;

/**
 * - `columns` sets `columnWidth` on one cell of each column, as documented for uniform tables.
 * - `cells` sets it on every cell, which is right whether that sets the cell or its column.
 * - `desktop` goes through `Range.tableColumns`.
 * - `fixed` is `desktop` after turning AutoFit off.
 */
export type Route = "columns" | "cells" | "desktop" | "fixed";

interface WidthWrite extends CellPlace {
  width: Twips;
}

/** The routes that could give a table the wanted widths, those with the fewest calls and side effects first. */
export function routesFor({ reading, drawn }: LocatedTable, wanted: Table): Route[] {
  const now = reading.table!;
  const canFix = supports("WordApiDesktop", "1.4");
  const movesRowStart = widthsByRow(wanted).some(([start], row) => start !== drawn[row][0]);
  if (movesRowStart || (now.autoFit && !wanted.autoFit && !canFix)) return [];
  const byColumn = hasColumns(wanted) && supports("WordApiDesktop", "1.3");
  const offered: Record<Route, boolean> = {
    columns: hasOwnCells(wanted) && now.grid.length === wanted.grid.length,
    cells: true,
    desktop: byColumn,
    fixed: byColumn && canFix && wanted.autoFit,
  };
  // Under a vertical merge `columnWidth` may set just one cell, and then only a call for every cell can mend the table.
  const order: Route[] = isMergedDown(now)
    ? ["desktop", "columns", "cells", "fixed"]
    : ["columns", "desktop", "cells", "fixed"];
  return order.filter((route) => offered[route]);
}

export function isMergedDown({ rows }: Table): boolean {
  return rows.some(({ cells }) => cells.some(({ covered }) => covered));
}

export function hasColumns(table: Table): boolean {
  const rows = widthsByRow(table).map(String);
  return rows.every((row) => row === rows[0]);
}

/** Whether every grid column has a cell of its own, through which its width can be set and set back for certain. */
export function hasOwnCells(table: Table): boolean {
  return ownCells(table).size === table.grid.length;
}

/** The first cell that covers each grid column and no other. */
function ownCells({ rows }: Table): Map<number, CellPlace> {
  const own = new Map<number, CellPlace>();
  rows.forEach(({ cells }, row) =>
    cells.forEach(({ column, columnSpan, covered }, cell) => {
      if (columnSpan === 1 && !covered && !own.has(column)) own.set(column, { row, cell });
    }),
  );
  return own;
}

/** Reads what the route needs, and writes nothing yet. */
export async function prepareWidths(route: Route, found: LocatedTable, wanted: Table): Promise<Write[]> {
  const table = found.nest.at(-1)!;
  const changed = changedCells(found, wanted);
  const writes: Write[] = [];
  if (found.reading.table!.autoFit && (!wanted.autoFit || route === "fixed"))
    writes.push(() => table.autoFitBehavior("FixedSize"));
  if (!changed.length) return writes;

  if (route === "columns" || route === "cells") {
    const settings = route === "columns" ? oneForEachColumn(changed, wanted) : inSafeOrder(changed, wanted);
    const cellAt = await addressCells(found, settings);
    for (const setting of settings) {
      writes.push(() => {
        const cell = cellAt(setting);
        if (cell) cell.columnWidth = toPoints(setting.width);
      });
    }
  } else {
    const listed = table.getRange("Whole").tableColumns.load("items/width");
    await found.reader.context.sync();
    const columns = new Map(changed.sort((a, b) => a.cell - b.cell).map(({ cell, width }) => [cell, width]));
    for (const [column, width] of columns) writes.push(() => listed.items[column].setWidth(toPoints(width), "None"));
  }

  // Word scales the columns to the table's own preferred width, if it has one. Set last, it has nothing to scale.
  const { twips, share } = found.preferred;
  const total = sum(wanted.grid);
  if ((twips || share) && (twips ?? sum(found.grid)) !== total) writes.push(() => (table.width = toPoints(total)));
  return writes;
}

/** A cell is left out only if it already asks for its width: a percentage or an automatic width would not stay. */
function changedCells({ drawn, stated }: LocatedTable, wanted: Table): WidthWrite[] {
  const widths = widthsByRow(wanted);
  if (widthError(drawn, widths) === 0) return [];
  return widths.flatMap(([, ...cells], row) =>
    cells.flatMap((width, cell) =>
      drawn[row][cell + 1] === width && stated[row][cell] === width ? [] : { row, cell, width },
    ),
  );
}

function oneForEachColumn(changed: WidthWrite[], wanted: Table): WidthWrite[] {
  const cells = changed.map(({ row, cell }) => wanted.rows[row].cells[cell]);
  const columns = new Set(cells.filter(({ columnSpan }) => columnSpan === 1).map(({ column }) => column));
  return [...ownCells(wanted)]
    .filter(([column]) => columns.has(column))
    .sort(([a], [b]) => a - b)
    .map(([column, place]) => ({ ...place, width: wanted.grid[column] }));
}

/**
 * If a cell's width sets its column, there is no telling which column a spanning cell sets. So those go first, and then
 * one cell of each column under them has the last word. Where a column has no cell of its own, the best that can be
 * done is to place each grid line in turn.
 */
function inSafeOrder(changed: WidthWrite[], wanted: Table): WidthWrite[] {
  const start = ({ row, cell }: WidthWrite): number => wanted.rows[row].cells[cell].column;
  const span = ({ row, cell }: WidthWrite): number => wanted.rows[row].cells[cell].columnSpan;
  const end = (setting: WidthWrite): number => start(setting) + span(setting);
  const certain = hasOwnCells(wanted);
  const spans = certain ? changed.filter((setting) => span(setting) > 1) : [];
  const rest = changed.filter((setting) => !certain || span(setting) === 1);

  const placed = new Set(rest.map(end));
  for (const [row, wantedRow] of changed.length ? wanted.rows.entries() : []) {
    for (const [cell, width] of rowWidths(wantedRow, wanted.grid).slice(1).entries()) {
      const setting = { row, cell, width };
      const line = end(setting);
      if (placed.has(line) || wantedRow.cells[cell].covered) continue;
      if (certain && !(span(setting) === 1 && spans.some((over) => start(over) < line && line <= end(over)))) continue;
      placed.add(line);
      rest.push(setting);
    }
  }
  // Going column by column also keeps the cells of a vertical merge in line.
  return [...spans, ...rest.sort((a, b) => end(a) - end(b))];
}
