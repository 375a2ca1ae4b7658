// A long title across several columns could save lines by stretching them far past what they hold. So it may use the
// width that they have now, or that their own text can fill, and what it would save beyond that doesn't count.
import type { MeasuredCell } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { withSafetyMargin } from "../constraints/safety-margin";
import { leastWidths, runOf, spanOf, widest } from "../constraints/span-widths";
import type { PresentTable } from "../present-table";

/** The most width that each title, group heading or note across columns may ask for. */
export function titleWidths(subject: PresentTable): Map<MeasuredCell, Twips> {
  const { table, cells } = subject;
  const isTitle = (cell: MeasuredCell): boolean => {
    const row = table.rows[cell.row];
    const standsApart = cell.row === 0 || row.header || row.cells.length === 1;
    return standsApart && cell.cell.columnSpan > 1 && subject.columnsIn(runOf(cell)) > 1;
  };
  const titles = cells.filter((cell) => isTitle(cell) && cell.unwrappedWidth > subject.present(cell));
  if (titles.length === 0 || subject.afresh) return new Map();
  const own = cells
    .filter((cell) => !isTitle(cell))
    .map((cell) => spanOf(cell, withSafetyMargin(cell, cell.unwrappedWidth)));
  const filled = leastWidths(widest(own), { min: table.grid.map(() => 0), max: table.grid.map(() => Infinity) });
  return new Map(
    titles.map((cell) => {
      const { from, to } = runOf(cell);
      return [cell, Math.max(subject.present(cell), sum(filled, from, to))];
    }),
  );
}
