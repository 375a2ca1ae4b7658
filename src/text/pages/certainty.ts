// Whether a page count can be relied on. It can if the pages that Word's marks don't vouch for may be off by their likely
// error, either way, and the count stays the same.
import type { Flow } from "../../table/flow";
import { sum } from "../../units";
import { SLIGHT_MISFIT, type Span } from "./corrections";
import { fillPages } from "./fill-pages";
import type { Pager } from "./page";
import type { Strip } from "./strip";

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

/** The share of a page by which its content may be off. It grows with estimated fonts and widths, with deleted text that Word may show, and with the corrections that the marks asked for. */
export function likelyError({ settings, deletedShare }: Flow, spans: Span[], strips: Strip[]): number {
  let [height, doubt] = [0, 0];
  for (const strip of strips) {
    height += strip.height;
    doubt += strip.height * strip.doubt;
  }
  const misfits = spans.flatMap(({ misfit }) => misfit ?? []);
  const flags = (["autoHyphenation", "linkStyles"] as const).filter((flag) => settings.flags.includes(flag));
  const expected = sum(flags.map((flag) => ERRORS[flag])) + doubt / (height || 1) + deletedShare;
  return (
    ERRORS.usual +
    (misfits.length > 0 ? Math.max(expected, sum(misfits) / misfits.length) : expected + ERRORS.unchecked)
  );
}

/** `edited`: some table is not as Word last saved it. */
export function isSure(flow: Flow, pager: Pager, spans: Span[], pages: number, edited: boolean): boolean {
  if (flow.incomplete) return false;
  if (flow.savedPages !== undefined) {
    // A fit takes pages away, so the saved count is then only a bound.
    if (edited ? pages > flow.savedPages : pages !== flow.savedPages) return false;
    if (!edited && !restsOnDoubt(pager, spans, pages)) return true;
  }
  const error = likelyError(flow, spans, pager.galley.strips);
  return [error, -error].every((share) => fillPages(pager, spans, share).length === pages);
}

/** Whether the count needs one of the large corrections, which may come from marks that another program left stale. */
function restsOnDoubt(pager: Pager, spans: Span[], pages: number): boolean {
  if (spans.every(({ misfit = 0 }) => misfit <= SLIGHT_MISFIT)) return false;
  const uncorrected = spans.map(({ start, end }) => ({ start, end }));
  return fillPages(pager, uncorrected, 0).length !== pages;
}
