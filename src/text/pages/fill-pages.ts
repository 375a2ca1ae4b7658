// Fills all of a document's pages, with the corrections that Word's saved marks gave.
import { SLIGHT_MISFIT, type Span } from "./corrections";
import type { Page, Pager } from "./page";
import { compare } from "./saved-marks";
import type { SetTable } from "./set-document";
import type { Strip } from "./strip";

/** Word's marks say nothing of a span that holds a changed table, or something that is kept with one. */
export function withoutStale(spans: Span[], changed: SetTable[], strips: Strip[]): Span[] {
  const current = spans.slice();
  let [at, covered] = [0, 0];
  for (const table of changed) {
    let from = table.captionFrom;
    while (from > covered && strips[from - 1].keepNext) from--;
    covered = table.to;
    while (spans[at].end.cursor.index < from) at++;
    for (let i = at; i < spans.length && spans[i].start.cursor.index < table.to; i++) {
      const { start, end, correction } = spans[i];
      current[i] = { start, end, formerShortfall: correction?.shortfall };
    }
  }
  return current;
}

/**
 * Gives each page at its number less 1, and leaves blank pages out. While pages begin where Word's did, they end there
 * too. Any other page takes the correction of the span that it begins in.
 *
 * `error` asks what would happen if the pages that Word's marks don't vouch for were shorter by that share, or taller if
 * it is negative. A doubtful or former correction then counts only if it pulls the same way.
 */
export function fillPages(pager: Pager, spans: Span[], error: number): (Page | undefined)[] {
  const pages: (Page | undefined)[] = [];
  let start = pager.first();
  let at = 0;
  while (!pager.isEnd(start.cursor)) {
    while (at + 1 < spans.length && compare(start.cursor, spans[at].end) >= 0) at++;
    const { correction, misfit = 0, formerShortfall = 0, start: first, end } = spans[at];
    const doubtful = error !== 0 && misfit > SLIGHT_MISFIT;
    const asked = correction?.shortfall ?? formerShortfall;
    const shortfall = (correction && !doubtful) || asked * error > 0 ? asked : 0;
    const trusted = correction && (error === 0 || (correction.confirmed && !doubtful));
    const inStep = trusted && compare(start.cursor, first) === 0;
    if (inStep && start.cursor.index === first.cursor.index) start = { ...start, cursor: first.cursor };
    let left = inStep ? correction.pages : 1;
    do {
      const { top, foot } = pager.bodyAt(start);
      const page = pager.fill(start, shortfall + (inStep ? 0 : (foot - top) * error));
      pages[start.page - 1] = page;
      start = inStep && compare(page.next.cursor, end) > 0 ? pager.after(start, end.cursor) : page.next;
    } while (--left > 0 && compare(start.cursor, end) < 0);
  }
  return pages;
}
