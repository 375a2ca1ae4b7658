// Pages are made from a galley: all the text set in one long column, as a list of strips. A strip is a line or a table
// row, and says whether a page may end after it. The text of a cell is a list of strips too.
import type { Anchor, Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";

/** The footnotes that a strip refers to. */
export interface Notes {
  height: Twips;
  /** How much of that must stand on the strip's own page. */
  least: Twips;
  /** Once above the footnotes of a page. */
  separator: Twips;
}

export class Strip {
  /** Space above it, and what is left of that at the top of a page. */
  gap: Twips = 0;
  topGap: Twips = 0;
  /** The part of its height that is blank and may hang below the foot of the page. */
  overhang: Twips = 0;
  /** The share by which its height may be off, for want of its fonts' metrics or its table's widths. */
  doubt = 0;
  /** No page or column ends after it, if that can be helped. */
  keepNext = false;
  startsPage = false;
  ends: "page" | "column" | undefined = undefined;
  notes: Notes | undefined = undefined;
  /** The shapes and frames that are anchored in it. */
  floats: Anchor[] | undefined = undefined;
  /**
   * `saved`: Word began a page with it. `possible`: Word would have left a mark if it had. `lost`: it has text, but of a
   * kind that drops the mark. `empty`: it has no text to carry one.
   */
  mark: "saved" | "possible" | "lost" | "empty" = "empty";

  /** A line has its paragraph, and a row has none. */
  constructor(
    public height: Twips,
    readonly paragraph?: Paragraph,
  ) {}

  with(changes: Partial<Strip>): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }
}

export function joinNotes(first: Notes | undefined, second: Notes | undefined): Notes | undefined {
  if (!first || !second) return first ?? second;
  return { height: first.height + second.height, least: first.height + second.least, separator: first.separator };
}

/** What footnotes must have of their page. */
export function leastRoom(notes: Notes | undefined): Twips {
  return notes ? notes.least + notes.separator : 0;
}

/** Whether Word leaves a mark if it begins a page with this strip. */
export function takesMark(strip: Strip | undefined): boolean {
  return strip?.mark === "saved" || strip?.mark === "possible";
}
