// Cuts a paragraph into strips, one for each line, with its keep rules, breaks, footnotes and saved page marks.
import { type Footnote, inlineText } from "../../table/paragraph";
import type { Twips } from "../../units";
import type { MeasureContext } from "../paragraph/measure-context";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import { wrap, type WrappedLine } from "../paragraph/wrap";
import { flowHeight, measureBlockFlow } from "../table/block-flow";
import { measureInner } from "../table/measure-table";
import { joinNotes, type Notes, Strip, stripsHeight } from "./strip";

/** The text column that footnotes are set in, wherever their marks stand. */
export interface NoteArea {
  context: MeasureContext;
  width: Twips;
}

/** The line that parts footnotes from the body takes about this much where the file states none. */
const USUAL_SEPARATOR = 240;

/** Appends the paragraph's lines to `strips`. `gap` is the space above it. */
export function addLines(
  strips: Strip[],
  paragraph: MeasuredParagraph,
  width: Twips,
  gap: Twips,
  area: NoteArea,
): void {
  const { source, pageBreaks } = paragraph;
  const { format } = source;
  const lines: WrappedLine[] = [];
  wrap(paragraph, width, lines);

  const first = strips.length;
  const together = format.keepLines ? Infinity : format.widowControl ? 2 : 1;
  lines.forEach(({ from, to, height }, line) => {
    const strip = new Strip(height, source);
    const left = lines.length - line - 1;
    strip.keepNext = left === 0 ? format.keepNext : line + 1 < together || left < together;
    if (to > from) strip.mark = "possible";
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
      strips[first + line].ends = type;
      // Nothing is kept with a break, but it does not take the line before it along either.
      strips[first + line].keepNext = false;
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
    known.set(paragraphs, {
      height: flowHeight(flow, width),
      least: stripsHeight(opening, 0, opening.findIndex(({ keepNext }) => !keepNext) + 1 || opening.length),
      separator: flowHeight(measureBlockFlow(separator, { context, measureInner }), width) || USUAL_SEPARATOR,
    });
  }
  return known.get(paragraphs)!;
}
