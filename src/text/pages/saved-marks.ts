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
      if (strip.mark !== "empty") ranOn = false;
      return;
    }
    const { rows, row } = strip;
    const inside = new Map<MeasuredCell, number[]>();
    let [opens, blank, split] = [false, true, false];
    for (const cell of rows.cellsIn(row)) {
      const { atStart, within } = marksIn(cell);
      opens ||= atStart && !ranOn && blank;
      blank &&= cell.blank;
      split ||= within;
      // A mark inside a merged cell does not tell at which of its rows the page ended.
      if (within && cell.cell.rowSpan === 1) {
        inside.set(
          cell,
          rows.stripsOf(cell).flatMap(({ mark }, at) => (mark === "saved" && at > 0 ? at : [])),
        );
      }
    }
    ranOn = split;
    if (opens) marks.push({ cursor: { index } });
    const longest = [...inside].reduce(
      (a, b) => (b[1].length > (a?.[1].length ?? 0) ? b : a),
      undefined as [MeasuredCell, number[]] | undefined,
    );
    longest?.[1].forEach((_, page) => {
      const placed = new Map(
        rows.cellsAcross(row).map((cell) => [cell, inside.get(cell)?.[page] ?? rows.stripsOf(cell).length]),
      );
      marks.push({ cursor: { index, open: { placed, split: true } }, cell: longest[0] });
    });
  });
  return marks;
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
