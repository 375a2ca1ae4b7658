// A face that is measured from font files, reading them as Word does.
import type { Font } from "fontkit";
import { isEastAsian } from "../paragraph/characters";
import { cachedGlyphs, DOUBT, eastAsianHeights, type Face, type Heights, type Pairs } from "./face";
import { isSouthAsian, isSymbol } from "./fallback";
import { pairText } from "./tables/format";

/** The bits of `OS/2.ulCodePageRange1` for Japanese, Chinese and Korean. */
const EAST_ASIAN_CODE_PAGES = 0b11111 << 17;
/** A symbol font keeps its characters here, though documents may name them by the last byte alone. */
const SYMBOL_PAGE = 0xf000;
const ARABIC_FORMS = { first: 0xfb50, last: 0xfefc };
const JOINER = "\u200d";
const NO_FEATURES = { kern: false, liga: false, clig: false, calt: false, ccmp: false };

/**
 * `fonts` are parts of one style. An embedded font may be a subset, without characters that were typed later, so one
 * that is missing is measured in `nearest`.
 */
export function fileFace(fonts: Font[], nearest: Face): Face {
  const [first] = fonts;
  const advanceOf = (code: number): number | undefined => {
    for (const font of fonts) {
      const advance =
        advanceIn(font, code) ?? (code <= 0xff ? advanceIn(font, SYMBOL_PAGE + code) : joinedAdvance(font, code));
      if (advance !== undefined) return advance;
    }
    return undefined;
  };
  const eastAsian = isEastAsianFont(first);
  const lacking = new Map<number, boolean>();
  // Word kerns by the old `kern` table alone.
  const [kerning, ligatures] = ["kern" in first ? pairs(first, "kern") : undefined, pairs(first, "liga")];
  return {
    ...fileHeights(first),
    eastAsian,
    guessed: false,
    estimated: false,
    lacks(code) {
      if (!isSymbol(code) && !isEastAsian(code) && !isSouthAsian(code)) return false;
      if (!lacking.has(code)) lacking.set(code, advanceOf(code) === undefined);
      return lacking.get(code)!;
    },
    glyph: cachedGlyphs((code) => {
      const advance = advanceOf(code);
      return advance === undefined ? nearest.glyph(code) : { advance, doubt: DOUBT.table };
    }),
    kerning: () => kerning,
    ligatures: () => ligatures,
  };
}

/** Word's single line: the typographic metrics if the font asks, else the taller of its Windows and `hhea` ones. */
export function fileHeights(font: Font): Heights {
  const { unitsPerEm: em, hhea, "OS/2": os2 } = font;
  const [ascent, descent] = os2?.winAscent ? [os2.winAscent, os2.winDescent] : [hhea.ascent, -hhea.descent];
  if (isEastAsianFont(font)) return eastAsianHeights(ascent / em, descent / em);
  if (os2?.fsSelection.useTypoMetrics) {
    const { typoAscender, typoDescender, typoLineGap } = os2;
    return { ascent: (typoAscender + typoLineGap) / em, descent: -typoDescender / em, lineGap: typoLineGap / em };
  }
  const lineGap = Math.max(0, hhea.ascent - hhea.descent + hhea.lineGap - ascent - descent);
  return { ascent: (ascent + lineGap) / em, descent: descent / em, lineGap: lineGap / em };
}

function isEastAsianFont(font: Font): boolean {
  return ((font["OS/2"]?.codePageRange?.[0] ?? 0) & EAST_ASIAN_CODE_PAGES) !== 0;
}

/** A subset may still map a character whose glyph it has emptied, and then gives it no width. */
function advanceIn(font: Font, code: number): number | undefined {
  return unlessDamaged(() => {
    const { id, advanceWidth } = font.glyphForCodePoint(code);
    return id > 0 && advanceWidth > 0 ? advanceWidth / font.unitsPerEm : undefined;
  });
}

/** Arabic is measured by its presentation forms, which a modern font leaves out, shaping the plain letters instead. */
function joinedAdvance(font: Font, code: number): number | undefined {
  if (code < ARABIC_FORMS.first || code > ARABIC_FORMS.last) return undefined;
  const lettersOf = (form: number): string => String.fromCharCode(form).normalize("NFKC");
  const letters = lettersOf(code);
  // The forms of a letter follow one another: isolated, final, initial, medial.
  const form = [1, 2, 3].filter((back) => lettersOf(code - back) === letters).length;
  const text = (form % 2 === 1 ? JOINER : "") + letters + (form >= 2 ? JOINER : "");
  if (advanceIn(font, letters.charCodeAt(0)) === undefined) return undefined;
  return unlessDamaged(() => font.layout(text, { kern: false }).advanceWidth / font.unitsPerEm);
}

/** What an OpenType feature does to the width of each pair, found when the pair is first met. */
function pairs(font: Font, feature: "kern" | "liga"): Pairs {
  const changes = new Map<number, number | undefined>();
  const measure = (text: string): number | undefined => {
    const width = (on: boolean): number => font.layout(text, { ...NO_FEATURES, [feature]: on }).advanceWidth;
    return (width(true) - width(false)) / font.unitsPerEm || undefined;
  };
  return {
    get(key) {
      if (!changes.has(key)) changes.set(key, key ? unlessDamaged(() => measure(pairText(key))) : undefined);
      return changes.get(key);
    },
  };
}

/** Damage in the middle of a file shows only when that part is read. It then costs one character or pair. */
function unlessDamaged(read: () => number | undefined): number | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
