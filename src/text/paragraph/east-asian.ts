// Spacing in Chinese, Japanese and Korean text. A full-width bracket or stop is half blank, and Word takes that blank
// away where two marks meet, or where a line needs the room. It also puts a gap between ideographs and Western text.
import type { ParagraphFormat, RunFormat } from "../../table/paragraph";
import type { Twips } from "../../units";
import type { Advances } from "./advances";
import { characterClass, isDigit, isEastAsian, SPACE } from "./characters";
import type { MeasureContext } from "./measure-context";

const isIdeographic = characterClass(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u);
const isWesternLetter = characterClass(/[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}](?<![\uff00-\uffef])/u);
const isOpening = characterClass(/[（［｛「『【〈《〔“‘]/);
const isClosing = characterClass(/[）］｝」』】〉》〕、。，．”’]/);
/** Korean is written with these. */
const isWesternClosing = characterClass(/[.,!?:;)\]'"”’]/);
/** Simplified Chinese sets these to the left, like a comma. Elsewhere they are centred. */
const isClosingInChinese = characterClass(/[：；！？]/);

/** Any Hangul syllable: in some Korean fonts they are narrower than an em. */
const SYLLABLE = 0xac00;

/** In em. */
const GAP = 1 / 4;
const BLANK = 1 / 2;
/** In twips. Enough that a line is not squeezed where both ways are equally far off. */
const TIE = 0.01;
/** A mark with less than this advance is from a Western or a proportional font, and has no blank. */
const FULL_WIDTH = 0.9;

export interface EastAsianSpacing {
  /** What was added after a character, which a line that ends there does not need. */
  gaps: Map<number, Twips>;
  /** The closing marks that may stand past the end of a line outside a table, rather than take the character before them down. */
  hanging: Set<number>;
  squeeze?: Squeeze;
}

/** How much a line may be squeezed to take one more character. */
export interface Squeeze {
  /** For each offset, what the marks and gaps before it can give up together. */
  before: Float64Array;
  /** The advance of each closing mark that does not hang, by its offset. */
  closing: Map<number, Twips>;
  /** What a line gains at most by one more character: half of it, and a mark after it. */
  most: Twips;
}

/** Word keeps marks from the start and end of a line only by the rules of a language that has such rules. */
export function followsKinsoku({ eastAsianLanguage }: RunFormat): boolean {
  return eastAsianLanguage !== "other";
}

/** Changes the line's positions. */
export function spaceEastAsian(line: Advances, format: ParagraphFormat, context: MeasureContext): EastAsianSpacing {
  const { text, x, glyphRuns } = line;
  const { compatibilityMode, characterSpacingControl } = context.settings;
  // From Word 2013 on, only a justified line takes more than fits.
  const tightens = format.alignment === "justify" || compatibilityMode < 15;
  const squeezes = tightens && characterSpacingControl !== "doNotCompress";
  const hangs = tightens && format.overflowPunct && context.place === "body";
  const kernsMarks = !context.has("noPunctuationKerning");
  const western = (code: number): boolean =>
    (format.autoSpaceDE && isWesternLetter(code)) || (format.autoSpaceDN && isDigit(code));

  const marks = fullWidthMarks(line);
  const gaps = new Map<number, Twips>();
  const hanging = new Set<number>();
  const squeeze = squeezes ? { before: context.allocate(text.length + 1), closing: new Map(), most: 0 } : undefined;
  let shift = 0;
  let i = 0;
  for (const { end, font, format: run } of glyphRuns) {
    const kerned = kernsMarks && run.kernFrom > 0 && run.size >= run.kernFrom;
    for (; i < end; i++) {
      const left = text.charCodeAt(i);
      const right = i + 1 < text.length ? text.charCodeAt(i + 1) : SPACE;
      const mark = marks.get(i);
      let spare = 0;
      if (isIdeographic(left) ? western(right) : isIdeographic(right) && western(left)) {
        gaps.set(i, font.em * GAP);
        shift += font.em * GAP;
        spare = (font.em * GAP) / 2;
      } else if (kerned && meet(mark, marks.get(i + 1))) shift -= font.em * BLANK;
      else if (mark) spare = font.em * BLANK;
      x[i + 1] += shift;
      const closes = mark === "closing" || (isWesternClosing(left) && i > 0 && isIdeographic(text.charCodeAt(i - 1)));
      if (closes && hangs && followsKinsoku(run)) hanging.add(i);
      else if (mark === "closing") squeeze?.closing.set(i, font.em);
      if (squeeze) {
        squeeze.before[i + 1] = squeeze.before[i] + spare;
        if (spare) squeeze.most = Math.max(squeeze.most, font.em * (mark ? 1 + BLANK : BLANK));
      }
    }
  }
  return { gaps, hanging, squeeze };
}

/**
 * The narrowest width at which a line from offset `from` keeps a word that ends at `to`, given the widths that it needs
 * `withWord` and `without`. Word squeezes the line if its blanks allow that, and if it would otherwise be left short by
 * more than it is now too long. A closing mark does not count in that comparison.
 */
export function squeezed(
  { before, closing }: Squeeze,
  from: number,
  to: number,
  withWord: Twips,
  without: Twips,
): Twips {
  const mark = closing.get(to - 1) ?? 0;
  const spare = before[to - 1] - before[from] + mark * BLANK;
  return Math.max(withWord - spare, (withWord - mark + without) / 2 + TIE);
}

type Mark = "opening" | "closing";

function fullWidthMarks({ text, glyphRuns }: Advances): Map<number, Mark> {
  const marks = new Map<number, Mark>();
  let i = 0;
  for (const { end, font, format } of glyphRuns) {
    const isChinese = format.eastAsianLanguage === "zh-Hans";
    for (; i < end; i++) {
      const code = text.charCodeAt(i);
      const mark = isOpening(code)
        ? "opening"
        : (isClosing(code) || (isChinese && isClosingInChinese(code))) && "closing";
      if (mark && font.face.glyph(code).advance >= FULL_WIDTH) marks.set(i, mark);
    }
  }
  return marks;
}

/** Two blank halves are drawn as one. An opening mark's blank is before it, and a closing mark's after it. */
function meet(left: Mark | undefined, right: Mark | undefined): boolean {
  return left === "closing" ? right !== undefined : left === "opening" && right === "opening";
}

/**
 * Makes a space half as wide as an East Asian character if it opens the paragraph or is beside such a character or
 * another space, as a document asks with `w:balanceSingleByteDoubleByteWidth`.
 */
export function balanceSpaces({ text, x, glyphRuns }: Advances): void {
  const widens = (at: number): boolean => at < 0 || text.charCodeAt(at) === SPACE || isEastAsian(text.charCodeAt(at));
  let shift = 0;
  let i = 0;
  for (const { end, font } of glyphRuns) {
    const { face, em } = font;
    const square = face.eastAsian && !face.lacks?.(SYLLABLE) ? face.glyph(SYLLABLE).advance : 1;
    const added = (square / 2 - face.glyph(SPACE).advance) * em;
    for (; i < end; i++) {
      if (text.charCodeAt(i) === SPACE && (widens(i - 1) || widens(i + 1))) shift += added;
      x[i + 1] += shift;
    }
  }
}
