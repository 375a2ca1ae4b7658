import { type Inline, inlineText, type ListLabel, type Paragraph } from "../../table/paragraph";
import type { Twips } from "../../units";
import { addedHyphen, type Advances, glyphRunIndex, measureAdvances } from "./advances";
import { breakOpportunities, hasScriptWithoutSpaces } from "./breaks";
import { isSpace, LINE_FEED, SPACE } from "./characters";
import { balanceSpaces, followsKinsoku, spaceEastAsian, type Squeeze } from "./east-asian";
import { LineHeights } from "./line-height";
import type { MeasureContext } from "./measure-context";
import { nextStop } from "./tabs";

/** A paragraph reduced to the numbers that wrapping needs. A word is the text from one break to the next. */
export interface MeasuredParagraph extends Advances {
  kind: "paragraph";
  source: Paragraph;
  /** The offset at which each word ends, with its trailing spaces. */
  breaks: number[];
  /** The same without them. */
  inkEnds: number[];
  /** For each word, the `x` up to which a line that ends with it needs room. */
  reach: Float64Array;
  /** Where the first line's text starts, after any label. */
  firstStart: Twips;
  labelStart: Twips;
  /** The interval of default tab stops, if the paragraph has a tab. */
  tabInterval?: Twips;
  /** If spaces may shrink: for each word, how many spaces lie before it, and how wide they are together. */
  spaces?: { count: number[]; width: Twips[] };
  squeeze?: Squeeze;
  heights: LineHeights;
  /** It has a manual break of any kind. */
  hasLineBreak: boolean;
  /** The text ends with a break that leaves the paragraph mark a line to itself. */
  markAlone: boolean;
  /** Its page and column breaks. Each ends a line, whose `to` is the break's `end`. */
  pageBreaks: readonly { end: number; type: "page" | "column" }[];
}

const NO_PAGE_BREAKS: MeasuredParagraph["pageBreaks"] = [];

export function measureParagraph(source: Paragraph, context: MeasureContext): MeasuredParagraph {
  const { format } = source;
  const line = measureAdvances(source.inlines, context);
  const { text, x, glyphRuns, doubt } = line;
  const unspaced = hasScriptWithoutSpaces(text);
  // Western text bypasses Word's East Asian layout, unless the document says otherwise.
  const balanced = context.has("balanceSingleByteDoubleByteWidth") && (unspaced || context.has("useFELayout"));
  if (balanced) balanceSpaces(line);
  const eastAsian = unspaced ? spaceEastAsian(line, format, context) : undefined;
  const breaks = breakOpportunities(text, {
    kinsokuAt: (offset) => format.kinsoku && followsKinsoku(glyphRuns[glyphRunIndex(glyphRuns, offset)].format),
    strict: context.has("strictFirstAndLastChars"),
    wordWrap: format.wordWrap,
  });
  const inkEnds = breaks.slice();
  const reach = context.allocate(breaks.length);
  for (let word = 0, start = 0; word < breaks.length; start = breaks[word++]) {
    const end = breaks[word];
    let ink = end;
    while (ink > start && (isSpace(text.charCodeAt(ink - 1)) || text.charCodeAt(ink - 1) === LINE_FEED)) ink--;
    let right = x[ink];
    if (ink === end && end < text.length) right += addedHyphen(line, end - 1) - (eastAsian?.gaps.get(end - 1) ?? 0);
    if (ink > start + 1 && eastAsian?.hanging.has(ink - 1)) right = x[ink - 1];
    inkEnds[word] = ink;
    reach[word] = right;
  }
  const label = placeLabel(source.label, source, context);
  const heights = new LineHeights(source, glyphRuns, label.ascent, context);
  const shrinks = format.alignment === "justify" && context.settings.compatibilityMode >= 15 && !(balanced && unspaced);
  const hasLineBreak = text.includes("\n");
  const last = hasLineBreak ? source.inlines.filter((inline) => inlineText(inline)).at(-1) : undefined;
  return {
    kind: "paragraph",
    source,
    text,
    x,
    glyphRuns,
    doubt,
    breaks,
    inkEnds,
    reach,
    firstStart: label.end,
    labelStart: label.start,
    tabInterval: text.includes("\t") ? context.settings.defaultTabStop : undefined,
    spaces: shrinks ? countSpaces(line, breaks, inkEnds) : undefined,
    squeeze: eastAsian?.squeeze,
    heights,
    hasLineBreak,
    // The mark stays beside a page break, unless the document says otherwise.
    markAlone: last?.kind === "break" && (last.type !== "page" || context.has("splitPgBreakAndParaMark")),
    pageBreaks: hasLineBreak ? pageBreaksOf(source.inlines) : NO_PAGE_BREAKS,
  };
}

function pageBreaksOf(inlines: Inline[]): MeasuredParagraph["pageBreaks"] {
  const found = [];
  let end = 0;
  for (const inline of inlines) {
    end += inlineText(inline).length;
    if (inline.kind === "break" && inline.type) found.push({ end, type: inline.type });
  }
  return found;
}

/** A label raises its line by its ascent; its descent does not count. */
function placeLabel(
  label: ListLabel | undefined,
  { format }: Paragraph,
  context: MeasureContext,
): { start: Twips; end: Twips; ascent: Twips } {
  const anchor = format.indent.start + format.indent.firstLine;
  if (!label) return { start: anchor, end: anchor, ascent: 0 };
  const { x, glyphRuns } = measureAdvances([{ kind: "text", text: `${label.text} `, format: label.format }], context);
  const width = x[label.text.length];
  const start = anchor - width * { start: 0, center: 0.5, end: 1 }[label.alignment];
  const end =
    label.suffix === "tab"
      ? nextStop(start + width, format, context.settings.defaultTabStop).position
      : start + (label.suffix === "space" ? x[label.text.length + 1] : width);
  const ascent = Math.max(0, ...glyphRuns.filter(({ kind }) => kind === "text").map(({ font }) => font.ascent));
  return { start, end, ascent };
}

function countSpaces({ text, x }: Advances, breaks: number[], inkEnds: number[]): MeasuredParagraph["spaces"] {
  const count = [0];
  const width = [0];
  breaks.forEach((end, word) => {
    const ink = inkEnds[word];
    const spaced = ink > 0 && text.charCodeAt(ink) === SPACE;
    count.push(count[word] + (spaced ? end - ink : 0));
    width.push(width[word] + (spaced ? x[end] - x[ink] : 0));
  });
  return { count, width };
}
