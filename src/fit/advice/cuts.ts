import { message } from "../../messages/message";
import { sum, type Twips } from "../../units";
import { cheapestCut } from "../../text/table/cuts";
import { rowHeights } from "../../text/table/layout";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import { REAL_GAIN } from "../constraints/safety-margin";
import { widthOf } from "../constraints/span-widths";
import type { CutAdvice } from "./advice";

/** The cells of each run of rows that no merge crosses. A cut changes the height of its own band only. */
function bands(cells: MeasuredCell[]): { first: number; end: number; members: MeasuredCell[] }[] {
  const found: ReturnType<typeof bands> = [];
  for (const cell of cells) {
    if (cell.row >= (found.at(-1)?.end ?? 0)) found.push({ first: cell.row, end: cell.row, members: [] });
    const band = found[found.length - 1];
    band.end = Math.max(band.end, cell.row + cell.cell.rowSpan);
    band.members.push(cell);
  }
  return found;
}

/** The cells that alone hold their rows tall, each with the fewest characters that would help; cheapest first. */
export function cutAdvice(measured: MeasuredTable, widths: Twips[]): CutAdvice[] {
  const advice: CutAdvice[] = [];
  for (const { first, end, members } of bands(measured.cells)) {
    const cells = members.map((cell) => ({ ...cell, row: cell.row - first }));
    const band = { ...measured, rows: measured.rows.slice(first, end), cells };
    const heights = new Map(cells.map((cell, index) => [cell, members[index].heightAt(widthOf(cell, widths))]));
    const rows = rowHeights(band, widths, (cell) => heights.get(cell)!);

    cells.forEach((cell, index) => {
      if (cell.blank || heights.get(cell)! < sum(rows, cell.row, cell.row + cell.cell.rowSpan)) return;
      const cut = cheapestCut(members[index], widthOf(cell, widths));
      if (!cut) return;
      const saves =
        sum(rows) - sum(rowHeights(band, widths, (other) => (other === cell ? cut.height : heights.get(other)!)));
      if (saves < REAL_GAIN) return;
      const [row, { column }] = [first + cell.row, cell.cell];
      const code = saves < heights.get(cell)! - cut.height ? "cut/part-of-line" : "cut/line";
      advice.push({
        row,
        column,
        cell: cell.index,
        paragraph: cut.paragraph,
        characters: cut.characters,
        saves,
        message: message(code, { row: row + 1, column: column + 1, characters: cut.characters }),
      });
    });
  }
  return advice.sort((a, b) => a.characters - b.characters || b.saves - a.saves);
}
