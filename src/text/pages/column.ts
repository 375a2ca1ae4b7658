// Fills one text column from a galley. It goes on until a strip does not fit, then falls back to the last place where
// the keep rules allow a break. That one rule serves widows, "keep lines together" and "keep with next" alike.
import type { TextColumn } from "../../table/flow";
import type { Anchor, Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";
import { findRoom, floatTop, type Paper, type Zone, zoneOf } from "./floats";
import type { Notes, Strip } from "./strip";
import { type CellTop, type OpenCells, RowStrip } from "./table-rows";

/** A place in a galley. */
export interface Cursor {
  index: number;
  open?: OpenCells;
  /** Footnote text that found no room on the page before. */
  notes?: Notes;
}

/** Where each strip was last put: the page and height at which it begins, and those at which it ends. */
export class Positions {
  readonly firstPage: Int32Array;
  readonly lastPage: Int32Array;
  readonly top: Float64Array;
  readonly bottom: Float64Array;

  constructor(strips: number) {
    [this.firstPage, this.lastPage] = [new Int32Array(strips), new Int32Array(strips)];
    [this.top, this.bottom] = [new Float64Array(strips), new Float64Array(strips)];
  }
}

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
  /** Nothing stands above it on the page; and nothing before it either. */
  atTop: boolean;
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
  /** The footnotes so far: all of them, and what can't go on to the next page. */
  private notes = { height: 0, least: 0, separator: 0 };
  /** The last place where the column may end. */
  private readonly fallback = { index: -1, y: 0, notes: this.notes };
  /** Where the first strip begins, below any repeated header rows. */
  private firstTop: Twips = 0;
  private overfull = false;

  constructor(
    private readonly space: ColumnSpace,
    private readonly start: Cursor,
  ) {
    this.y = space.top;
    // However long a footnote runs on, it leaves room for some of the body.
    if (start.notes) this.notes = { ...start.notes, least: Math.min(start.notes.height, (space.foot - space.top) / 2) };
  }

  fill(): FilledColumn {
    const { space, start, fallback } = this;
    const { strips, end } = space;
    for (let index = start.index; index < end; index++) {
      const strip = strips[index];
      const first = index === start.index;
      if (strip.startsPage && !(first && (space.opensPage || start.open?.split))) return this.end(index, "page");
      if (first ? !space.atTop : !strips[index - 1].keepNext) {
        [fallback.index, fallback.y, fallback.notes] = [index, this.y, this.notes];
      }
      const floated = strip instanceof RowStrip && strip.row === 0 && this.floatTable(strip, index);
      if (floated) {
        index += strip.rows.strips.length - 1;
        continue;
      }
      const full = this.place(strip, index, first);
      if (full) return full;
      if (strip.ends) return this.end(index + 1, strip.ends === "page" ? "page" : "full");
    }
    return this.end(end, "section");
  }

  /** Gives the filled column if it ends at this strip, or before it. */
  private place(strip: Strip, index: number, first: boolean): FilledColumn | undefined {
    const { space, start, fallback } = this;
    const { positions, zones, column } = space;
    const row = strip instanceof RowStrip ? strip : undefined;
    const resumed = first && start.open?.split === true;
    const alone = first && space.atTop;
    let y = this.y + (alone ? strip.topGap + repeatedAbove(strip, space.foot - space.top) : strip.gap);

    let floatsFit = true;
    for (const anchor of strip.floats ?? []) {
      floatsFit &&= anchor.vertical.from !== "text" || floatTop(anchor, y, space.paper) + anchor.height <= space.foot;
    }
    if (strip.floats && (floatsFit || alone)) for (const anchor of strip.floats) this.addZone(anchor, anchor, y);
    let { height } = strip;
    let { width } = column;
    if (zones.size > 0) {
      const least = row?.rows.width ?? (strip.mark === "empty" ? LEAST_GAP.empty : LEAST_GAP.text);
      const room = findRoom([...zones.values()], column, y, { width: least, height });
      // A page that its floats fill still takes a line, so that the layout moves on.
      if (!alone || room.y + height <= space.foot) {
        // An indent counts from the column's edge, so what a float covers of it is not lost twice.
        const covered = Math.min(room.taken, Math.max(0, strip.paragraph?.format.indent.start ?? 0));
        [y, width] = [room.y, room.width + covered];
      }
    }
    if (first) this.firstTop = y;
    if (!resumed) [positions.firstPage[index], positions.top[index]] = [space.page, y];
    if (row) height = row.rows.heightAt(row.row, y, this.cellTop(row, index), start.open, resumed);
    else if (strip.paragraph) height *= space.stretch(strip.paragraph, width);

    const own = resumed && row ? row.rows.notesLeft(row.row, start.open!) : strip.notes;
    // A footnote may run on to the next page, but only if nothing more follows on this one.
    const before = fallback.index === index && !first ? this.notes.height : this.notes.least;
    const noteRoom = (more: Notes | undefined): Twips =>
      more ? this.notes.height + more.least + more.separator : before + this.notes.separator;
    const foot = space.foot - (row?.rows.measured.extraHeight ?? 0) + EXACTLY;
    // Above footnotes, a paragraph needs room for the space after it too.
    const endsParagraph = noteRoom(own) > 0 && space.strips[index + 1]?.paragraph !== strip.paragraph;
    const below = (endsParagraph ? (strip.paragraph?.format.spacing.after ?? 0) : 0) - strip.overhang;
    if (!floatsFit || y + height + below + noteRoom(own) > foot) {
      const canFallBack = fallback.index >= 0;
      // A row that is kept with the next moves with it, rather than be split.
      if (row && !(row.keepNext && canFallBack && height < space.foot - space.top)) {
        const taken = noteRoom(undefined);
        const room = { y, foot: foot - taken, forced: alone, noteRoom: (more: Notes) => noteRoom(more) - taken };
        const part = row.rows.split(row.row, room, this.cellTop(row, index), start.open, resumed);
        if (part) {
          this.addNotes(part.notes, before);
          this.y = Math.max(y, foot - this.notes.least - this.notes.separator);
          return this.end(index, "full", part.open);
        }
      }
      if (canFallBack) [this.y, this.notes] = [fallback.y, fallback.notes];
      if (!alone) return this.end(canFallBack ? fallback.index : index, "full");
      this.overfull = true;
    }
    this.addNotes(own, before);
    this.y = y + height;
    if (row && row.row === row.rows.strips.length - 1) this.y += row.rows.measured.extraHeight;
    [positions.lastPage[index], positions.bottom[index]] = [space.page, this.y];
    return undefined;
  }

  private addNotes(more: Notes | undefined, before: Twips): void {
    const { height, least, separator } = this.notes;
    if (more) this.notes = { height: height + more.height, least: height + more.least, separator: more.separator };
    else if (before !== least) this.notes = { height, least: before, separator };
  }

  private addZone(source: object, anchor: Anchor, y: Twips): void {
    const { zones, column, paper } = this.space;
    if (zones.size < MOST_ZONES) zones.set(source, zoneOf(anchor, y, column, paper));
  }

  /** A floating table that fits on the page stands aside. One that does not runs on as any other table would. */
  private floatTable({ rows, gap, topGap }: RowStrip, index: number): boolean {
    const { floating } = rows.measured.table;
    if (!floating) return false;
    const { space } = this;
    const { positions, paper, zones, column } = space;
    const height = rows.heights.reduce((total, each) => total + each, rows.measured.extraHeight);
    const anchor: Anchor = { ...floating, wrap: "around", width: rows.width, height };
    const y = this.y + (index === this.start.index && space.atTop ? topGap : gap);
    let top = floatTop(anchor, y, paper);
    if (floating.vertical.from === "text") {
      // It goes below the floats that it would cover.
      const { left, right } = zoneOf(anchor, y, column, paper);
      const others = [...zones].flatMap(([source, zone]) => (source === rows ? [] : zone));
      top = findRoom(others, { left, width: right - left }, top, { width: right - left, height }).y;
    }
    if (top + height > space.foot && (floating.vertical.from === "text" || top < space.foot)) {
      zones.delete(rows);
      this.y += Math.max(0, Math.min(top, space.foot) - y);
      return false;
    }
    this.addZone(rows, { ...anchor, vertical: { from: "page", offset: top } }, y);
    for (const { row } of rows.strips) {
      positions.firstPage[index + row] = positions.lastPage[index + row] = space.page;
      [positions.top[index + row], positions.bottom[index + row]] = [top, top + height];
    }
    return true;
  }

  private cellTop({ row }: RowStrip, index: number): CellTop {
    return (cell) => {
      const at = index - row + cell.row;
      return at > this.start.index ? this.space.positions.top[at] : this.firstTop;
    };
  }

  private end(index: number, ended: FilledColumn["ended"], split?: OpenCells): FilledColumn {
    const { space, start, y, notes, overfull } = this;
    if (index === start.index && !split && ended !== "section")
      return { next: start, ended, bottom: y, notes: 0, overfull };
    const strip = space.strips[index];
    const open =
      split ??
      (strip instanceof RowStrip
        ? strip.rows.breakAbove(strip.row, y, this.cellTop(strip, index), start.open)
        : undefined);
    const left = Math.min(y + notes.height + notes.separator - space.foot - EXACTLY, notes.height - notes.least);
    return {
      next: { index, open, notes: left > 0 ? { ...notes, height: left } : undefined },
      ended,
      bottom: y,
      notes: notes.height + notes.separator - Math.max(left, 0),
      overfull,
    };
  }
}
