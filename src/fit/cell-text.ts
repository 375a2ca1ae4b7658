// What the rules and the looks need to know of a cell's text: its words, its short lines, and the widths they take.
import type { MeasuredParagraph } from "../text/paragraph/measure-paragraph";
import { EXACTLY, wrap, type WrappedLine } from "../text/paragraph/wrap";
import type { MeasuredCell } from "../text/table/measured";
import { UNBOUNDED, sum, type Twips } from "../units";

/** In characters. Anything longer is an identifier or an address, which may be split when nothing else will do. */
const LONGEST_ORDINARY_WORD = 24;

/** In characters: enough for an estimate with its interval, or a range of two dates. */
const LONGEST_SHORT_LINE = 36;

/** A piece of text, and the width of the narrowest cell that has it on one line. */
interface Piece {
  text: string;
  width: Twips;
}

export function textOf({ flow }: MeasuredCell): string {
  const { paragraphs } = flow;
  return (paragraphs.length === 1 ? paragraphs[0].text : paragraphs.map(({ text }) => text).join("\n")).trim();
}

/** The width of a cell whose lines hold so many of its own average characters. */
export function widthForCharacters({ inset, area }: MeasuredCell, characters: number): Twips {
  return Math.ceil(inset + area.indent + characters * area.characterWidth);
}

/** A paragraph's lines in a cell of this width. */
export function linesAt(cell: MeasuredCell, paragraph: MeasuredParagraph, width: Twips): WrappedLine[] {
  const lines: WrappedLine[] = [];
  wrap(paragraph, Math.min(UNBOUNDED, width - cell.inset), lines);
  return lines;
}

/** The width of the narrowest cell in which a paragraph doesn't wrap. */
export function unwrappedWidth(cell: MeasuredCell, paragraph: MeasuredParagraph): Twips {
  return cell.flow.items.length === 1 ? cell.unwrappedWidth : wrap(paragraph, UNBOUNDED).narrowest + cell.inset;
}

/** The paragraphs, and the parts between manual breaks, that are short but could wrap. */
export function shortLines(cell: MeasuredCell): Piece[] {
  const found: Piece[] = [];
  const add = (whole: string, width: () => Twips): void => {
    const text = whole.trim();
    if (text.length > 1 && text.length <= LONGEST_SHORT_LINE) found.push({ text, width: width() });
  };
  for (const paragraph of cell.cell.vertical ? [] : cell.flow.paragraphs) {
    const { text, source, hasLineBreak } = paragraph;
    if (!hasLineBreak) add(text, () => unwrappedWidth(cell, paragraph));
    else {
      for (const { from, to, end } of linesAt(cell, paragraph, UNBOUNDED)) {
        add(text.slice(from, to), () => Math.ceil(end + source.format.indent.end - EXACTLY) + cell.inset);
      }
    }
  }
  return found;
}

function wordsOf(cell: MeasuredCell, isWanted: (length: number) => boolean): Piece[] {
  const words: Piece[] = [];
  for (const { text, x, breaks, inkEnds, reach, firstStart, source } of cell.cell.vertical
    ? []
    : cell.flow.paragraphs) {
    const { indent } = source.format;
    for (let word = 0; word < breaks.length; word++) {
      const from = word === 0 ? 0 : breaks[word - 1];
      if (inkEnds[word] === from || !isWanted(inkEnds[word] - from)) continue;
      const length = (word === 0 ? firstStart : indent.start) + reach[word] - x[from] + indent.end;
      words.push({ text: text.slice(from, inkEnds[word]), width: Math.ceil(length - EXACTLY) + cell.inset });
    }
  }
  return words;
}

/** Identifiers and addresses. */
export function longWords(cell: MeasuredCell): Piece[] {
  return wordsOf(cell, (length) => length > LONGEST_ORDINARY_WORD);
}

const UNSPACED = new RegExp(`[!-~]{${LONGEST_ORDINARY_WORD + 1},}`, "g");

/** The same as a reader sees them: a hyphen, at which a line may break, doesn't end one. */
export function longNames(cell: MeasuredCell): Piece[] {
  const names: Piece[] = [];
  for (const { text, x, firstStart, source } of cell.cell.vertical ? [] : cell.flow.paragraphs) {
    const { indent } = source.format;
    for (let match; (match = UNSPACED.exec(text));) {
      const { 0: name, index: from } = match;
      const length = (from === 0 ? firstStart : indent.start) + x[from + name.length] - x[from] + indent.end;
      names.push({ text: name, width: Math.ceil(length - EXACTLY) + cell.inset });
    }
  }
  return names;
}

/** Under AutoFit, Word widens such a cell rather than wrap it, so `wordWidths` counts each of its lines as a word. */
export function keepsLines({ cell }: MeasuredCell, autoFit: boolean): boolean {
  return cell.noWrap && autoFit;
}

/** The widths at which the cell's ordinary words, pictures and nested tables become whole; ascending. */
export function ordinaryWidths(cell: MeasuredCell): Twips[] {
  if (!cell.cell.noWrap && longWords(cell).length === 0) return cell.wordWidths;
  const widths = wordsOf(cell, (length) => length <= LONGEST_ORDINARY_WORD).map(({ width }) => width);
  for (const block of cell.cell.blocks) if (block.kind === "table") widths.push(sum(block.grid) + cell.inset);
  return widths.sort((a, b) => a - b);
}
