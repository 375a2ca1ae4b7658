import { message } from "../../messages/message";
import { visibleColumns } from "../../table/columns";
import { cheapestCut } from "../../text/table/cuts";
import type { MeasuredTable } from "../../text/table/measured";
import { cellWidth } from "../../text/table/row-heights";
import type { Twips } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { CutAdvice } from "./advice";
import { greatestSavings } from "./savings";

/** For a cell's first grid column, the column that a reader would say it starts in. */
function readersColumns({ table }: MeasuredTable): (gridColumn: number) => number {
  const x = [0];
  for (const width of table.grid) x.push(x[x.length - 1] + width);
  const starts = visibleColumns(table).map(({ from }) => x[from]);
  const nearest = x.map((edge) => {
    const distances = starts.map((start) => Math.abs(start - edge));
    return distances.indexOf(Math.min(...distances));
  });
  return (gridColumn) => nearest[gridColumn];
}

/** The cells that alone hold their rows tall, each with the fewest characters that would help; cheapest first. */
export function cutAdvice(measured: MeasuredTable, widths: Twips[]): CutAdvice[] {
  const savings = greatestSavings(measured, widths);
  const columnOf = readersColumns(measured);
  const advice: CutAdvice[] = [];
  measured.cells.forEach((cell, index) => {
    const width = cellWidth(cell, widths);
    const cut = cell.blank || savings[index] < REAL_GAIN ? undefined : cheapestCut(cell, width);
    if (!cut) return;
    const lost = cell.heightAt(width) - cut.height;
    const saves = Math.min(lost, savings[index]);
    if (saves < REAL_GAIN) return;
    const [{ row }, column, { paragraph, characters }] = [cell, columnOf(cell.cell.column), cut];
    // Each cell's height is rounded, so a line may come out a twip short.
    const code = saves < lost - 1 ? "cut/part-of-line" : "cut/line";
    const words = message(code, { row: row + 1, column: column + 1, characters });
    advice.push({ row, column, cell: cell.index, paragraph, characters, saves, message: words });
  });
  return advice.sort((a, b) => a.characters - b.characters || b.saves - a.saves);
}
