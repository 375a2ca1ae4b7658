// Fills one page from a galley: its text columns in turn, and each section that goes on without a page break.
import type { Section } from "../../table/flow";
import type { Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";
import { type ColumnSpace, type FilledColumn, fillColumn } from "./column";
import { type Cursor, Positions } from "./cursor";
import type { Paper, Zone } from "./floats";
import type { Strip } from "./strip";

/** What the header and the footer leave of a page. */
export interface PageBody {
  top: Twips;
  foot: Twips;
  /** The header's floats. */
  zones: Map<object, Zone>;
}

/** The strips of one section, and the pages that they go on. */
export interface GalleySection extends Pick<Section, "start" | "columns" | "firstNumber" | "lowered"> {
  from: number;
  to: number;
  paper: Paper;
  /** `number` is the one that is printed. */
  body(opensSection: boolean, number: number): PageBody;
  stretch(paragraph: Paragraph, width: Twips): number;
}

export interface Galley {
  strips: Strip[];
  /** None is empty. */
  sections: GalleySection[];
}

/** A page that is still to be filled. */
export interface PageStart {
  cursor: Cursor;
  /** Counted from 1, with blank pages; and as it is printed. */
  page: number;
  number: number;
}

export interface Page {
  cursor: Cursor;
  body: PageBody;
  /** The height that it uses, with its footnotes. Text columns count as shares of the page. */
  used: Twips;
  lowered: Twips;
  next: PageStart;
}

/** Text columns are balanced to within this. */
const BALANCE = 10;
/** Of a page that is made shorter, at least this much is left, so that the layout moves on. */
export const LEAST_BODY = 720;

export class Pager {
  readonly positions: Positions;

  constructor(readonly galley: Galley) {
    this.positions = new Positions(galley.strips.length);
  }

  first(): PageStart {
    return { cursor: { index: 0 }, page: 1, number: this.galley.sections[0]?.firstNumber ?? 1 };
  }

  /** Whether all is placed, with the last footnote. */
  isEnd({ index, notes }: Cursor): boolean {
    return index >= this.galley.strips.length && !notes;
  }

  /** Whether the author asked for a page to begin with this strip. */
  startsPage(index: number): boolean {
    const { strips } = this.galley;
    if (index === 0 || strips[index].startsPage) return true;
    const section = this.sectionAt(index);
    const { ends } = strips[index - 1];
    if (ends === "page" || (ends && section.columns.length === 1)) return true;
    return index === section.from && !continues(this.sectionAt(index - 1), section);
  }

  bodyAt({ cursor, number }: PageStart): PageBody {
    const section = this.sectionAt(cursor.index);
    return section.body(cursor.index === section.from && !cursor.open, number);
  }

  /** Fills a page as if its body were shorter by `shortfall`. */
  fill(start: PageStart, shortfall = 0): Page {
    const body = this.bodyAt(start);
    const foot = Math.max(body.foot - shortfall, Math.min(body.foot, body.top + LEAST_BODY));
    const zones = new Map(body.zones.size > 0 ? body.zones : undefined);
    let filled = this.fillSections(start, body.top, foot, zones);
    // A float may stand beside text that came before its anchor.
    if (zones.size > body.zones.size) {
      const { strips } = this.galley;
      const staying = strips.slice(start.cursor.index, filled.next.index).flatMap(({ floats }) => floats ?? []);
      const fixed = staying.filter((anchor) => anchor.vertical.from !== "text" && zones.has(anchor));
      if (fixed.length > 0) {
        const known = new Map([...body.zones, ...fixed.map((anchor): [object, Zone] => [anchor, zones.get(anchor)!])]);
        filled = this.fillSections(start, body.top, foot, known);
      }
    }
    const used = Math.min(filled.used, body.foot - body.top);
    const lowered = (body.foot - body.top - used) * this.sectionAt(start.cursor.index).lowered;
    return { cursor: start.cursor, body, used, lowered, next: this.after(start, filled.next) };
  }

  /** The page that follows one and begins at `cursor`. A section may restart the numbers, or need a blank page first. */
  after({ page, number }: PageStart, cursor: Cursor): PageStart {
    const next = { cursor, page: page + 1, number: number + 1 };
    const section = this.sectionAt(cursor.index);
    if (cursor.index !== section.from || cursor.open) return next;
    const parity = section.start === "evenPage" ? 0 : section.start === "oddPage" ? 1 : undefined;
    const blank = Number(parity !== undefined && next.number % 2 !== parity);
    return { cursor, page: next.page + blank, number: section.firstNumber ?? next.number + blank };
  }

  sectionAt(index: number): GalleySection {
    const { sections } = this.galley;
    let [low, high] = [0, sections.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sections[middle].to > index) high = middle;
      else low = middle + 1;
    }
    return sections[low];
  }

  private fillSections(
    start: PageStart,
    top: Twips,
    foot: Twips,
    zones: Map<object, Zone>,
  ): { next: Cursor; used: Twips } {
    let { cursor } = start;
    let [y, notes] = [top, 0];
    for (;;) {
      const section = this.sectionAt(cursor.index);
      const from = cursor;
      const fill = (limit: Twips): FilledColumns =>
        this.fillColumns(section, from, { page: start.page, top: y, foot: limit, atTop: from === start.cursor, zones });
      let filled = fill(foot - notes);
      const goesOn = filled.ended === "section" && section.to < this.galley.strips.length;
      if (!goesOn || !continues(section, this.sectionAt(section.to))) {
        return { next: filled.next, used: y - top + notes + filled.used };
      }
      if (section.columns.length > 1) filled = balance(fill, y, foot - notes);
      [cursor, y, notes] = [filled.next, filled.bottom, notes + filled.notes];
    }
  }

  private fillColumns(
    { columns, to: end, paper, stretch }: GalleySection,
    start: Cursor,
    { page, top, foot, atTop, zones }: Pick<ColumnSpace, "page" | "top" | "foot" | "atTop" | "zones">,
  ): FilledColumns {
    const { strips } = this.galley;
    const { positions } = this;
    const all: FilledColumns = { next: start, ended: "full", bottom: top, notes: 0, overfull: false, used: 0 };
    for (let index = 0; index < columns.length && all.ended === "full"; index++) {
      const [column, opensPage] = [columns[index], atTop && index === 0];
      const space = { strips, end, positions, page, paper, column, top, foot, atTop, opensPage, zones, stretch };
      const one = fillColumn(space, all.next);
      all.next = one.next;
      all.ended = one.ended;
      all.bottom = Math.max(all.bottom, one.bottom);
      all.notes = Math.max(all.notes, one.notes);
      all.overfull ||= one.overfull;
      all.used = (index * (foot - top) + one.bottom - top + one.notes) / columns.length;
    }
    return all;
  }
}

type FilledColumns = FilledColumn & { used: Twips };

/** A continuous section stays on the page only if the paper stays the same. */
function continues({ paper }: GalleySection, next: GalleySection): boolean {
  return next.start === "continuous" && paper.width === next.paper.width && paper.height === next.paper.height;
}

/** Before a continuous break, text columns are made as short as will hold the section. */
function balance(fill: (foot: Twips) => FilledColumns, top: Twips, foot: Twips): FilledColumns {
  let [short, enough] = [top, foot];
  while (enough - short > BALANCE) {
    const middle = (short + enough) / 2;
    const { ended, overfull } = fill(middle);
    if (ended === "section" && !overfull) enough = middle;
    else short = middle;
  }
  return fill(enough);
}
