import { type Inline, inlineText, type Paragraph } from "../../table/paragraph";
import { sum, type Twips } from "../../units";
import { type MeasuredParagraph, measureParagraph } from "../paragraph/measure-paragraph";
import type { Cut, MeasuredCell } from "./measured";
import type { MeasureContext } from "../paragraph/measure-context";
import { wrap, type WrappedLine } from "../paragraph/wrap";

/** Nothing if no paragraph has a line to lose. Pictures are never cut. */
export function cheapestCut(cell: MeasuredCell, width: Twips): Cut | undefined {
  if (cell.cell.vertical) return undefined;
  const { blocks } = cell.cell;
  const length = Math.floor(width) - cell.inset;
  const lines = sum(cell.flow.paragraphs.map((paragraph) => wrap(paragraph, length).height));
  const height = lines + cell.flow.fixedHeight + cell.frame.top + cell.frame.bottom;
  let cheapest: Cut | undefined;
  let tables = 0;
  for (const { content, block } of cell.flow.items) {
    if (content.kind === "table") {
      tables++;
      continue;
    }
    const own = (blocks[block] as Paragraph).inlines.reduce((total, inline) => total + inlineText(inline).length, 0);
    const cut = cutParagraph(content, content.text.length - own, length, cell.flow.context);
    if (cut && (!cheapest || cut.characters < cheapest.characters)) {
      cheapest = { paragraph: block - tables, characters: cut.characters, height: Math.round(height - cut.saves) };
    }
  }
  return cheapest;
}

/** Text before the offset `fixed` ran on from an earlier paragraph. */
function cutParagraph(
  paragraph: MeasuredParagraph,
  fixed: number,
  width: Twips,
  context: MeasureContext,
): { characters: number; saves: Twips } | undefined {
  const { text, source } = paragraph;
  const lines: WrappedLine[] = [];
  const { height } = wrap(paragraph, width, lines);
  if (lines.length < 2) return undefined;
  // Shortened text is measured afresh: its last word may kern, hang or shrink differently.
  const saving = (length: number): Twips =>
    height - wrap(measureParagraph({ ...source, inlines: firstOf(source.inlines, length) }, context), width).height;

  // Losing the whole last line does it. Losing less does if what is left of its first word moves up.
  const last = lines[lines.length - 1];
  const shortest = Math.max(fixed, text.lastIndexOf("\ufffc") + 1, last.from - Number(text[last.from - 1] === "\n"));
  const lengths = [shortest];
  for (const character of text.slice(shortest)) lengths.push(lengths[lengths.length - 1] + character.length);
  let enough = 0;
  let saves = saving(shortest);
  if (saves <= 0) return undefined;
  for (let tooLong = lengths.length - 1; tooLong - enough > 1;) {
    const middle = (enough + tooLong) >> 1;
    const saved = saving(lengths[middle]);
    if (saved > 0) [enough, saves] = [middle, saved];
    else tooLong = middle;
  }
  return { characters: lengths.length - 1 - enough, saves };
}

function firstOf(inlines: Inline[], length: number): Inline[] {
  const kept: Inline[] = [];
  let rest = length;
  for (const inline of inlines) {
    if (rest <= 0) break;
    kept.push(inline.kind === "text" ? { ...inline, text: inline.text.slice(0, rest) } : inline);
    rest -= inlineText(inline).length;
  }
  return kept;
}
