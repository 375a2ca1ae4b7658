// How a table falls on pages. A "sheet" here is one text column of one page.
import { sum, type Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import type { MeasuredCell, MeasuredTable, Pagination } from "../table/measured";
import { type Furniture, measureFurniture } from "./page-furniture";
import { cellFragments, heightOnPage } from "./fragments";
import { cellWidth, endRow, rowHeights } from "../table/row-heights";

interface Place {
  sheet: number;
  y: Twips;
}

/** The table is taken to start at the top of a page, under its caption. */
export function paginate(measured: MeasuredTable, widths: readonly Twips[], fonts: FontLibrary): Pagination {
  const furniture = measureFurniture(measured.table, fonts);
  const { bodyHeight: pageHeight, above, below, footnotes } = furniture;
  const heights = heightsOnPage(measured, widths);
  const notes = footnotes.size > 0 ? sum([...footnotes.values()]) + furniture.separator : 0;
  const whole = above + sum(heights) + measured.extraHeight + below + notes;
  if (whole <= pageHeight) return { pages: 1, breaks: [], lastPageHeight: whole, pageHeight };

  const { end, sheetBreaks } = new Flow(measured, widths, heights, furniture).run();
  const columns = Math.max(1, measured.table.room.textColumns);
  const lastHeight = end.y + measured.extraHeight;
  return {
    pages: Math.floor(end.sheet / columns) + 1,
    breaks: asDrawn(
      sheetBreaks.filter((_, sheet) => (sheet + 1) % columns === 0),
      heights,
      rowHeights(measured, widths),
    ),
    // Text columns count as shares of their page.
    lastPageHeight: Math.round(((end.sheet % columns) * pageHeight + Math.min(lastHeight, pageHeight)) / columns),
    pageHeight,
  };
}

function heightsOnPage(measured: MeasuredTable, widths: readonly Twips[]): Twips[] {
  return rowHeights(measured, widths, (cell) => heightOnPage(cell, cellWidth(cell, widths)));
}

/** Turns ascending depths among rows with their reserves into depths among the rows as they are drawn. */
function asDrawn(depths: Twips[], reserved: Twips[], drawn: Twips[]): Twips[] {
  let [row, top, drawnTop] = [0, 0, 0];
  return depths.map((depth) => {
    for (; row < drawn.length && top + reserved[row] <= depth; row++) {
      top += reserved[row];
      drawnTop += drawn[row];
    }
    return drawnTop + Math.min(depth - top, drawn[row] ?? 0);
  });
}

class Flow {
  /** Where rows must end: the border under the last needs room on every sheet. */
  private readonly foot: Twips;
  private readonly headerRows: number;
  /** Height of the header rows, as repeated. */
  private readonly repeated: Twips;
  private readonly startingIn: MeasuredCell[][];
  private readonly endingIn: MeasuredCell[][];
  /** Each row's height without what merged cells add. */
  private readonly ownHeights: Twips[];
  private readonly rowStarts: Place[] = [];
  /** Where the table stopped on each sheet that it has left. */
  private readonly sheetEnds: Twips[] = [];
  private readonly sheetBreaks: Twips[] = [];
  private at: Place;

  constructor(
    private readonly measured: MeasuredTable,
    private readonly widths: readonly Twips[],
    private readonly heights: Twips[],
    private readonly furniture: Furniture,
  ) {
    const { rows } = measured.table;
    this.foot = Math.max(furniture.bodyHeight - measured.extraHeight, furniture.bodyHeight / 2);
    this.headerRows = Math.max(
      0,
      rows.findIndex((row) => !row.header && !row.absent),
    );
    // Header rows that would fill a page are not repeated.
    const header = sum(heights, 0, this.headerRows);
    this.repeated = header < this.foot * 0.9 ? header : 0;
    this.startingIn = rows.map(() => []);
    this.endingIn = rows.map(() => []);
    for (const cell of measured.cells) {
      this.startingIn[cell.row].push(cell);
      this.endingIn[endRow(cell, measured) - 1].push(cell);
    }
    const single = measured.cells.filter(({ cell }) => cell.rowSpan === 1);
    this.ownHeights =
      single.length < measured.cells.length ? heightsOnPage({ ...measured, cells: single }, widths) : heights;
    this.at = { sheet: 0, y: 0 };
  }

  run(): { end: Place; sheetBreaks: Twips[] } {
    const { heights, furniture } = this;
    let depth = 0;
    let notedSheet = -1;
    this.pour(furniture.above, depth);
    for (let row = 0; row < heights.length; row++) {
      if (this.mustMove(row)) this.turn(depth, row >= this.headerRows);
      this.place(row, depth);
      depth += heights[row];
      // Footnotes stand at the foot of the page, but take as much from it here.
      const notes = furniture.footnotes.get(row);
      if (notes === undefined) continue;
      this.pour(notes + (notedSheet === this.at.sheet ? 0 : furniture.separator), depth);
      notedSheet = this.at.sheet;
    }
    this.pour(furniture.below, depth);
    return { end: this.at, sheetBreaks: this.sheetBreaks };
  }

  private turn(depth: Twips, repeatHeader = true): void {
    this.sheetEnds.push(this.at.y);
    this.sheetBreaks.push(depth);
    this.at = { sheet: this.at.sheet + 1, y: repeatHeader ? this.repeated : 0 };
  }

  /** Adds a height that may be cut anywhere. */
  private pour(height: Twips, depth: Twips): void {
    let rest = height;
    while (rest > 0 && this.at.y + rest > this.foot) {
      rest -= Math.max(0, this.foot - this.at.y);
      this.turn(depth);
    }
    this.at = { sheet: this.at.sheet, y: this.at.y + rest };
  }

  private splits(row: number): boolean {
    const { table, rows } = this.measured;
    return !table.rows[row].cantSplit && row >= this.headerRows && rows[row].exact === undefined;
  }

  /** Word goes by the first paragraph of a row. The last row stays with a caption below it. */
  private keepsWithNext(row: number): boolean {
    if (row === this.heights.length - 1) return this.furniture.below > 0;
    const first = this.measured.table.rows[row]?.cells[0]?.blocks[0];
    return first?.kind === "paragraph" && first.format.keepNext;
  }

  /** Whether the row starts a new sheet: the least of it that can stand alone, or all that is kept with it, won't fit. */
  private mustMove(row: number): boolean {
    const { heights, foot, repeated, at } = this;
    const opensTable = at.sheet === 0 && row <= this.headerRows;
    if (opensTable || at.y <= repeated) return false;
    const room = foot - at.y;
    const notes = (r: number): Twips => {
      const height = this.furniture.footnotes.get(r);
      return height === undefined ? 0 : height + this.furniture.separator;
    };
    const opening = (r: number, space: Twips): Twips =>
      r === heights.length
        ? this.furniture.below
        : heights[r] + notes(r) <= space
          ? heights[r]
          : this.least(r) + notes(r);
    if (opening(row, room) > room) return true;
    // Only the first row of a chain can move it, and only if it would then fit.
    if (!this.keepsWithNext(row) || this.keepsWithNext(row - 1)) return false;
    let chain = 0;
    let next = row;
    while (next < heights.length && this.keepsWithNext(next) && chain <= foot) chain += heights[next] + notes(next++);
    const last = next === heights.length && next === row + 1;
    // A last row that can split takes only its end over to its caption.
    if (last && this.splits(row) && heights[row] > room) return false;
    return chain + opening(next, room - chain) > room;
  }

  /** The least height of a row's first part: every cell keeps a piece there. */
  private least(row: number): Twips {
    if (!this.splits(row)) return this.heights[row];
    let least = this.measured.rows[row].minimum;
    for (const cell of this.startingIn[row]) {
      least = Math.max(
        least,
        cell.frame.top + cellFragments(cell, cellWidth(cell, this.widths))[0] + cell.frame.bottom,
      );
    }
    return Math.min(least, this.heights[row]);
  }

  private place(row: number, depth: Twips): void {
    const start = (this.rowStarts[row] = this.at);
    const { exact, minimum } = this.measured.rows[row];
    const fits = start.y + this.ownHeights[row] <= this.foot;
    let end = { sheet: start.sheet, y: start.y + (fits ? this.ownHeights[row] : (exact ?? minimum)) };
    for (const cell of exact === undefined ? this.endingIn[row] : []) {
      if (fits && cell.cell.rowSpan === 1) continue;
      const cellEnd = this.follow(cell, this.rowStarts[cell.row]);
      if (cellEnd.sheet > end.sheet || (cellEnd.sheet === end.sheet && cellEnd.y > end.y)) end = cellEnd;
    }
    let done = 0;
    while (this.at.sheet < end.sheet) {
      done += Math.max(0, this.foot - this.at.y);
      this.at = { sheet: this.at.sheet, y: this.foot };
      // The row's last part is known exactly, and the parts before it from the room that they had.
      const before = this.at.sheet + 1 === end.sheet ? this.heights[row] - (end.y - this.repeated) : done;
      this.turn(depth + Math.max(0, Math.min(before, this.heights[row])));
    }
    this.at = end;
    // Word clips what can't be split and is taller than a page. Counting the excess is the cautious reading.
    if (end.y > this.foot) {
      this.at = { sheet: end.sheet, y: this.foot };
      this.pour(end.y - this.foot, depth + this.heights[row]);
    }
  }

  /** Where a cell's text ends. On each sheet it has its margins again. */
  private follow(cell: MeasuredCell, start: Place): Place {
    const { top, bottom } = cell.frame;
    const width = cellWidth(cell, this.widths);
    let { sheet, y } = start;
    const height = heightOnPage(cell, width);
    if (y + height <= (this.sheetEnds[sheet] ?? this.foot)) return { sheet, y: y + height };
    y += top;
    for (const fragment of cellFragments(cell, width)) {
      if (y + fragment + bottom > (this.sheetEnds[sheet] ?? this.foot) && y > this.repeated + top) {
        sheet++;
        y = this.repeated + top;
      }
      y += fragment;
    }
    return { sheet, y: y + bottom };
  }
}
