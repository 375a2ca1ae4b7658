// The one wrapping routine, behind the solver's shapes, the preview and the reports. Like Word's it is greedy.
import type { Twips } from "../../units";
import { LINE_FEED, TAB } from "./characters";
import { squeezed } from "./east-asian";
import type { MeasuredParagraph } from "./measure-paragraph";
import { nextStop } from "./tabs";

/** A paragraph's height, and the whole widths for which its lines are just the same. */
export interface Wrapping {
  height: Twips;
  narrowest: Twips;
  /** The first width at which some line changes. */
  until: Twips;
}

export interface WrappedLine {
  /** Offsets in the paragraph's text. */
  from: number;
  to: number;
  /** From the start of the cell's text area, before alignment. */
  start: Twips;
  end: Twips;
  height: Twips;
  /** How far each tab moves the text, by its offset. */
  tabs?: Map<number, Twips>;
}

/** Keeps a line that fits exactly from being lost to floating-point error. */
export const EXACTLY = 1e-6;
/** The share of its width that a space on a justified line may give up. */
export const SHRINK = 1 / 4;

/**
 * Wraps a paragraph in a text area of a whole number of twips, and appends its lines to `lines` if that is given.
 * Every choice compares the width with a width that is needed, and the closest of those bound the result.
 */
export function wrap(paragraph: MeasuredParagraph, width: Twips, lines?: WrappedLine[]): Wrapping {
  const { text, x, breaks, inkEnds, reach, spaces, squeeze, tabInterval, heights, hasLineBreak } = paragraph;
  const { indent } = paragraph.source.format;
  const margin = indent.end - EXACTLY;
  const { even } = heights;
  let height = 0;
  let narrowest = -Infinity;
  let until = Infinity;
  let from = 0;
  let word = 0;
  let start = paragraph.firstStart;

  do {
    /** Added to an `x`, gives the position on this line. */
    let offset = start - x[from];
    let firstShrinking = word;
    let to = from;
    let end = start;
    let tabs: WrappedLine["tabs"];
    for (; word < breaks.length; word++) {
      if (tabInterval !== undefined && text.charCodeAt(to) === TAB) {
        const tab = placeTab(paragraph, to, offset + x[to], tabInterval);
        // Text that is aligned on a stop past the edge is pushed back, rather than wrapped.
        if (tab.alignedEnd + margin > width) until = Math.min(until, tab.alignedEnd + margin);
        else {
          narrowest = Math.max(narrowest, tab.alignedEnd + margin);
          offset += tab.advance;
          if (lines) (tabs ??= new Map()).set(to, tab.advance);
        }
        firstShrinking = word;
      }
      let needed = offset + reach[word] + margin;
      if (spaces && word > firstShrinking) needed = shrunk(needed, end + margin, spaces, firstShrinking, word);
      if (squeeze && word > firstShrinking && inkEnds[word] > to) {
        const first = Math.max(from, breaks[firstShrinking - 1] ?? 0);
        const without = offset + x[inkEnds[word - 1]] + margin;
        needed = Math.min(needed, squeezed(squeeze, first, inkEnds[word], needed, without));
      }
      if (needed > width) {
        if (needed < until) until = needed;
        break;
      }
      if (needed > narrowest) narrowest = needed;
      to = breaks[word];
      end = offset + reach[word];
      if (hasLineBreak && text.charCodeAt(to - 1) === LINE_FEED) {
        word++;
        break;
      }
    }

    if (to === from && word < breaks.length) {
      // The word is too long for a line of its own: it breaks after the last character that fits, or after its first.
      const ink = inkEnds[word];
      to = Math.min(from + 1, ink);
      for (; to < ink; to++) {
        if (x[to + 1] === x[to]) continue;
        const needed = offset + x[to + 1] + margin;
        if (needed > width) {
          until = Math.min(until, needed);
          break;
        }
        narrowest = Math.max(narrowest, needed);
      }
      end = offset + x[to];
      if (to >= ink) to = breaks[word++];
    }

    const lineHeight = even && from > 0 ? even.rest : heights.of(from, to);
    height += lineHeight;
    lines?.push({ from, to, start, end, height: lineHeight, tabs });
    from = to;
    start = indent.start;
  } while (word < breaks.length);

  if (paragraph.markAlone) {
    const lineHeight = heights.of(from, from);
    height += lineHeight;
    lines?.push({ from, to: from, start, end: start, height: lineHeight });
  }
  return { height, narrowest: Math.ceil(narrowest), until: Math.ceil(until) };
}

/** How far the tab at `index` moves the text, and where that text then ends if it is aligned on its stop. */
function placeTab(
  { text, x, source }: MeasuredParagraph,
  index: number,
  position: Twips,
  interval: Twips,
): { advance: Twips; alignedEnd: Twips } {
  const stop = nextStop(position + EXACTLY, source.format, interval);
  if (stop.alignment === "start") return { advance: stop.position - position, alignedEnd: -Infinity };
  let end = index + 1;
  let point = Infinity;
  for (; end < text.length && text.charCodeAt(end) !== TAB && text.charCodeAt(end) !== LINE_FEED; end++) {
    if (stop.alignment === "decimal" && text[end] === ".") point = Math.min(point, end);
  }
  const length = x[end] - x[index];
  const before = stop.alignment === "center" ? length / 2 : x[Math.min(point, end)] - x[index];
  const advance = Math.max(0, stop.position - position - before);
  return { advance, alignedEnd: position + advance + length };
}

/**
 * The narrowest width at which a justified line keeps `word`, given the widths that it needs `withWord` and `without`.
 * Its spaces shrink by at most a quarter, and by at most half as much as they would stretch if the word went down.
 */
function shrunk(
  withWord: Twips,
  without: Twips,
  { count, width }: NonNullable<MeasuredParagraph["spaces"]>,
  first: number,
  word: number,
): Twips {
  const shrinking = count[word] - count[first];
  if (shrinking === 0) return withWord;
  const stretching = count[word - 1] - count[first];
  const balanced = (2 * stretching * withWord + shrinking * without) / (2 * stretching + shrinking);
  return Math.max(withWord - SHRINK * (width[word] - width[first]), balanced);
}
