// The ways in which Office.js can set widths, short of replacing the table.
import { readSkeleton } from "../../ooxml/table/skeleton";
import type { Table } from "../../table/table";
import { sum, toPoints } from "../../units";
import type { Twips } from "../../units";
import { supports } from "../host";
import type { LocatedTable } from "../read/find";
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

interface WidthWrite {
  row: number;
  cell: number;
  width: Twips;
}

/** The routes that could give a table the wanted widths, least invasive first. */
export async function routesFor(found: LocatedTable, now: Table, wanted: Table): Promise<Route[]> {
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
export async function prepareWidths(route: Route, found: LocatedTable, now: Table, wanted: Table): Promise<Writes> {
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
      for (const { row, cell, width } of inSafeOrder(changed, wanted)) {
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
function changedCells(found: LocatedTable, now: Table, wanted: Table): WidthWrite[] {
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

/** Whether every grid column has a cell of its own, through which its width can be set and set back for certain. */
export function hasOwnCells({ rows, grid }: Table): boolean {
  const own = rows.flatMap(({ cells }) => cells.filter(({ columnSpan, covered }) => columnSpan === 1 && !covered));
  return new Set(own.map(({ column }) => column)).size === grid.length;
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
