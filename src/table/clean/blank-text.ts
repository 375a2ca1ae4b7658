// HTML and PDF converters pad a cell with paragraphs of spaces, and generators end its text with line breaks. These look
// like empty paragraphs, but they are text, which is never edited. This trims a copy, to see what that would save.
import type { Block, Cell, Table } from "../table";
import { blankLines, isBlank } from "./blank-lines";
import { rowsForWriting } from "./writing-room";

/** The table without any blank line at the ends of its cells, and how many of those cleaning would have to leave. */
export function withoutBlankText(table: Table): { table: Table; lines: number } | undefined {
  const forWriting = rowsForWriting(table);
  let lines = 0;
  const trim = (cell: Cell): Cell => {
    if (cell.covered || cell.vertical) return cell;
    const cleaned = new Set(blankLines(cell));
    const left = cell.blocks.filter((_, at) => !cleaned.has(at));
    const own = trimmed(left);
    lines += own.lines;
    return own.lines + cleaned.size > 0 ? { ...cell, blocks: own.blocks } : cell;
  };
  const rows = table.rows.map((row, r) => (forWriting[r] ? row : { ...row, cells: row.cells.map(trim) }));
  return lines > 0 ? { table: { ...table, rows, withMarkup: undefined }, lines } : undefined;
}

function trimmed(blocks: Block[]): { blocks: Block[]; lines: number } {
  const holdsSpaces = (block: Block): boolean =>
    block.kind === "paragraph" && block.inlines.length > 0 && isBlank(block);
  let [from, to] = [0, blocks.length];
  while (to > 1 && holdsSpaces(blocks[to - 1]) && blocks[to - 2].kind === "paragraph") to--;
  while (from < to - 1 && holdsSpaces(blocks[from])) from++;
  const kept = blocks.slice(from, to);
  const last = kept.at(-1);
  let breaks = 0;
  if (last?.kind === "paragraph") {
    while (last.inlines.at(-1 - breaks)?.kind === "break") breaks++;
    if (breaks > 0) kept[kept.length - 1] = { ...last, inlines: last.inlines.slice(0, -breaks) };
  }
  return { blocks: kept, lines: blocks.length - kept.length + breaks };
}
