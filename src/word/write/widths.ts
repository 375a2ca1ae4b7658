// The ways in which Office.js can set widths, short of replacing the table.
import { readSkeleton } from "../../ooxml/table/skeleton";
import type { Table } from "../../table/table";
import { sum, toPoints } from "../../table/units";
import type { Twips } from "../../table/units";
import { supports } from "../host";
import type { Found } from "../read/find";
import { optional } from "../read/queries";
import { addressCells } from "./cells";
import { rowWidths, statedWidths } from "./difference";

/** Puts writes in the queue for the next `sync`. */
export type Writes = () => void;

/**
 * `columns` sets `columnWidth` once for each column, as documented for uniform tables. `cells` sets it on every cell,
 * which is right whether that sets the cell or its column. `desktop` goes through `Range.tableColumns`.
 */
export type Route = "columns" | "cells" | "desktop";

interface Setting {
  row: number;
  cell: number;
  width: Twips;
}

/** The routes that could give a table the wanted widths, least invasive first. */
export async function routesFor(found: Found, now: Table, wanted: Table): Promise<Route[]> {
  const canFix = supports("WordApiDesktop", "1.4");
  const movesRowStart = now.rows.some(
    (row, r) => rowWidths(row, now.grid)[0] !== rowWidths(wanted.rows[r], wanted.grid)[0],
  );
  if (movesRowStart || (now.autoFit && !wanted.autoFit && !canFix)) return [];
  if (!hasColumns(now) || !hasColumns(wanted)) return ["cells"];

  const mergedDown = now.rows.some(({ cells }) => cells.some(({ covered }) => covered));
  const uniform =
    !mergedDown ||
    (await optional(async () => {
      const table = found.nest.at(-1)!.load("isUniform");
      await found.context.sync();
      return table.isUniform;
    }));
  return [
    ...(uniform ? ["columns" as const] : []),
    "cells",
    ...(supports("WordApiDesktop", "1.3") ? ["desktop" as const] : []),
  ];
}

function hasColumns({ rows, grid }: Table): boolean {
  const first = String(rowWidths(rows[0], grid));
  return rows.every((row) => String(rowWidths(row, grid)) === first);
}

/** Reads what the route needs, and writes nothing yet. */
export async function prepareWidths(route: Route, found: Found, now: Table, wanted: Table): Promise<Writes> {
  const { context } = found;
  const table = found.nest.at(-1)!;
  const changed = changedCells(found, now, wanted);
  const columns = [...new Map(changed.map((setting) => [setting.cell, setting])).values()].sort(
    (a, b) => a.cell - b.cell,
  );

  let writeWidths: Writes;
  if (route === "columns") {
    writeWidths = () => columns.forEach(({ cell, width }) => (table.getCell(0, cell).columnWidth = toPoints(width)));
  } else if (route === "cells") {
    const cellAt = await addressCells(context, table, now);
    writeWidths = () => {
      for (const { row, cell, width } of spansFirst(changed, wanted)) {
        const target = cellAt(row, cell);
        if (target) target.columnWidth = toPoints(width);
      }
    };
  } else {
    const listed = table.getRange("Whole").tableColumns.load("items/width");
    await context.sync();
    writeWidths = () => columns.forEach(({ cell, width }) => listed.items[cell].setWidth(toPoints(width), "None"));
  }

  const { twips, share } = readSkeleton(found.element).properties.width ?? {};
  const total = sum(wanted.grid);
  return () => {
    if (now.autoFit && (!wanted.autoFit || (route === "desktop" && supports("WordApiDesktop", "1.4")))) {
      table.autoFitBehavior("FixedSize");
    }
    writeWidths();
    // Word scales the columns to the table's own preferred width, if it has one. Set last, it has nothing to scale.
    if (changed.length && (twips || share) && (twips ?? sum(now.grid)) !== total) table.width = toPoints(total);
  };
}

/** A cell is left out only if it already asks for its width: a percentage or an automatic width would not stay. */
function changedCells(found: Found, now: Table, wanted: Table): Setting[] {
  const stated = statedWidths(found);
  const unchanged = wanted.rows.every(
    (row, r) => String(rowWidths(row, wanted.grid)) === String(rowWidths(now.rows[r], now.grid)),
  );
  if (unchanged) return [];
  return wanted.rows.flatMap((wantedRow, row) => {
    const [, ...present] = rowWidths(now.rows[row], now.grid);
    const [, ...widths] = rowWidths(wantedRow, wanted.grid);
    return widths.flatMap((width, cell) =>
      present[cell] === width && stated[row][cell] === width ? [] : { row, cell, width },
    );
  });
}

/**
 * If a cell's width sets its column, there is no telling which column a spanning cell sets. So those go first, and
 * then one cell of each column under them has the last word.
 */
function spansFirst(changed: Setting[], wanted: Table): Setting[] {
  const at = ({ row, cell }: Setting): { column: number; columnSpan: number } => wanted.rows[row].cells[cell];
  const spans = changed.filter((setting) => at(setting).columnSpan > 1);
  const singles = changed.filter((setting) => at(setting).columnSpan === 1);
  const unsettled = new Set(
    spans.map(at).flatMap(({ column, columnSpan }) => Array.from({ length: columnSpan }, (_, c) => column + c)),
  );
  for (const setting of singles) unsettled.delete(at(setting).column);
  wanted.rows.forEach(({ cells }, row) =>
    cells.forEach(({ column, columnSpan, covered }, cell) => {
      if (columnSpan === 1 && !covered && unsettled.delete(column))
        singles.push({ row, cell, width: wanted.grid[column] });
    }),
  );
  spans.sort((a, b) => at(b).columnSpan - at(a).columnSpan || at(a).column - at(b).column);
  return [...spans, ...singles];
}
