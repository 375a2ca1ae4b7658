import type { Twips } from "../../units";
import { repeatedAbove } from "./column";
import type { Page, Pager } from "./page";
import type { RowStrip } from "./table-rows";

/** Where a table stands. Pages count from 1, and heights from the paper's top edge. */
export interface TablePlace {
  firstPage: number;
  top: Twips;
  lastPage: number;
  bottom: Twips;
  /** From its top to the foot of the body on its first page. */
  room: Twips;
  /** Where each page after the first begins, as a depth in the table. */
  breaks: Twips[];
  /** The height at which it goes on after each break, below any repeated header rows. */
  resumes: Twips[];
  /** The pages that it touches together with the paragraphs that belong on its page. */
  captionPages: { first: number; last: number };
}

/** The strips of a table in a galley, and those with its caption. Each range leaves out its end. */
export interface TableExtent {
  from: number;
  to: number;
  captionFrom: number;
  captionTo: number;
}

/** `pages` are all that `pager` filled, each at its number less 1. */
export function placeOf(extent: TableExtent, { galley, positions }: Pager, pages: (Page | undefined)[]): TablePlace {
  const [firstPage, lastPage] = [positions.firstPage[extent.from], positions.lastPage[extent.to - 1]];
  const { body, lowered } = pages[firstPage - 1]!;
  const breaks: Twips[] = [];
  const resumes: Twips[] = [];
  for (const page of pages.slice(firstPage, lastPage)) {
    const strip = galley.strips[page!.cursor.index] as RowStrip;
    breaks.push(strip.rows.depth(strip.row, page!.cursor.open));
    resumes.push(page!.body.top + repeatedAbove(strip, page!.body.foot - page!.body.top));
  }
  const top = Math.round(positions.top[extent.from] + lowered);
  return {
    firstPage,
    top,
    lastPage,
    bottom: Math.round(positions.bottom[extent.to - 1] + pages[lastPage - 1]!.lowered),
    room: Math.round(body.foot - top),
    breaks,
    resumes,
    captionPages: { first: positions.firstPage[extent.captionFrom], last: positions.lastPage[extent.captionTo - 1] },
  };
}
