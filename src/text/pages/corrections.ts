// Checks the layout against Word's saved page marks, so that errors don't add up.
//
// The marks and the author's own breaks cut the galley into spans, each of which began at the top of a page in Word. A span
// is laid out by itself, and its correction is the least by which its pages must be shorter or taller to end where Word's
// did. That is a fact about the span's content, so it stays true when something before it changes and the marks are
// stale. A span that needs too large a correction was not laid out by Word as it is now, and is not believed.
import type { Twips } from "../../units";
import type { Cursor } from "./cursor";
import type { Pager, PageStart } from "./page";
import { compare, type SavedMark, savedMarks } from "./saved-marks";
import { takesMark } from "./strip";

export interface Span {
  start: SavedMark;
  end: SavedMark;
  /** Absent if the marks are not believed, or the file has none. */
  correction?: Correction;
  /** The share of a page by which the layout and Word's marks disagree; absent if the file has none. */
  misfit?: number;
  /** The shortfall that it had before a table in it was changed. It may well have it still. */
  formerShortfall?: Twips;
}

export interface Correction {
  pages: number;
  /** By how much each page must be shorter; negative for taller. */
  shortfall: Twips;
  /** Word's marks leave no doubt about the number of pages. */
  confirmed: boolean;
}

/** The largest correction that is believed, as a share of the page. */
const TOLERANCE = 0.2;
/** A larger one may also mean that another program has edited the text. */
export const SLIGHT_MISFIT = 0.08;
/** Corrections are found to within this. */
const PRECISION = 20;

export function findSpans(pager: Pager): Span[] {
  const { strips } = pager.galley;
  const marks = savedMarks(strips);
  const starts: (SavedMark & { asked?: boolean })[] = [];
  let next = 0;
  for (let index = 0; index < strips.length; index++) {
    const asked = pager.startsPage(index);
    if (asked) starts.push({ cursor: { index }, asked });
    for (; marks[next]?.cursor.index === index; next++) {
      // Word also marks the top of each text column.
      const known = (asked && !marks[next].cell) || pager.sectionAt(index).columns.length > 1;
      if (!known) starts.push(marks[next]);
    }
  }
  starts.push({ cursor: { index: strips.length }, asked: true });

  // Pages are numbered by the spans alone, so that no span's correction depends on the content of another.
  let page = pager.first();
  return starts.slice(1).map((end, index): Span => {
    const correction = marks.length > 0 ? correct(pager, page, end, end.asked ?? false) : undefined;
    const { top, foot } = pager.bodyAt(page);
    const misfit = correction ? Math.abs(correction.shortfall) / (foot - top) : TOLERANCE;
    page = pager.after(page, end.cursor);
    return { start: starts[index], end, correction, misfit: marks.length > 0 ? misfit : undefined };
  });
}

function correct(pager: Pager, start: PageStart, end: SavedMark, asked: boolean): Correction | undefined {
  const { strips } = pager.galley;
  const { top, foot } = pager.bodyAt(start);
  /** Where each page ends, until the span does or `most` pages are full. */
  const ends = (shortfall: Twips, most = Infinity): Cursor[] => {
    const cursors: Cursor[] = [];
    let at = start;
    do {
      at = pager.fill(at, shortfall).next;
      cursors.push(at.cursor);
    } while (cursors.length < most && compare(at.cursor, end) < 0);
    return cursors;
  };
  const plain = ends(0);
  const pages = plain.length;
  // Over more pages, errors partly cancel.
  const tolerance = ((foot - top) * TOLERANCE) / Math.sqrt(Math.max(1, pages - 1));
  const overshoot = (shortfall: Twips, count: number): number => compare(ends(shortfall, count).at(-1)!, end);

  let shorter: Twips | undefined = 0;
  if (compare(plain[pages - 1], end) > 0) {
    const edge = boundary(0, tolerance, (shortfall) => overshoot(shortfall, pages) <= 0);
    // If our lines are not Word's, no page may end just at the mark. Then it is better to pass it than to stop short.
    shorter = edge && (overshoot(edge.passes, pages) === 0 ? edge.passes : edge.fails);
  }

  // One page fewer is believed if that takes less, or little, where no page has the mark that Word would have left.
  const wouldMark = (cursors: Cursor[]): boolean =>
    cursors.every(({ index, open }) => (open?.split ? !open.unmarked : strips[index]?.mark === "possible"));
  const allowed =
    Math.max((shorter ?? Infinity) * pages, wouldMark(plain.slice(0, -1)) ? tolerance / 2 : 0) / (pages - 1);
  if (pages > 1 && allowed > 0) {
    const taller = boundary(0, -Math.min(allowed, tolerance), (shortfall) => overshoot(shortfall, pages - 1) >= 0);
    if (taller) {
      // Word may have ended the page just short of the author's break, at something that takes no mark.
      const confirmed = !asked || (pages === 2 && wouldMark(ends(taller.fails, 1)));
      return { pages: pages - 1, shortfall: taller.passes, confirmed };
    }
  }
  if (shorter === undefined) return undefined;
  const mayHidePage = asked && (pages > 1 || !takesMark(strips[end.cursor.index - 1]));
  return { pages, shortfall: shorter, confirmed: !mayHidePage };
}

/** Between a value that fails a test and one that may pass it, the two neighbours at which the answer changes. */
function boundary(
  fails: Twips,
  passes: Twips,
  test: (value: Twips) => boolean,
): { fails: Twips; passes: Twips } | undefined {
  if (!test(passes)) return undefined;
  const edge = { fails, passes };
  while (Math.abs(edge.passes - edge.fails) > PRECISION) {
    const middle = (edge.passes + edge.fails) / 2;
    edge[test(middle) ? "passes" : "fails"] = middle;
  }
  return edge;
}
