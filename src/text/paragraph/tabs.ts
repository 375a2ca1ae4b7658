import type { ParagraphFormat, TabStop } from "../../table/paragraph";
import type { Twips } from "../../units";

/** Word's own interval, for a document that gives none. */
const DEFAULT_INTERVAL = 720;

/**
 * The stop that a tab at `position` goes to; both count from the start of the cell's text area. A hanging indent is a
 * stop, and default stops come only after the paragraph's own.
 */
export function nextStop(position: Twips, { tabs, indent }: ParagraphFormat, interval: Twips): TabStop {
  let next: TabStop | undefined;
  for (const stop of tabs) {
    if (stop.position > position && (!next || stop.position < next.position)) next = stop;
  }
  if (indent.start > position && (!next || indent.start < next.position)) {
    return { position: indent.start, alignment: "start" };
  }
  const step = interval > 0 ? interval : DEFAULT_INTERVAL;
  return next ?? { position: (Math.floor(position / step) + 1) * step, alignment: "start" };
}
