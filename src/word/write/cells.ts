import type { Table } from "../../table/table";
import { optional } from "../read/queries";

/** Word's object for a cell, by the reader's indexes; undefined for one that Word does not list. */
type CellAt = (row: number, cell: number) => Word.TableCell | undefined;

/**
 * Word may or may not count the cells that continue a merge, and loading their `cellIndex` is reported to throw. So
 * each row's cells are listed and counted, if any is merged.
 */
export async function addressCells(context: Word.RequestContext, table: Word.Table, model: Table): Promise<CellAt> {
  if (!model.rows.some(({ cells }) => cells.some(({ covered }) => covered)))
    return (row, cell) => table.getCell(row, cell);

  const listed = await optional(async () => {
    const rows = table.rows.load("items/cellCount");
    await context.sync();
    return rows.items.map(({ cellCount }) => cellCount);
  });
  return (row, cell) => {
    const { cells } = model.rows[row];
    if (listed?.[row] === cells.length) return table.getCell(row, cell);
    // A Word that can't list rows for their merged cells is taken to treat each merge as one cell.
    return cells[cell].covered
      ? undefined
      : table.getCell(row, cells.slice(0, cell).filter(({ covered }) => !covered).length);
  };
}
