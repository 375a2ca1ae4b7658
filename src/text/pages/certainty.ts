// Whether a page count can be relied on. It can if the pages that Word's marks don't vouch for may be off by their likely
// error, either way, and the count stays the same.
import type { Flow } from "../../table/flow";
import { SLIGHT_MISFIT, type Span } from "./corrections";
import { fillPages } from "./fill-pages";
import type { Pager } from "./page";
import type { Strip } from "./strip";

/** Shares of a page by which its content may be off. */
const ERRORS = {
  /** Even with the right fonts. */
  usual: 0.02,
  /** More, where Word hyphenates, or takes styles from a template. */
  autoHyphenation: 0.02,
  linkStyles: 0.05,
};

/** The share of a page by which its content may be off. It grows with estimated fonts and widths, and with the corrections that the marks asked for. */
export function likelyError({ settings }: Flow, spans: Span[], strips: Strip[]): number {
  let [height, doubt] = [0, 0];
  for (const strip of strips) {
    height += strip.height;
    doubt += strip.height * strip.doubt;
  }
  const misfits = spans.flatMap(({ misfit }) => misfit ?? []);
  const flags = (["autoHyphenation", "linkStyles"] as const).filter((flag) => settings.flags.includes(flag));
  const expected = flags.reduce((total, flag) => total + ERRORS[flag], doubt / (height || 1));
  return ERRORS.usual + Math.max(expected, misfits.reduce((total, each) => total + each, 0) / (misfits.length || 1));
}

/** `edited`: some table is not as Word last saved it. */
export function isSure(flow: Flow, pager: Pager, spans: Span[], pages: number, edited: boolean): boolean {
  if (flow.incomplete) return false;
  // Many programs write a count of 1 whatever the length. Any other is taken as Word's own.
  if (!edited && (flow.savedPages ?? 1) > 1) {
    if (flow.savedPages !== pages) return false;
    if (spans.every(({ misfit = 0 }) => misfit <= SLIGHT_MISFIT)) return true;
  }
  const error = likelyError(flow, spans, pager.galley.strips);
  return [error, -error].every((share) => fillPages(pager, spans, share).length === pages);
}
