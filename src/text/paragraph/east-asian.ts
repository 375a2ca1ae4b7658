// Spacing rules of Chinese and Japanese text, by the paragraph switches of ECMA-376 §17.3.1.
import type { ParagraphFormat } from "../../table/paragraph";
import type { Advances } from "./advances";
import type { MeasureContext } from "./measure-context";

const IDEOGRAPHIC = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u;
const WESTERN_LETTER = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}](?<![\uff00-\uffef])/u;
const OPENING = "（［｛「『【〈《〔";
const CLOSING = "）］｝」』】〉》〕、。，．";

/** One such mark may stand past the end of a line, rather than take the character before it down to the next. */
export function mayOverflow(character: string): boolean {
  return CLOSING.includes(character);
}

/**
 * Adds a quarter of an em between ideographs and Western letters or digits, and takes half an em from two full-width
 * marks that meet. Returns what was added after each character, which a line that ends there does not need.
 */
export function spaceEastAsian(line: Advances, format: ParagraphFormat, context: MeasureContext): Map<number, number> {
  const { text, x, glyphRuns } = line;
  const compress = context.settings.characterSpacingControl !== "doNotCompress";
  const western = (character: string): boolean =>
    (format.autoSpaceDE && WESTERN_LETTER.test(character)) || (format.autoSpaceDN && /\d/.test(character));
  const gaps = new Map<number, number>();
  let shift = 0;
  let i = 0;
  for (const { end, font } of glyphRuns) {
    for (; i < end; i++) {
      const [left, right] = [text[i], text[i + 1] ?? " "];
      if (IDEOGRAPHIC.test(left) ? western(right) : IDEOGRAPHIC.test(right) && western(left)) {
        gaps.set(i, font.em / 4);
        shift += font.em / 4;
      } else if (compress && meet(left, right)) {
        shift -= font.em / 2;
      }
      x[i + 1] += shift;
    }
  }
  return gaps;
}

/** Each of these marks is half blank, and two blank halves are drawn as one. */
function meet(left: string, right: string): boolean {
  return CLOSING.includes(left)
    ? (OPENING + CLOSING).includes(right)
    : OPENING.includes(left) && OPENING.includes(right);
}
