// When a run's font lacks a character, Word draws it in another font, whose width and line height then count.
// These are the fonts that it takes on Windows.
import { isEastAsian, isEmoji, isHangul } from "../paragraph/characters";
import { isIndic } from "./face";

/** Arial stands for all of Windows' core fonts, which have one set of symbols and much the same heights. */
const SYMBOLS = ["Arial", "Cambria Math", "Segoe UI Symbol"];
const EMOJI = ["Segoe UI Emoji"];
const HANGUL = ["Malgun Gothic"];
/** The second has the Chinese characters that Japanese does not use. */
const IDEOGRAPHS = ["MS Mincho", "Microsoft JhengHei"];
const INDIC = ["Nirmala UI"];
const THAI = ["Leelawadee UI"];

export const FALLBACK_FAMILIES = [SYMBOLS, EMOJI, HANGUL, IDEOGRAPHS, INDIC, THAI].flat();

/** Arrows, mathematical signs, boxes, dingbats and emoji. */
export function isSymbol(code: number): boolean {
  return (code >= 0x2100 && code <= 0x2bff) || (code >= 0x1d000 && code <= 0x1faff);
}

/** The Indic scripts, Thai and Lao. */
export function isSouthAsian(code: number): boolean {
  return isIndic(code) || (code >= 0xe00 && code <= 0xeff);
}

/** The families to try for a character, in order. The last one draws it if none is known to have it. */
export function fallbackFamilies(code: number): readonly string[] {
  if (isHangul(code)) return HANGUL;
  if (isEastAsian(code)) return IDEOGRAPHS;
  if (isSouthAsian(code)) return isIndic(code) ? INDIC : THAI;
  return isEmoji(code) ? EMOJI : SYMBOLS;
}
