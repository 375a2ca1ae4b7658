// A face for a font that has no width table but is installed, measured by whatever can draw it.
import { cachedGlyphs, DOUBT, type Face } from "./face";

/** A font as the machine has it. Lengths are in em. */
export interface ProbedFont {
  ascent: number;
  descent: number;
  advance(character: string): number;
}

/** Measures a font, or gives nothing if the machine lacks it. */
export type FontProbe = (family: string, bold: boolean, italic: boolean) => ProbedFont | undefined;

/**
 * `nearest` is what the catalogue has for the family. A canvas tells neither the line gap nor which characters the font
 * lacks, so those stay the catalogue's.
 */
export function probedFace(font: ProbedFont, nearest: Face): Face {
  return {
    ...nearest,
    ...(nearest.guessed && !nearest.eastAsian && { ascent: font.ascent, descent: font.descent, lineGap: 0 }),
    guessed: false,
    estimated: false,
    glyph: cachedGlyphs((code) => ({ advance: font.advance(String.fromCodePoint(code)), doubt: DOUBT.probed })),
  };
}
