// Starts a table, with its caption, on the next page. It changes keep rules, and no height.
import { message } from "../../messages/message";
import type { Paragraph, ParagraphFormat } from "../paragraph";
import type { Row, Table } from "../table";
import type { LeverOptions, LeverRule } from "./lever";

export interface Move {
  by: LeverOptions["moveBy"];
  /** "Keep with next" holds the caption and this many leading rows on one page. */
  rows: number;
}

export const MOVE: LeverRule<Pick<Move, "by">> = {
  settings: (_, { moveBy }) => [{ by: moveBy }],
  describe: (pulled) => pulled.map(({ setting }) => message(`change/move-${setting.by}`)),
};

/** How many of the leading rows may not split, and how many are kept with what follows them. */
export function keptRows({ rows, room }: Table, move: Move): { whole: number; withNext: number } {
  const holdsCaptionBelow = move.rows === rows.length && room.below.length > 0;
  return { whole: move.rows, withNext: holdsCaptionBelow ? move.rows : move.rows - 1 };
}

/** The table as it reads once `move` has been written. No height changes, so it need not be measured again. */
export function moveTable(table: Table, move: Move): Table {
  const { rows, room } = table;
  if (move.by === "break") {
    const [caption, ...rest] = room.above;
    if (!caption) return { ...table, rows: [{ ...rows[0], pageBreakBefore: true }, ...rows.slice(1)] };
    return { ...table, room: { ...room, above: [formatted(caption, { pageBreakBefore: true }), ...rest] } };
  }
  const { whole, withNext } = keptRows(table, move);
  const kept = (row: Row, index: number): Row => {
    if (index >= whole) return row;
    return { ...(index < withNext ? keptWithNext(row) : row), cantSplit: true };
  };
  const above = room.above.map((paragraph) => formatted(paragraph, { keepNext: true }));
  return { ...table, rows: rows.map(kept), room: { ...room, above } };
}

function keptWithNext(row: Row): Row {
  const cells = row.cells.map((cell) => ({
    ...cell,
    blocks: cell.blocks.map((block) => (block.kind === "paragraph" ? formatted(block, { keepNext: true }) : block)),
  }));
  return { ...row, cells };
}

function formatted(paragraph: Paragraph, change: Partial<ParagraphFormat>): Paragraph {
  return { ...paragraph, format: { ...paragraph.format, ...change } };
}
