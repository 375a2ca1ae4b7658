// Where Word says that pages began. It leaves a mark at the first text that stands on another page than the text before
// it, so a page that opens with an empty paragraph or cell may have none. And in a row that is split, each cell that
// runs on has one, with an echo at the start of the next cell, where the text goes back to the earlier page.
import type { MeasuredCell } from "../table/measured";
import type { Cursor } from "./cursor";
import type { Strip } from "./strip";
import { RowStrip } from "./table-rows";

export interface SavedMark {
  cursor: Cursor;
  /** In a split row, the cell that the mark is told by. */
  cell?: MeasuredCell;
}

export function savedMarks(strips: Strip[]): SavedMark[] {
  const marks: SavedMark[] = [];
  /** The row before ran on to another page, so a mark right after it is an echo. */
  let ranOn = false;
  strips.forEach((strip, index) => {
    if (!(strip instanceof RowStrip)) {
      if (strip.mark === "saved" && !ranOn) marks.push({ cursor: { index } });
      ranOn = false;
      return;
    }
    const cells = strip.rows.cellsIn(strip.row);
    const firstText = cells.find((cell) => !cell.blank || hasMark(cell));
    if (!ranOn && firstText && marksIn(firstText).atStart) marks.push({ cursor: { index } });
    const running = cells.filter((cell) => marksIn(cell).within);
    ranOn = running.length > 0;
    if (ranOn) for (const mark of splitsOf(strip, index, running)) marks.push(mark);
  });
  return marks;
}

/** Where a row was split, by the cells that ran on. The one with the most marks tells how often. */
function splitsOf({ rows, row }: RowStrip, index: number, running: MeasuredCell[]): SavedMark[] {
  const splits = new Map<MeasuredCell, number[]>();
  let longest: MeasuredCell | undefined;
  // A mark inside a merged cell does not tell at which of its rows the page ended.
  for (const cell of running.filter((each) => each.cell.rowSpan === 1)) {
    const marked = rows.stripsOf(cell).flatMap(({ mark }, at) => (mark === "saved" && at > 0 ? at : []));
    splits.set(cell, marked.length > 0 ? marked : [1]);
    if (!longest || splits.get(cell)!.length > splits.get(longest)!.length) longest = cell;
  }
  return (longest ? splits.get(longest)! : []).map((_, page) => {
    const placed = new Map<MeasuredCell, number>();
    for (const cell of rows.cellsAcross(row)) placed.set(cell, splits.get(cell)?.[page] ?? rows.stripsOf(cell).length);
    return { cursor: { index, open: { placed, split: true } }, cell: longest };
  });
}

function marksIn({ flow }: MeasuredCell): { atStart: boolean; within: boolean } {
  const found = { atStart: false, within: false };
  flow.items.forEach(({ content }, item) => {
    if (content.kind === "table") found.within ||= content.measured.cells.some(hasMark);
    else
      for (const offset of content.source.pageMarks ?? [])
        found[item === 0 && offset === 0 ? "atStart" : "within"] = true;
  });
  return found;
}

function hasMark(cell: MeasuredCell): boolean {
  const { atStart, within } = marksIn(cell);
  return atStart || within;
}

/** Negative if a cursor lies before a mark, and positive if it lies after. */
export function compare({ index, open }: Cursor, { cursor, cell }: SavedMark): number {
  // A row that runs on may have lost its mark, and still have an echo after it.
  if (!cell && open?.unmarked && index + 1 === cursor.index) return 0;
  if (index !== cursor.index) return index - cursor.index;
  if (!cell) return open?.split ? 1 : 0;
  return (open?.split ? (open.placed.get(cell) ?? 0) : 0) - cursor.open!.placed.get(cell)!;
}
