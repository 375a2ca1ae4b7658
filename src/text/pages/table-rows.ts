// A table at given widths, as strips: how tall each row is, and what is left of it when a page ends inside it.
import type { Block, Row } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { MeasuredCell, MeasuredTable } from "../table/measured";
import { cellWidth, endRow, rowHeights } from "../table/row-heights";
import type { OpenCells } from "./cursor";
import { addLines, type NoteArea } from "./lines";
import { joinNotes, leastRoom, type Notes, Strip, takesMark } from "./strip";

/** The share by which a row's height may be off if the table's widths had to be worked out. */
const UNSETTLED_WIDTHS = 0.05;

export class RowStrip extends Strip {
  constructor(
    readonly rows: TableRows,
    readonly row: number,
  ) {
    super(rows.heights[row]);
  }
}

/** Where the part of a cell that is on this page begins: at the top of its first row, or of the page's first. */
export type CellTop = (cell: MeasuredCell) => Twips;

export class TableRows {
  readonly heights: Twips[];
  readonly strips: RowStrip[];
  readonly width: Twips;
  readonly headerRows: number;
  readonly headerHeight: Twips;
  /** Each row asks to be kept with the next. */
  readonly keptTogether: boolean;
  /** Each row's height without what merged cells add. */
  private readonly ownHeights: Twips[];
  private readonly startingIn: MeasuredCell[][];
  /** The merged cells that reach down into each row from above. */
  private readonly reaching: MeasuredCell[][];
  /** Running totals, so that a long table or cell is not added up again for each page. */
  private tops?: Twips[];
  private readonly cellTops = new Map<MeasuredCell, Twips[]>();
  private readonly cellStrips = new Map<MeasuredCell, Strip[]>();

  constructor(
    readonly measured: MeasuredTable,
    private readonly widths: readonly Twips[],
    private readonly area: NoteArea,
  ) {
    const { rows, room, settings, grid, widthsAre } = measured.table;
    this.heights = rowHeights(measured, widths);
    this.width = sum(widths);
    this.headerRows = Math.max(
      0,
      rows.findIndex((row) => !row.header && !row.absent),
    );
    this.headerHeight = sum(this.heights, 0, this.headerRows);
    this.startingIn = rows.map(() => []);
    this.reaching = rows.map(() => []);
    for (const cell of measured.cells) {
      this.startingIn[cell.row].push(cell);
      for (let row = cell.row + 1; row < endRow(cell, measured); row++) this.reaching[row].push(cell);
    }
    const single = measured.cells.filter(({ cell }) => cell.rowSpan === 1);
    this.ownHeights =
      single.length < measured.cells.length ? rowHeights({ ...measured, cells: single }, widths) : this.heights;

    this.keptTogether = rows.length > 1 && rows.slice(0, -1).every((row) => row.absent || keepsWithNext(row));
    let keepNext = room.above.at(-1)?.format.keepNext ?? false;
    this.strips = rows.map((row, index) => {
      const strip = new RowStrip(this, index);
      if (widths === grid && widthsAre !== "recorded") strip.doubt = UNSETTLED_WIDTHS;
      // A row that is absent passes on what the one before it asked for.
      if (!row.absent) keepNext = keepsWithNext(row);
      // Since Word 2013 there is no header row at the foot of a page by itself.
      strip.keepNext = keepNext || (index < this.headerRows && settings.compatibilityMode >= 15);
      strip.startsPage = !row.absent && row.pageBreakBefore;
      const [first] = this.startingIn[index];
      const opening = first?.index === 0 ? first.flow.paragraphs[0] : undefined;
      strip.mark = opening?.text && !opening.source.losesPageMark ? "possible" : "lost";
      for (const cell of this.startingIn[index]) {
        strip.doubt = Math.max(strip.doubt, cell.doubt);
        if (!hasFootnote(cell.cell.blocks)) continue;
        for (const { notes } of this.stripsOf(cell)) strip.notes = joinNotes(strip.notes, notes);
      }
      return strip;
    });
  }

  cellsIn(row: number): MeasuredCell[] {
    return this.startingIn[row];
  }

  /** A cell's lines, and the rows of the tables inside it. */
  stripsOf(cell: MeasuredCell): Strip[] {
    let strips = this.cellStrips.get(cell);
    if (!strips) this.cellStrips.set(cell, (strips = this.cut(cell)));
    return strips;
  }

  /** The height of a row that starts at `y`, on a page where `open` cells go on from the page before. */
  heightAt(row: number, y: Twips, topOf: CellTop, open: OpenCells, resumed: boolean): Twips {
    const { measured } = this;
    if (measured.rows[row].exact !== undefined) return this.heights[row];
    const running = this.reaching[row].some((cell) => open.placed.has(cell));
    if (!resumed && !running && !this.startingIn[row].some((cell) => open.placed.has(cell))) return this.heights[row];
    let height = resumed ? 0 : this.ownHeights[row];
    for (const cell of this.cellsAcross(row)) {
      if (endRow(cell, measured) === row + 1) height = Math.max(height, topOf(cell) + this.rest(cell, open) - y);
    }
    return height;
  }

  /** The footnotes of what is left of a row. */
  notesLeft(row: number, open: OpenCells): Notes | undefined {
    let left: Notes | undefined;
    for (const cell of this.strips[row].notes ? this.startingIn[row] : []) {
      for (const { notes } of this.stripsOf(cell).slice(open.placed.get(cell))) left = joinNotes(left, notes);
    }
    return left;
  }

  /** What goes on to the next page, if this one ends at `foot`, above `row`. */
  breakAbove(row: number, foot: Twips, topOf: CellTop, open: OpenCells | undefined): OpenCells | undefined {
    if (this.reaching[row].length === 0) return undefined;
    const placed = new Map<MeasuredCell, number>();
    for (const cell of this.reaching[row]) {
      placed.set(cell, this.fill(cell, open?.placed.get(cell) ?? 0, foot - topOf(cell)).to);
    }
    return { placed, split: false };
  }

  /**
   * Splits a row that starts at `y`, or gives nothing if it can't be split there: each of its cells must keep a line.
   * `forced`: the page has nothing else, so keep rules give way. `notes` are the page's footnotes so far.
   */
  split(
    row: number,
    { y, foot, forced, notes }: { y: Twips; foot: Twips; forced: boolean; notes: Notes | undefined },
    topOf: CellTop,
    open: OpenCells | undefined,
    resumed: boolean,
  ): { open: OpenCells; notes?: Notes } | undefined {
    const { exact, minimum } = this.measured.rows[row];
    const whole =
      this.measured.table.rows[row].cantSplit ||
      row < this.headerRows ||
      (!resumed && y + minimum + leastRoom(notes) > foot);
    if (exact !== undefined || (whole && !forced)) return undefined;
    const placed = new Map<MeasuredCell, number>();
    let unfinished = false;
    let advanced = false;
    for (const cell of this.cellsAcross(row)) {
      const from = open?.placed.get(cell) ?? 0;
      const part = this.fill(cell, from, foot - topOf(cell), forced, notes);
      const count = this.stripsOf(cell).length;
      if (part.to === 0 && count > 0 && cell.row === row) return undefined;
      placed.set(cell, part.to);
      notes = part.notes;
      advanced ||= part.to > from;
      unfinished ||= part.to < count && endRow(cell, this.measured) === row + 1;
    }
    if (!advanced || !unfinished) return undefined;
    const unmarked = [...placed].every(([cell, to]) => !takesMark(this.stripsOf(cell)[to]));
    return { open: { placed, split: true, unmarked }, notes };
  }

  /** How far down the table, as it is drawn in one piece, a page begins. */
  depth(row: number, open: OpenCells | undefined): Twips {
    const top = (this.tops ??= runningTotals(this.heights))[row];
    if (!open?.split) return top;
    const ending = this.cellsAcross(row).filter((cell) => endRow(cell, this.measured) === row + 1);
    const rest = Math.max(0, ...ending.map((cell) => this.rest(cell, open)));
    return top + Math.max(0, this.heights[row] - rest);
  }

  cellsAcross(row: number): MeasuredCell[] {
    return this.reaching[row].concat(this.startingIn[row]);
  }

  /** The height that a cell still needs. On each page it has its margins again. */
  private rest(cell: MeasuredCell, open: OpenCells): Twips {
    const from = open.placed.get(cell) ?? 0;
    if (from === 0) return cell.heightAt(cellWidth(cell, this.widths));
    const strips = this.stripsOf(cell);
    if (from >= strips.length) return 0;
    if (!this.cellTops.has(cell)) this.cellTops.set(cell, runningTotals(strips.map(({ gap, height }) => gap + height)));
    const tops = this.cellTops.get(cell)!;
    return cell.frame.top + tops[strips.length] - tops[from] - strips[from].gap + cell.frame.bottom;
  }

  /** How far a cell gets in `room`, from one of its strips on. */
  private fill(
    cell: MeasuredCell,
    from: number,
    room: Twips,
    forced = false,
    notes?: Notes,
  ): { to: number; notes?: Notes } {
    const strips = this.stripsOf(cell);
    let best = { to: from, notes };
    let height = cell.frame.top + cell.frame.bottom;
    for (let i = from; i < strips.length; i++) {
      const strip = strips[i];
      height += (i === from ? strip.topGap : strip.gap) + strip.height;
      const more = joinNotes(notes, strip.notes);
      if (height - strip.overhang + leastRoom(more) > room) {
        return forced && best.to === from ? { to: Math.max(i, from + 1), notes } : best;
      }
      notes = more;
      if (!strip.keepNext) best = { to: i + 1, notes };
    }
    return { to: strips.length, notes };
  }

  /** A row of a nested table, cut where its tallest cell can be. */
  private slices(row: number): Strip[] {
    const { height, notes } = this.strips[row];
    const cells = this.startingIn[row];
    const heightOf = (cell: MeasuredCell): Twips => cell.heightAt(cellWidth(cell, this.widths));
    const tallest = cells.find((cell) => cell.cell.rowSpan === 1 && heightOf(cell) === height);
    const splits = tallest && !this.measured.table.rows[row].cantSplit && this.measured.rows[row].exact === undefined;
    const lines = splits ? this.stripsOf(tallest) : [];
    const slices = lines.length > 1 ? lines.map((line) => line.with({ notes: undefined })) : [new Strip(0)];
    // The first takes the cell's margins, the row's footnotes, and a mark at the start of the row.
    slices[0].gap = slices[0].topGap = 0;
    slices[0].height += height - sum(slices.map((slice) => slice.gap + slice.height));
    slices[0].notes = notes;
    slices[0].mark = cells[0]?.flow.paragraphs[0]?.source.pageMarks?.[0] === 0 ? "saved" : this.strips[row].mark;
    return slices;
  }

  private cut(cell: MeasuredCell): Strip[] {
    const { flow, frame, inset } = cell;
    const width = cellWidth(cell, this.widths);
    if (cell.cell.vertical) return [new Strip(cell.heightAt(width) - frame.top - frame.bottom)];
    const strips: Strip[] = [];
    for (const { content, above } of flow.items) {
      const first = strips.length;
      if (content.kind === "paragraph") {
        addLines(strips, content, Math.floor(width) - inset, above, this.area, flow.context);
      } else {
        const inner = new TableRows(content.measured, content.measured.table.grid, this.area);
        for (const { row } of inner.strips) for (const strip of inner.slices(row)) strips.push(strip);
        strips[first].gap = above;
        strips[strips.length - 1].height += content.measured.extraHeight;
      }
    }
    if (strips.length === 0) return strips;
    strips[0].topGap = strips[0].gap;
    strips[strips.length - 1].height += flow.below;
    return strips;
  }
}

/** Word goes by the first paragraph of a row. */
function keepsWithNext({ cells }: Row): boolean {
  const first = cells[0]?.blocks[0];
  return first?.kind === "paragraph" && first.format.keepNext;
}

function hasFootnote(blocks: Block[]): boolean {
  return blocks.some((block) =>
    block.kind === "table"
      ? block.rows.some(({ cells }) => cells.some((cell) => hasFootnote(cell.blocks)))
      : block.inlines.some((inline) => inline.kind === "text" && inline.footnote),
  );
}

/** The sum of all values before each index, and then of them all. */
function runningTotals(values: number[]): number[] {
  const totals = [0];
  for (const value of values) totals.push(totals[totals.length - 1] + value);
  return totals;
}
