// Word saves a `w:lastRenderedPageBreak` where it ended each page. The rows between two marks were on one page, so
// heights that make them taller than a page are not Word's.
import type { WordFile } from "../../src/ooxml/document";
import { rowsOf } from "../../src/ooxml/structure";
import { sum, toPoints } from "../../src/units";

/** Rows from `from` up to `to`, and the height of their page's body in points. */
interface PageInWord {
  from: number;
  to: number;
  room: number;
}

/** A row with a mark may have been split, so it counts on neither page. */
export function pagesInWord(file: WordFile, table: number): PageInWord[] {
  const room = toPoints(file.tables[table].table!.room.pageHeight);
  const marked = rowsOf(file.element([table])).flatMap((row, index) =>
    row.count("lastRenderedPageBreak") ? index : [],
  );
  return marked
    .slice(1)
    .map((to, index) => ({ from: marked[index] + 1, to, room }))
    .filter(({ from, to }) => from < to);
}

/** A line for each page that rows of these heights would not fit on. */
export function overfullPages(name: string, pages: PageInWord[], rowHeights: number[]): string[] {
  return pages.flatMap(({ from, to, room }) => {
    const height = sum(rowHeights, from, to);
    return height > room ? `${name}, rows ${from} to ${to - 1}: ${height.toFixed(0)} pt in ${room.toFixed(0)}` : [];
  });
}
