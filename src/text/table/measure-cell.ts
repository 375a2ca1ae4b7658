import { trimmed } from "../../lists";
import type { Cell } from "../../table/table";
import { UNBOUNDED, sum, type Twips } from "../../units";
import { isDash, isDigit, TAB } from "../paragraph/characters";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import type { BlockFlow, CellFrame, MeasuredCell, Shape } from "./measured";
import { flowHeight } from "./block-flow";
import { Staircase } from "./staircase";
import { nextStop } from "../paragraph/tabs";
import { EXACTLY, SHRINK, wrap, type Wrapping } from "../paragraph/wrap";

/** Stands in for the line height of a cell that has no line. */
const SINGLE_LINE = 240;
/** What LibreOffice keeps free at the end of an italic line, as a share of the line's height. */
const ITALIC_LEAN = 1 / 12;

/** A cell whose text runs across it. */
export class FlowingCell implements MeasuredCell {
  readonly inset: Twips;
  readonly blank: boolean;
  readonly doubt: number;
  readonly leeway: Twips;
  readonly wordWidths: Twips[];
  readonly unwrappedWidth: Twips;
  readonly area: MeasuredCell["area"];
  /** The last height worked out, and the widths of text for which it holds: callers try many that are close. */
  private readonly recent: Wrapping = { height: 0, narrowest: Infinity, until: Infinity };
  private staircase?: Staircase;

  /** `keepLines`: Word may widen the cell rather than wrap its lines, so each counts as one word. */
  constructor(
    readonly cell: Cell,
    readonly row: number,
    readonly index: number,
    readonly frame: CellFrame,
    readonly flow: BlockFlow,
    keepLines: boolean,
  ) {
    this.inset = frame.left + frame.right;
    const words: Twips[] = [];
    let unwrapped = 0;
    for (const { content } of flow.items) {
      let needed;
      if (content.kind === "table") {
        const { grid, room } = content.measured.table;
        words.push((needed = sum(grid) + Math.max(0, room.offset)));
      } else {
        needed = wrap(content, UNBOUNDED).narrowest;
        if (/\S/.test(content.text)) {
          addWords(content, words);
          if (keepLines) words.push(needed);
        }
      }
      unwrapped = Math.max(unwrapped, needed);
    }
    this.blank = words.length === 0 && !flow.paragraphs.some(({ source }) => source.label?.text.trim());
    this.wordWidths = ascending(words, this.inset);
    this.unwrappedWidth = unwrapped + this.inset;
    this.area = areaOf(flow);
    this.doubt = doubtOf(flow);
    this.leeway = leewayOf(flow);
  }

  heightAt(width: Twips): Twips {
    const { recent, flow, frame } = this;
    const text = Math.floor(width) - this.inset;
    if (!(text >= recent.narrowest && text < recent.until)) {
      recent.height = flow.fixedHeight + frame.top + frame.bottom;
      recent.narrowest = -Infinity;
      recent.until = Infinity;
      for (const paragraph of flow.paragraphs) {
        const { height, narrowest, until } = wrap(paragraph, text);
        recent.height += height;
        recent.narrowest = Math.max(recent.narrowest, narrowest);
        recent.until = Math.min(recent.until, until);
      }
    }
    return Math.round(recent.height);
  }

  shapes(from: Twips, to: Twips): Shape[] {
    const { inset, flow, frame } = this;
    if (from >= this.unwrappedWidth) return [[from, this.heightAt(from)]];
    const shapes = (this.staircase ??= new Staircase(flow.paragraphs)).between(
      Math.floor(from) - inset,
      Math.floor(to) - inset,
    );
    for (const shape of shapes) {
      shape[0] += inset;
      shape[1] += flow.fixedHeight + frame.top + frame.bottom;
    }
    shapes[0][0] = from;
    return shapes;
  }
}

/**
 * A cell whose text runs up or down. Its lines are as long as its rows are tall, whatever its width: it asks of them
 * only what an empty cell would, and lines that the width can't hold are cut off.
 */
export class VerticalCell extends FlowingCell {
  override readonly wordWidths: Twips[] = [];
  override readonly unwrappedWidth: Twips = flowHeight(this.flow, UNBOUNDED) + this.inset;
  override readonly area: MeasuredCell["area"] = { ...areaOf(this.flow), characters: 0 };

  override heightAt(): Twips {
    return Math.round(this.flow.paragraphs[0]?.heights.of(0, 0) ?? 0) + this.frame.top + this.frame.bottom;
  }

  override shapes(from: Twips): Shape[] {
    return [[from, this.heightAt()]];
  }
}

/**
 * Appends the width that each word needs on a line of its own. Word may break a date, a range or a code such as "AC-1"
 * at its hyphens, but to a reader it is one number, so it is listed whole too.
 */
function addWords(paragraph: MeasuredParagraph, widths: Twips[]): void {
  const { text, x, breaks, inkEnds, reach, tabInterval } = paragraph;
  const { format } = paragraph.source;
  let origin = 0;
  for (let word = 0, from = 0; word < breaks.length; from = breaks[word++]) {
    const tabbed = text.charCodeAt(from) === TAB;
    if (inkEnds[word] === from + Number(tabbed)) continue;
    let start = word === 0 ? paragraph.firstStart : format.indent.start;
    const stop = tabbed ? nextStop(start, format, tabInterval!) : undefined;
    if (stop?.alignment === "start") start = stop.position;
    const right = reach[word] + format.indent.end - EXACTLY;
    widths.push(Math.min(Math.ceil(start - x[from] + right), UNBOUNDED));
    if (isDigit(text.charCodeAt(from)) && isDash(text.charCodeAt(from - 1)))
      widths.push(Math.min(Math.ceil(origin + right), UNBOUNDED));
    else origin = start - x[from];
  }
}

function ascending(widths: Twips[], inset: Twips): Twips[] {
  const sorted = widths.length > 1 ? new Int32Array(widths).sort() : widths;
  const distinct: Twips[] = [];
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] !== sorted[i - 1]) distinct.push(sorted[i] + inset);
  return trimmed(distinct);
}

function areaOf({ paragraphs }: BlockFlow): MeasuredCell["area"] {
  let characters = 0;
  let length = 0;
  let indents = 0;
  let lineHeight = 0;
  for (const paragraph of paragraphs) {
    const { text, x, source, heights } = paragraph;
    characters += text.length;
    length += x[text.length];
    indents += text.length * (source.format.indent.start + source.format.indent.end);
    lineHeight += text.length * (heights.even?.rest ?? heights.of(0, text.length));
  }
  if (length > 0) {
    return {
      characters,
      characterWidth: length / characters,
      lineHeight: lineHeight / characters,
      indent: indents / characters,
    };
  }
  // With no text to go by, a character is half as wide as the empty line is tall.
  lineHeight = paragraphs[0]?.heights.of(0, 0) || SINGLE_LINE;
  return { characters: 0, characterWidth: lineHeight / 2, lineHeight, indent: 0 };
}

/** That of the most doubtful paragraph, since any of them may be the one that gains a line. */
function doubtOf({ paragraphs }: BlockFlow): number {
  let most = 0;
  for (const { doubt, x, text, spaces, breaks } of paragraphs) {
    const all = doubt + SHRINK * (spaces?.width[breaks.length - 1] ?? 0);
    if (all > 0 && x[text.length] > 0) most = Math.max(most, all / x[text.length]);
  }
  return most;
}

function leewayOf({ paragraphs }: BlockFlow): Twips {
  let most = 0;
  for (const { glyphRuns, squeeze } of paragraphs) {
    most = Math.max(most, squeeze?.most ?? 0);
    for (const { kind, format, font } of glyphRuns) {
      if (kind === "text" && format.italic) most = Math.max(most, (font.ascent + font.descent) * ITALIC_LEAN);
    }
  }
  return Math.ceil(most);
}
