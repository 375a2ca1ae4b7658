// Cuts a paragraph into strips, one for each line, with its keep rules, breaks, footnotes and saved page marks.
import { type Footnote, inlineText } from "../../table/paragraph";
import { sum, type Twips } from "../../units";
import { OBJECT } from "../paragraph/characters";
import type { MeasureContext } from "../paragraph/measure-context";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import { wrap, type WrappedLine } from "../paragraph/wrap";
import { flowHeight, measureBlockFlow } from "../table/block-flow";
import { measureInner } from "../table/measure-table";
import { joinNotes, type Notes, Strip } from "./strip";

/** The text column that footnotes are set in, wherever their marks stand. */
export interface NoteArea {
  context: MeasureContext;
  width: Twips;
}

/** The line that parts footnotes from the body takes about this much where the file states none. */
const USUAL_SEPARATOR = 240;

/**
 * Appends the paragraph's lines to `strips`. `gap` is the space above it, and `cell` the context of the cell that holds
 * it, if one does. There "keep with next" is for the row, and not for the lines.
 */
export function addLines(
  strips: Strip[],
  paragraph: MeasuredParagraph,
  width: Twips,
  gap: Twips,
  area: NoteArea,
  cell?: MeasureContext,
): void {
  const context = cell ?? area.context;
  const { source, pageBreaks } = paragraph;
  const { format } = source;
  const lines: WrappedLine[] = [];
  wrap(paragraph, width, lines);

  const first = strips.length;
  // Before Word 2013 there was no widow control in cells.
  const widowControl = format.widowControl && (!cell || context.settings.compatibilityMode >= 15);
  const together = format.keepLines || (format.keepNext && !cell) ? Infinity : widowControl ? 2 : 1;
  lines.forEach(({ from, to, height }, line) => {
    const strip = new Strip(height, source);
    const left = lines.length - line - 1;
    strip.keepNext = left === 0 ? format.keepNext && !cell : line + 1 < together || left < together;
    const losesMark = (line === 0 && source.losesPageMark) || paragraph.text.charCodeAt(from) === OBJECT;
    if (to > from) strip.mark = losesMark ? "lost" : "possible";
    strip.doubt = paragraph.doubt / (paragraph.x[paragraph.text.length] || 1);
    strip.overhang = paragraph.heights.leading(from, to);
    strips.push(strip);
  });
  strips[first].gap = gap;

  // What is looked up comes in order, so each search goes on from the last.
  const finder = (): ((offset: number) => number) => {
    let line = 0;
    return (offset) => {
      while (line + 1 < lines.length && lines[line].to <= offset) line++;
      return line;
    };
  };
  if (pageBreaks.length > 0) {
    const lineAt = finder();
    for (const { end, type } of pageBreaks) {
      const line = lineAt(end - 1);
      const strip = strips[first + line];
      strip.ends = type;
      strip.keepNext = false;
      // A break by itself needs only to begin on its page.
      if (lines[line].from === end - 1) strip.overhang = strip.height;
    }
  }
  if (source.pageMarks) {
    const lineAt = finder();
    for (const offset of source.pageMarks) {
      // Word's lines may end a little before or after ours, so a mark goes to the nearest start of a line.
      const line = lineAt(offset);
      const { from, to } = lines[line];
      const later = line + 1 < lines.length && (offset - from > to - offset || (line === 0 && offset > 0));
      strips[first + line + Number(later)].mark = "saved";
    }
  }
  if (source.inlines.some((inline) => inline.kind === "text" && inline.footnote)) {
    const lineAt = finder();
    let offset = 0;
    for (const inline of source.inlines) {
      if (inline.kind === "text" && inline.footnote) {
        const strip = strips[first + lineAt(offset)];
        strip.notes = joinNotes(strip.notes, measureNote(inline.footnote, area));
      }
      offset += inlineText(inline).length;
    }
  }
}

/** A table's cells are cut into lines again at each width that is tried, but their footnotes stay as they are. */
const measuredNotes = new WeakMap<NoteArea, Map<Footnote["paragraphs"], Notes>>();

function measureNote({ paragraphs, separator }: Footnote, area: NoteArea): Notes {
  const known = measuredNotes.get(area) ?? new Map<Footnote["paragraphs"], Notes>();
  measuredNotes.set(area, known);
  if (!known.has(paragraphs)) {
    const { context, width } = area;
    const flow = measureBlockFlow(paragraphs, { context, measureInner });
    const opening: Strip[] = [];
    if (flow.paragraphs.length > 0) addLines(opening, flow.paragraphs[0], width, 0, area);
    const together = opening.findIndex(({ keepNext }) => !keepNext) + 1 || opening.length;
    known.set(paragraphs, {
      height: flowHeight(flow, width),
      least: sum(
        opening.map(({ height }) => height),
        0,
        together,
      ),
      separator: flowHeight(measureBlockFlow(separator, { context, measureInner }), width) || USUAL_SEPARATOR,
    });
  }
  return known.get(paragraphs)!;
}
