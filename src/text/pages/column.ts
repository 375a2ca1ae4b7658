// Fills one text column from a galley. It goes on until a strip does not fit, then falls back to the last place where
// the keep rules allow a break. That one rule serves widows, "keep lines together" and "keep with next" alike.
import type { TextColumn } from "../../table/flow";
import type { Anchor, Paragraph } from "../../table/paragraph";
import { sum, type Twips } from "../../units";
import type { Cursor, OpenCells, Positions } from "./cursor";
import { findRoom, floatTop, type Paper, type Room, type Zone, zoneOf } from "./floats";
import { joinNotes, leastRoom, type Notes, type Strip } from "./strip";
import { type CellTop, RowStrip, type TableRows } from "./table-rows";

export interface ColumnSpace {
  strips: Strip[];
  /** The index after the section's last strip. */
  end: number;
  positions: Positions;
  page: number;
  paper: Paper;
  column: TextColumn;
  top: Twips;
  foot: Twips;
  /** No other section stands above it on the page. */
  atTop: boolean;
  /** Nor does another column stand before it. */
  opensPage: boolean;
  /** The floats of the page, by what they come from. Those that are met are added. */
  zones: Map<object, Zone>;
  /** How many times taller a paragraph is at this width than in the galley. */
  stretch(paragraph: Paragraph, width: Twips): number;
}

export interface FilledColumn {
  next: Cursor;
  /** `full` also after a column break. */
  ended: "full" | "page" | "section";
  bottom: Twips;
  /** What its footnotes take, with their separator. */
  notes: Twips;
  /** Something was put in it that it has no room for. */
  overfull: boolean;
}

/** The narrowest gap beside a float that takes an empty line, and one that takes words. */
const LEAST_GAP = { empty: 360, text: 900 };
/** More floats than this on one page are piled on one another, and would only slow the search for room. */
const MOST_ZONES = 50;
/** Header rows that take more of a page than this are not repeated. */
const LARGEST_HEADER = 0.9;
/** Keeps what fits exactly from being lost to rounding. */
const EXACTLY = 0.5;

/** The height of the header rows that are repeated above a row at the top of a column. */
export function repeatedAbove(strip: Strip | undefined, columnHeight: Twips): Twips {
  if (!(strip instanceof RowStrip) || strip.row < strip.rows.headerRows) return 0;
  return strip.rows.headerHeight < columnHeight * LARGEST_HEADER ? strip.rows.headerHeight : 0;
}

export function fillColumn(space: ColumnSpace, start: Cursor): FilledColumn {
  return new Column(space, start).fill();
}

class Column {
  private y: Twips;
  private notes: Notes | undefined;
  /** The last place where the column may end, once there is one. */
  private readonly fallback = { index: -1, y: 0, notes: undefined as Notes | undefined };
  /** Where the first strip begins, below any repeated header rows. */
  private firstTop: Twips = 0;
  private overfull = false;

  constructor(
    private readonly space: ColumnSpace,
    private readonly start: Cursor,
  ) {
    this.y = space.top;
    // However long a footnote runs on, it leaves room for some of the body.
    this.notes = start.notes && withLeast(start.notes, Math.min(start.notes.height, (space.foot - space.top) / 2));
  }

  fill(): FilledColumn {
    const { space, start, fallback } = this;
    const { strips, end } = space;
    for (let index = start.index; index < end; index++) {
      const strip = strips[index];
      const first = index === start.index;
      if (strip.startsPage && !(first && (space.opensPage || start.open?.split))) return this.end(index, "page");
      if (first ? !space.atTop : !strips[index - 1].keepNext || this.leavesCaption(index)) {
        fallback.index = index;
        fallback.y = this.y;
        fallback.notes = this.notes;
        // A footnote may run on to the next page only if nothing more follows on this one.
        if (this.notes && !first) this.notes = withLeast(this.notes, this.notes.height);
      }
      const y =
        this.y + (this.isAlone(index) ? strip.topGap + repeatedAbove(strip, space.foot - space.top) : strip.gap);
      if (strip instanceof RowStrip && strip.row === 0 && strip.rows.measured.table.floating) {
        const top = this.floatTable(strip.rows, index, y);
        const full = top === undefined ? undefined : this.placeRow(strip, index, Math.max(y, top));
        if (full) return full;
        if (top === undefined) index += strip.rows.strips.length - 1;
        continue;
      }
      const full = strip instanceof RowStrip ? this.placeRow(strip, index, y) : this.placeLine(strip, index, y);
      if (full) return full;
      if (strip.ends) return this.end(index + 1, strip.ends === "page" ? "page" : "full");
    }
    return this.end(end, "section");
  }

  /** The first strip at the top of a page stays there even if it does not fit, so that the layout moves on. */
  private isAlone(index: number): boolean {
    return index === this.start.index && this.space.atTop;
  }

  /** Rows that are kept together go on without the paragraphs above them, if those open the page already. */
  private leavesCaption(index: number): boolean {
    const strip = this.space.strips[index];
    return this.fallback.index < 0 && strip instanceof RowStrip && strip.row === 0 && strip.rows.keptTogether;
  }

  /** Gives the filled column if the line has no room in it. */
  private placeLine(strip: Strip, index: number, from: Twips): FilledColumn | undefined {
    const { space } = this;
    const paragraph = strip.paragraph!;
    const floatsFit = this.addFloats(strip, index, from);
    const { y, width } = this.roomForLine(strip, index, from);
    const bottom = y + strip.height * space.stretch(paragraph, width);
    const notes = joinNotes(this.notes, strip.notes);
    // Above footnotes, a paragraph needs room for the space after it too.
    const after = notes && space.strips[index + 1]?.paragraph !== paragraph ? paragraph.format.spacing.after : 0;
    if (!floatsFit || bottom - strip.overhang + after + leastRoom(notes) > space.foot + EXACTLY) {
      if (!this.isAlone(index)) return this.fallBack(index);
      this.overfull = true;
    }
    space.positions.begin(index, space.page, y);
    space.positions.end(index, space.page, bottom);
    this.y = bottom;
    this.notes = notes;
    return undefined;
  }

  /** Gives the filled column if it ends inside the row, or before it. */
  private placeRow(strip: RowStrip, index: number, from: Twips): FilledColumn | undefined {
    const { space, start } = this;
    const { rows, row } = strip;
    const resumed = index === start.index && start.open?.split === true;
    if (!resumed) this.addFloats(strip, index, from);
    const y = space.zones.size > 0 ? this.roomFor(strip, index, from, space.column, rows.width).y : from;
    if (index === start.index) this.firstTop = y;
    if (!resumed) space.positions.begin(index, space.page, y);
    const height = start.open ? rows.heightAt(row, y, this.cellTop(strip, index), start.open, resumed) : strip.height;
    const notes = joinNotes(this.notes, resumed ? rows.notesLeft(row, start.open!) : strip.notes);
    // The border under the last row needs room on every page.
    const foot = space.foot - rows.measured.extraHeight + EXACTLY;
    if (y + height + leastRoom(notes) > foot) {
      const forced = this.isAlone(index);
      // A row that is kept with the next moves with it, rather than be split.
      const moves = strip.keepNext && this.fallback.index >= 0 && height < space.foot - space.top;
      const room = { y, foot, forced, notes: this.notes };
      const part = moves ? undefined : rows.split(row, room, this.cellTop(strip, index), start.open, resumed);
      if (part) {
        this.notes = part.notes;
        this.y = Math.max(y, foot - leastRoom(part.notes));
        return this.end(index, "full", part.open);
      }
      if (!forced) return this.fallBack(index);
      this.overfull = true;
    }
    this.y = y + height + (row === rows.strips.length - 1 ? rows.measured.extraHeight : 0);
    this.notes = notes;
    space.positions.end(index, space.page, this.y);
    return undefined;
  }

  /** Where a line stands among the floats, and the width that its paragraph has there, with its indents. */
  private roomForLine(strip: Strip, index: number, from: Twips): Room {
    const { zones, column } = this.space;
    if (zones.size === 0) return { y: from, width: column.width };
    const { indent, rightToLeft } = strip.paragraph!.format;
    const [start, end] = [Math.max(0, indent.start), Math.max(0, indent.end)];
    const between = { left: column.left + (rightToLeft ? end : start), width: column.width - start - end };
    const { y, width } = this.roomFor(
      strip,
      index,
      from,
      between,
      LEAST_GAP[strip.mark === "empty" ? "empty" : "text"],
    );
    return { y, width: width + start + end };
  }

  private roomFor(strip: Strip, index: number, y: Twips, within: TextColumn, width: Twips): Room {
    const height = strip.height - strip.overhang;
    const room = findRoom([...this.space.zones.values()], within, y, { width, height });
    return this.isAlone(index) && room.y + height > this.space.foot ? { y, width: within.width } : room;
  }

  /** Gives whether the floats that move with a strip at `y` have room on the page. */
  private addFloats({ floats }: Strip, index: number, y: Twips): boolean {
    if (!floats) return true;
    const { paper, foot } = this.space;
    const fit = floats.every((each) => each.vertical.from !== "text" || floatTop(each, y, paper) + each.height <= foot);
    if (fit || this.isAlone(index)) for (const anchor of floats) this.addZone(anchor, anchor, y);
    return fit;
  }

  private addZone(source: object, anchor: Anchor, y: Twips): void {
    const { zones, column, paper } = this.space;
    if (zones.size < MOST_ZONES) zones.set(source, zoneOf(anchor, y, column, paper));
  }

  /** A floating table that fits on the page stands aside. Any other runs on, from the top that this gives. */
  private floatTable(rows: TableRows, index: number, y: Twips): Twips | undefined {
    const { positions, paper, zones, column, page, foot } = this.space;
    const { table, extraHeight } = rows.measured;
    const height = sum(rows.heights) + extraHeight;
    const anchor: Anchor = { ...table.floating!, wrap: "around", width: rows.width, height };
    const withText = anchor.vertical.from === "text";
    let top = floatTop(anchor, y, paper);
    zones.delete(rows);
    if (withText) {
      // It goes below the floats that it would cover.
      const { left, right } = zoneOf(anchor, y, column, paper);
      top = findRoom([...zones.values()], { left, width: right - left }, top, { width: right - left, height }).y;
    }
    if (index === this.start.index && this.start.open) return y;
    if (top + height > foot && (withText || top < foot)) return this.isAlone(index) && top >= foot ? y : top;
    this.addZone(rows, { ...anchor, vertical: { from: "page", offset: top } }, y);
    for (const { row } of rows.strips) {
      positions.begin(index + row, page, top);
      positions.end(index + row, page, top + height);
    }
    return undefined;
  }

  private cellTop({ row }: RowStrip, index: number): CellTop {
    return (cell) => {
      const at = index - row + cell.row;
      return at > this.start.index ? this.space.positions.top[at] : this.firstTop;
    };
  }

  /** If the keep rules allow no break in the whole column, it ends where it is full. */
  private fallBack(index: number): FilledColumn {
    const { fallback } = this;
    if (fallback.index < 0) return this.end(index, "full");
    this.y = fallback.y;
    this.notes = fallback.notes;
    return this.end(fallback.index, "full");
  }

  private end(index: number, ended: FilledColumn["ended"], split?: OpenCells): FilledColumn {
    const { space, start, y: bottom, notes, overfull } = this;
    const empty = index === start.index && !split && ended !== "section";
    if (empty) return { next: start, ended, bottom, notes: 0, overfull };
    const strip = space.strips[index];
    let open = split;
    if (!split && strip instanceof RowStrip) {
      open = strip.rows.breakAbove(strip.row, bottom, this.cellTop(strip, index), start.open);
    }
    if (!notes) return { next: { index, open }, ended, bottom, notes: 0, overfull };
    const all = notes.height + notes.separator;
    const left = Math.max(0, Math.min(bottom + all - space.foot - EXACTLY, notes.height - notes.least));
    const next = { index, open, notes: left > 0 ? { ...notes, height: left } : undefined };
    return { next, ended, bottom, notes: all - left, overfull };
  }
}

function withLeast({ height, separator }: Notes, least: Twips): Notes {
  return { height, least, separator };
}
