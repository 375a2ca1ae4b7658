// Authors split one table in two, such as its headings from its body, and hide the paragraph that Word needs between.
import type { Paragraph } from "../table/paragraph";
import { sum, TWIPS_PER, type Twips } from "../units";
import { endsPage } from "./captions";
import type { Paragraphs } from "./formatting/paragraphs";
import type { XmlElement } from "./xml/element";

const MOST_PARAGRAPHS = 5;
/** A line of ordinary text. Several empty paragraphs that are taller together set two tables apart on purpose. */
const WIDEST_GAP: Twips = 12 * TWIPS_PER.pt;

/** `previous` and `place` are where two tables in a row stand among the blocks. */
export function touchesPrevious(
  blocks: XmlElement[],
  previous: number,
  place: number,
  paragraphs: Paragraphs,
): boolean {
  if (place - previous - 1 > MOST_PARAGRAPHS) return false;
  const elements = blocks.slice(previous + 1, place);
  if (elements.some(endsPage)) return false;
  const between = elements.map(paragraphs.reader());
  return between.every(isEmpty) && (between.length <= 1 || sum(between.map(roughHeight)) <= WIDEST_GAP);
}

function isEmpty({ inlines, label, format }: Paragraph): boolean {
  return !label && !format.pageBreakBefore && inlines.every((inline) => inline.kind === "text" && !inline.text.trim());
}

function roughHeight({ format: { line }, mark, markAbsent }: Paragraph): Twips {
  if (markAbsent) return 0;
  return line.rule === "exact" ? line.value : (mark.size / 2) * TWIPS_PER.pt;
}
