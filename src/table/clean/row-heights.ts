// Minimum row heights that were right for other widths, or for a spreadsheet or a PDF, and now only hold a row tall.
import type { Cell, Table } from "../table";
import { drawnCells } from "./writing-room";

/** The rows whose minimum height can go. An exact height is a design, and stays. */
export function staleHeights({ rows }: Table, forWriting: boolean[]): number[] {
  const needed = [...forWriting];
  rows.forEach((row, r) => {
    for (const cell of drawnCells(row)) if (restsOnHeight(cell)) needed.fill(true, r, r + cell.rowSpan);
  });
  return rows.flatMap(({ height, absent }, r) => (height.rule === "atLeast" && !absent && !needed[r] ? r : []));
}

/** The row's height is the length of vertical text's lines, and all the room that a floating shape has. */
function restsOnHeight({ vertical, blocks }: Cell): boolean {
  return (
    vertical ||
    blocks.some((block) => block.kind === "paragraph" && block.inlines.some(({ kind }) => kind === "floating"))
  );
}
