// Turns a paragraph's runs into one string with a position for each character.
import { trimmed } from "../../lists";
import { type Inline, inlineText, type RunFormat } from "../../table/paragraph";
import type { Twips } from "../../units";
import { isArabic, joinedForm } from "./arabic";
import { HYPHEN, isEastAsian, isHalfWidthForm, isSpace, SOFT_HYPHEN, SPACE } from "./characters";
import { DOUBT, type Face } from "../fonts/face";
import { pairKey } from "../fonts/tables/format";
import type { SizedFont } from "../fonts/sized-font";
import type { MeasureContext } from "./measure-context";

/** Neighbouring characters of one run and one height. */
export interface GlyphRun {
  /** It starts where the one before ends. */
  end: number;
  /** Only `text` and `object` make a line taller. */
  kind: "text" | "space" | "break" | "object";
  font: SizedFont;
  format: RunFormat;
  /** Of an object. */
  height: Twips;
}

export interface Advances {
  /** With a tab, a line feed or U+FFFC for each inline that is not text. */
  text: string;
  /** Where each UTF-16 unit starts if all are on one line, and where the last ends. Tabs take no room yet. */
  x: Float64Array;
  glyphRuns: GlyphRun[];
  /** By how much the whole length may be off. */
  doubt: Twips;
}

const SMALL_CAPITAL_SIZE = 0.8;

/** Advances of U+0000 to U+007F in em, with their doubt: most text is measured from this alone. */
const basicTables = new WeakMap<Face, BasicTable>();

interface BasicTable {
  advances: Float64Array;
  doubts: Float64Array;
}

function basicTable(face: Face): BasicTable {
  let table = basicTables.get(face);
  if (!table) {
    const glyphs = Array.from({ length: 0x80 }, (_, code) => face.glyph(code));
    const advances = Float64Array.from(glyphs, ({ advance }) => advance);
    basicTables.set(face, (table = { advances, doubts: Float64Array.from(glyphs, ({ doubt }) => doubt) }));
  }
  return table;
}

export function measureAdvances(inlines: Inline[], context: MeasureContext): Advances {
  const text = inlines.length === 1 ? inlineText(inlines[0]) : inlines.map(inlineText).join("");
  const line: Advances = { text, x: context.allocate(text.length + 1), glyphRuns: [], doubt: 0 };
  for (const inline of inlines) {
    const { format } = inline;
    const from = line.glyphRuns.at(-1)?.end ?? 0;
    const length = inlineText(inline).length;
    if (length === 0) continue;
    if (inline.kind === "text") {
      measureRun(line, from, from + length, format, context);
      continue;
    }
    const { basic: font } = context.runFonts(format);
    if (inline.kind === "tab" || inline.kind === "break") {
      line.x[from + 1] = line.x[from];
      line.glyphRuns.push({ end: from + 1, kind: inline.kind === "tab" ? "space" : "break", font, format, height: 0 });
    } else {
      line.x[from + 1] = line.x[from] + inline.width;
      line.glyphRuns.push({ end: from + 1, kind: "object", font, format, height: inline.height });
      if (inline.kind !== "picture") line.doubt += inline.width * DOUBT.estimated;
    }
  }
  line.glyphRuns = trimmed(line.glyphRuns);
  adjustPairs(line);
  return line;
}

/** Appends the characters of one run, as a glyph run for each font. */
function measureRun(line: Advances, from: number, to: number, format: RunFormat, context: MeasureContext): void {
  const { text, x } = line;
  const runFonts = context.runFonts(format);
  let end = from;
  while (end < to) {
    const start = end;
    const font = runFonts.for(text.codePointAt(start)!);
    const basic = font === runFonts.basic && format.caps === "none" ? basicTable(font.face) : undefined;
    // Leading spaces may be left on a line without the word after them, so they are a glyph run of their own.
    const inked = !isSpace(text.charCodeAt(start));
    let doubt = 0;
    while (end < to) {
      const code = text.codePointAt(end)!;
      if (!inked && !isSpace(code)) break;
      if (basic && code < 0x80) {
        const advance = basic.advances[code] * font.em;
        doubt += advance * basic.doubts[code];
        x[end + 1] = x[end++] + advance + format.spacing;
        continue;
      }
      if (runFonts.for(code) !== font) break;
      const drawn = isArabic(code) ? joinedForm(text, end) : code;
      let advance = drawn === undefined ? 0 : advanceOf(drawn, font, format);
      doubt += advance * font.face.glyph(drawn ?? code).doubt;
      if (advance > 0) advance += format.spacing;
      if (advance > 0 && isEastAsian(code)) advance += eastAsianExtra(code, format, context);
      x[end + 1] = x[end++] + advance;
      if (code > 0xffff && end < to) x[end + 1] = x[end++];
    }
    line.glyphRuns.push({ end, kind: inked ? "text" : "space", font, format, height: 0 });
    line.doubt += doubt;
    // A stray letter is not worth a warning.
    const estimated = font.guessed || doubt > ((x[end] - x[start]) * DOUBT.estimated) / 4;
    if (inked && estimated) context.estimates.add(font, text.slice(start, end));
  }
}

/** The character grid's share. A document that balances widths also spaces a full-width character twice. */
function eastAsianExtra(code: number, { spacing }: RunFormat, context: MeasureContext): Twips {
  if (isHalfWidthForm(code)) return context.characterPitch / 2;
  return context.characterPitch + (spacing && context.has("balanceSingleByteDoubleByteWidth") ? spacing : 0);
}

function advanceOf(code: number, { face, em }: SizedFont, { caps }: RunFormat): Twips {
  if (caps === "none") return face.glyph(code).advance * em;
  const character = String.fromCodePoint(code);
  // Word leaves a letter alone if its capital would be two, as for ß.
  const capital = character.toUpperCase().length === character.length ? character.toUpperCase() : character;
  const small = caps === "small" && (capital !== character || code === SPACE);
  return face.glyph(capital.codePointAt(0)!).advance * em * (small ? SMALL_CAPITAL_SIZE : 1);
}

/** Applies ligatures and kerning. A pair's change goes to its first character, and reaches across runs of one face. */
function adjustPairs({ text, x, glyphRuns }: Advances): void {
  if (!glyphRuns.some(({ font }) => font.kerning ?? font.ligatures)) return;
  let shift = 0;
  let i = 0;
  glyphRuns.forEach(({ end, font, format }, index) => {
    const following = glyphRuns[index + 1]?.font;
    const last = following?.face === font.face && following.em === font.em ? end : end - 1;
    const letters = format.caps === "none" ? undefined : (at: number) => text[at].toUpperCase().charCodeAt(0);
    let joined = false;
    for (; i < end; i++) {
      if (i < last) {
        const key = letters ? pairKey(letters(i), letters(i + 1)) : pairKey(text.charCodeAt(i), text.charCodeAt(i + 1));
        const ligature: number | undefined = joined ? undefined : font.ligatures?.get(key);
        joined = ligature !== undefined;
        shift += (ligature ?? font.kerning?.get(key) ?? 0) * font.em;
      }
      x[i + 1] += shift;
    }
  });
}

/** The glyph run that holds a character. */
export function glyphRunIndex(glyphRuns: GlyphRun[], offset: number): number {
  let [low, high] = [0, glyphRuns.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (glyphRuns[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The hyphen that is drawn if a line ends after this character. */
export function addedHyphen({ text, glyphRuns }: Advances, offset: number): Twips {
  if (text.charCodeAt(offset) !== SOFT_HYPHEN) return 0;
  const { font } = glyphRuns[glyphRunIndex(glyphRuns, offset)];
  return font.face.glyph(HYPHEN).advance * font.em;
}
