// A tab stop stays where it is when its cell narrows, and takes its text out of the cell, or out of sight. So each
// stop that is in use stays inside, with the text that stands at it.
import type { MeasuredParagraph } from "../../text/paragraph/measure-paragraph";
import { nextStop } from "../../text/paragraph/tabs";
import { EXACTLY, type WrappedLine } from "../../text/paragraph/wrap";
import type { Twips } from "../../units";
import { linesAt } from "../cell-text";
import { requirement, type Requirement, type Rule } from "./rule";
import { withSafetyMargin } from "./safety-margin";

/** In a cell, a decimal stop aligns a number without any tab character. What follows its whole part lies past the stop. */
function decimalReach({ text, x, source }: MeasuredParagraph): Twips {
  const stop = source.format.tabs.find(({ alignment }) => alignment === "decimal");
  if (!stop) return 0;
  // Whether a point or a comma is the decimal sign depends on the reader's region, so the first of either counts.
  const whole = /^\D*\d+/.exec(text)?.[0].length ?? text.length;
  return stop.position + Math.max(0, x[text.trimEnd().length] - x[whole]);
}

/** How far a line must reach for its tabs to act as they do now. */
function tabReach(paragraph: MeasuredParagraph, { from, to, start, end, tabs }: WrappedLine): Twips {
  const { text, x, source, tabInterval, breaks, reach } = paragraph;
  const last = text.lastIndexOf("\t", to - 1);
  if (last < from) return 0;
  let position = start + x[last] - x[from];
  for (const [offset, advance] of tabs ?? []) if (offset < last) position += advance;
  const stop = nextStop(position + EXACTLY, source.format, tabInterval!);
  if (stop.alignment !== "start") return Math.max(end, stop.position);
  // The rest of a long paragraph may wrap under the first word after its tab.
  const word = breaks.findIndex((offset) => offset > last);
  return stop.position + Math.max(0, reach[word] - x[last]);
}

export const tabStops: Rule = (subject) => {
  const found: Requirement[] = [];
  for (const cell of subject.cells) {
    for (const paragraph of cell.cell.vertical ? [] : cell.flow.paragraphs) {
      const { tabs, indent } = paragraph.source.format;
      const hasTab = paragraph.tabInterval !== undefined;
      if (!hasTab && tabs.length === 0) continue;
      const present = subject.present(cell);
      // Where a tab falls in wrapped text is chance, unless the paragraph has stops of its own.
      const lines = (hasTab ? linesAt(cell, paragraph, present) : []).filter(
        ({ from }) => from === 0 || paragraph.text[from - 1] === "\n" || tabs.length > 0,
      );
      const reach = lines.reduce((most, line) => Math.max(most, tabReach(paragraph, line)), decimalReach(paragraph));
      if (reach === 0) continue;
      const needed = withSafetyMargin(cell, reach + Math.max(0, indent.end) + cell.inset);
      found.push(requirement(cell, Math.min(present, needed), "words", "text-outside"));
    }
  }
  return found;
};
