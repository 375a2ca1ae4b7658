// Finds Word's object for a cell. Word may or may not count the cells that continue a merge, and loading their
// `cellIndex` is reported to throw, so where it matters each row's cells are counted.
import { askOne, optional } from "../read/ask";
import type { LocatedTable } from "../read/reader";

/** By the reader's indexes. */
export interface CellPlace {
  row: number;
  cell: number;
}

/** Undefined for a cell that Word does not list. A resize spoils cell objects, so each call fetches a new one. */
type CellAt = (place: CellPlace) => Word.TableCell | undefined;

/** The function that it returns is good for `places`. */
export async function addressCells({ reader, nest, reading }: LocatedTable, places: CellPlace[]): Promise<CellAt> {
  const table = nest.at(-1)!;
  const { rows } = reading.table!;
  const coveredUpTo = ({ row, cell }: CellPlace): number =>
    rows[row].cells.slice(0, cell + 1).filter(({ covered }) => covered).length;
  if (!places.some(coveredUpTo)) return ({ row, cell }) => table.getCell(row, cell);

  const counts = await askOne(
    reader.context,
    optional(() => {
      const listed = table.rows.load("items/cellCount");
      return () => listed.items.map(({ cellCount }) => cellCount);
    }),
  );
  return (place) => {
    const { row, cell } = place;
    if (counts?.[row] === rows[row].cells.length) return table.getCell(row, cell);
    // A Word that can't list rows for their merged cells is taken to treat each merge as one cell.
    return rows[row].cells[cell].covered ? undefined : table.getCell(row, cell - coveredUpTo(place));
  };
}
