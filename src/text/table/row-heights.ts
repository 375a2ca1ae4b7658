import { sum, type Twips } from "../../units";
import type { MeasuredCell, MeasuredTable } from "./measured";

/** Stands in for a cell's height at its width, to ask what would happen if it had another. */
type CellHeight = (cell: MeasuredCell) => Twips;

export function cellWidth({ cell }: MeasuredCell, widths: readonly Twips[]): Twips {
  if (cell.columnSpan === 1 && cell.column < widths.length) return widths[cell.column];
  return sum(widths, cell.column, Math.min(cell.column + cell.columnSpan, widths.length));
}

/** The row after a cell's last. */
export function endRow({ cell, row }: MeasuredCell, { rows }: MeasuredTable): number {
  return Math.min(row + cell.rowSpan, rows.length);
}

/**
 * The least heights at which every cell has room. A merged cell that needs more gets it in the last of its rows that
 * can grow, as in Word; if none can, it is clipped.
 */
export function rowHeights(
  measured: MeasuredTable,
  widths: readonly Twips[],
  heightOf: CellHeight = (cell) => cell.heightAt(cellWidth(cell, widths)),
): Twips[] {
  const { rows } = measured;
  const heights = rows.map(({ minimum, exact }) => exact ?? minimum);
  const merged: { cell: MeasuredCell; growing: number }[] = [];
  for (const cell of measured.cells) {
    let growing = endRow(cell, measured) - 1;
    while (growing >= cell.row && rows[growing].exact !== undefined) growing--;
    if (growing < cell.row) continue;
    if (cell.cell.rowSpan > 1) merged.push({ cell, growing });
    else heights[growing] = Math.max(heights[growing], heightOf(cell));
  }
  // Taken from the top down, what is added for one cell also serves as many later ones as it can.
  for (const { cell, growing } of merged.sort((a, b) => a.growing - b.growing)) {
    const lacking = heightOf(cell) - sum(heights, cell.row, endRow(cell, measured));
    if (lacking > 0) heights[growing] += lacking;
  }
  return heights;
}

export function tableHeight(measured: MeasuredTable, widths: readonly Twips[], heightOf?: CellHeight): Twips {
  return sum(rowHeights(measured, widths, heightOf)) + measured.extraHeight;
}
