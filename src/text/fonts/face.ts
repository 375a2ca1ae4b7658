// A face is one style of one font family, as numbers. They come from a width table, a font file or a canvas.
import { hasNoWidth } from "../paragraph/characters";

/** The share of a width by which it may be off, by where it came from. */
export const DOUBT = { table: 0, probed: 0.01, estimated: 0.06, unlisted: 0.1 } as const;

export interface Glyph {
  /** In em. */
  advance: number;
  doubt: number;
}

/** The height of a single-spaced line above and below the baseline, in em. */
export interface Heights {
  ascent: number;
  descent: number;
  /** The part of the ascent that is the font's line gap, which Word puts above the text. */
  lineGap: number;
}

/** Changes to the width of a pair of characters, in em, by `pairKey`. */
export interface Pairs {
  get(key: number): number | undefined;
}

export interface Face extends Heights {
  eastAsian: boolean;
  /** Nothing is known of the font but its name, so its line height is a guess too. */
  guessed: boolean;
  /** Even its common letters have the widths of another font or style. */
  estimated: boolean;
  /** This face's `styleIndex`, if the family is known, but only in other styles. */
  missingStyle?: number;
  /** Whether the font has no glyph for a character, so that Word takes another font. Absent if it has them all. */
  lacks?(code: number): boolean;
  /** Gives an estimate for a character whose width is not known. */
  glyph(code: number): Glyph;
  kerning(): Pairs | undefined;
  ligatures(): Pairs | undefined;
}

/** Word draws the first of each pair with the glyph of the second. */
const DRAWN_AS = new Map([
  [0xa0, 0x20],
  [0x2010, 0x2d],
  [0x2011, 0x2d],
]);

/** Devanagari to Sinhala. Their letters merge into syllables, so the sum of their widths is only ever an estimate. */
export function isIndic(code: number): boolean {
  return code >= 0x900 && code <= 0xdff;
}

/** Makes a face's `glyph` from a function that need only measure plain characters, and is asked once for each. */
export function cachedGlyphs(measure: (code: number) => Glyph): Face["glyph"] {
  const glyphs = new Map<number, Glyph>();
  return (code) => {
    let glyph = glyphs.get(code);
    if (!glyph) {
      glyph = hasNoWidth(code) ? { advance: 0, doubt: 0 } : measure(DRAWN_AS.get(code) ?? code);
      if (isIndic(code)) glyph = { ...glyph, doubt: Math.max(glyph.doubt, DOUBT.estimated) };
      glyphs.set(code, glyph);
    }
    return glyph;
  };
}

/** Word gives an East Asian font 1.3 times its own height, adding half of the extra on each side. */
export function eastAsianHeights(ascent: number, descent: number): Heights {
  const extra = 0.15 * (ascent + descent);
  return { ascent: ascent + extra, descent: descent + extra, lineGap: 0 };
}

/** The position of a style in lists of four. */
export function styleIndex(bold: boolean, italic: boolean): number {
  return Number(bold) + 2 * Number(italic);
}
