// Whether a page count can be relied on. It can if the pages that Word's marks don't vouch for may be off by their likely
// error, either way, and the count stays the same.
import type { Flow } from "../../table/flow";
import { sum } from "../../units";
import { type Span } from "./corrections";
import { fillPages } from "./fill-pages";
import type { Pager } from "./page";
import type { Strip } from "./strip";
import { RowStrip } from "./table-rows";

/** Shares of a page by which its content may be off. */
const ERRORS = {
  /** Even with the right fonts. */
  usual: 0.02,
  /** More, where no mark tells how well the layout suits this document. */
  unchecked: 0.01,
  /** And where Word hyphenates, or takes styles from a template. */
  autoHyphenation: 0.02,
  linkStyles: 0.05,
};

/** About the share of a page that a line takes. */
const ONE_LINE = 0.02;

/**
 * The share of a page by which its content may be off. It grows with estimated fonts and widths, with deleted text that
 * Word may show, and with the corrections that the marks asked for.
 */
export function likelyError({ settings, deletedShare }: Flow, spans: Span[], strips: Strip[]): number {
  let [height, doubt] = [0, 0];
  for (const strip of strips) {
    height += strip.height;
    doubt += strip.height * strip.doubt;
  }
  const misfits = spans.flatMap(({ misfit }) => misfit ?? []);
  const flags = (["autoHyphenation", "linkStyles"] as const).filter((flag) => settings.flags.includes(flag));
  const expected = sum(flags.map((flag) => ERRORS[flag])) + doubt / (height || 1) + deletedShare;
  if (misfits.length === 0) return ERRORS.usual + ERRORS.unchecked + expected;
  return ERRORS.usual + Math.max(expected, sum(misfits) / misfits.length);
}

/** `pager` has just filled the pages. `edited`: some table is not as Word last saved it. */
export function isSure(flow: Flow, pager: Pager, spans: Span[], pages: number, edited: boolean): boolean {
  const splitsFloat = spans.some((span) => !span.correction?.confirmed && splitsFloatingTable(pager, span));
  if (flow.incomplete || restsOnCorrection(pager, spans, pages)) return false;
  if (flow.savedPages !== undefined) {
    if (!edited) return pages === flow.savedPages;
    // A fit takes pages away, so the saved count is then only a bound.
    if (pages > flow.savedPages) return false;
  }
  if (splitsFloat) return false;
  const error = likelyError(flow, spans, pager.galley.strips);
  return [error, -error].every((share) => fillPages(pager, spans, share).length === pages);
}

/** Word may let a floating table hang into the margin or overlap its neighbours, where we run it on to the next page. */
function splitsFloatingTable({ galley, positions }: Pager, { start, end }: Span): boolean {
  return galley.strips.slice(start.cursor.index, end.cursor.index + 1).some((strip, offset) => {
    if (!(strip instanceof RowStrip && strip.rows.measured.table.floating)) return false;
    const index = start.cursor.index + offset;
    return positions.lastPage[index] > positions.firstPage[index - strip.row];
  });
}

/** Marks and a count that were saved before another program added a few lines look just like an error of ours. */
function restsOnCorrection(pager: Pager, spans: Span[], pages: number): boolean {
  const isLarge = ({ correction, misfit = 0 }: Span): boolean => correction !== undefined && misfit > ONE_LINE;
  if (!spans.some(isLarge)) return false;
  const without = spans.map((span) => (isLarge(span) ? { start: span.start, end: span.end } : span));
  return fillPages(pager, without, 0).length !== pages;
}
