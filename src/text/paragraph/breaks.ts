// Where a line may end. Word does not follow UAX #14. It breaks after spaces and dashes, and on either side of an East
// Asian character, unless kinsoku (ECMA-376 §17.3.1.16) keeps a mark from the start or the end of a line.
import { trimmed } from "../../lists";
import {
  characterClass,
  hasNoWidth,
  HYPHEN,
  isDash,
  isEastAsian,
  isEmoji,
  isHangul,
  isSpace,
  LINE_FEED,
  OBJECT,
  SOFT_HYPHEN,
  TAB,
} from "./characters";

/** Anything from Thai onward, except Latin, Greek, punctuation, symbols and our stand-in for objects. */
const WITHOUT_SPACES = /[\u0e00-\u1cff\u2e80-\udfff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef]/;
/** Thai, Lao, Burmese and Khmer, whose words are found with a dictionary; a little at a time, or it is slow. */
const BY_DICTIONARY = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{1,500}/g;
/** Closing brackets and quotation marks, stops, repeat marks and units: those of all four languages together. */
const startsNoLine = characterClass(/[\p{Pe}\p{Pf}!%,.:;?¢°·…‥‰′″℃、。〃々゛゜ゝゞ・ヽヾ！％，．：；？｡､･ﾞﾟ￠]/u);
/** Opening brackets and quotation marks, and currencies. */
const endsNoLine = characterClass(/[\p{Ps}\p{Pi}$£¥＄￡￥￦]/u);
/** No-break spaces and hyphens, and the word joiner. */
const isGlue = characterClass(/[\u00a0\u2007\u2011\u202f\u2060\ufeff]/);
/** Drawn as one character: a joiner with the emoji after it, a flag, and Hangul that is spelt in parts. */
const CLUSTER = /\u200d.|\p{Regional_Indicator}{2}|[\u1100-\u115f][\u1160-\u11ff]+/gu;
/** Small kana and the long-vowel mark, which may start a line unless the document asks for strict rules. */
const isSmallKana = characterClass(/[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーｧ-ｰ]/);

const HANGUL = /\p{sc=Hangul}/u;

/** For East Asian text. */
export interface BreakRules {
  /** Whether the character at an offset follows kinsoku, which keeps marks from the start or the end of a line. */
  kinsokuAt(offset: number): boolean;
  /** Small kana can't start a line either. */
  strict: boolean;
  /** Korean words stay whole, and so do Western words in Chinese and Japanese text. */
  wordWrap: boolean;
}

export function hasScriptWithoutSpaces(text: string): boolean {
  return WITHOUT_SPACES.test(text);
}

/** The offsets at which a line may end, in order. The last is the end of the text. */
export function breakOpportunities(text: string, rules: BreakRules): number[] {
  const further = hasScriptWithoutSpaces(text) ? scriptBreaks(text, rules) : undefined;
  const breaks: number[] = [];
  let before = text.charCodeAt(0);
  for (let i = 1; i < text.length; i++) {
    const after = text.charCodeAt(i);
    const letters = before > HYPHEN && before < 0x80 && after > HYPHEN && after < 0x80;
    if (letters ? further?.has(i) : breaksBetween(before, after, further?.has(i) ?? false)) breaks.push(i);
    before = after;
  }
  breaks.push(text.length);
  return trimmed(breaks);
}

/** Unlike UAX #14: after every space, hyphen and dash, whatever follows; never after a slash or other punctuation. */
function breaksBetween(before: number, after: number, byScript: boolean): boolean {
  if (before === LINE_FEED) return true;
  if (after === LINE_FEED || isSpace(after)) return false;
  if (isSpace(before) || after === TAB || before === OBJECT) return true;
  // A tab goes down with the word after it.
  if (before === TAB) return false;
  if (isDash(before) || before === SOFT_HYPHEN) return true;
  return after === OBJECT || byScript;
}

function scriptBreaks(text: string, { kinsokuAt, wordWrap, strict }: BreakRules): Set<number> {
  const breaks = new Set<number>();
  const endingAt = (i: number): number => text.codePointAt(text.codePointAt(i - 2)! > 0xffff ? i - 2 : i - 1)!;
  const square = (code: number): boolean => isEastAsian(code) || (code > 0xffff && isEmoji(code));
  const inKoreanWord = (i: number): boolean => wordWrap && (isHangul(endingAt(i)) || isHangul(text.charCodeAt(i)));
  const forbidden = (i: number): boolean =>
    startsNoLine(text.charCodeAt(i)) ||
    endsNoLine(text.charCodeAt(i - 1)) ||
    (strict && isSmallKana(text.charCodeAt(i)));
  const attached = (i: number): boolean =>
    text.codePointAt(i - 1)! > 0xffff ||
    hasNoWidth(text.codePointAt(i)!) ||
    isGlue(text.charCodeAt(i - 1)) ||
    isGlue(text.charCodeAt(i));
  // Without `w:wordWrap`, Western words break at any letter among Chinese or Japanese text.
  const splitsWestern = !wordWrap && !HANGUL.test(text);

  for (let i = 1; i < text.length; i++) {
    if (square(endingAt(i)) || square(text.codePointAt(i)!)) {
      if (!inKoreanWord(i) && !attached(i) && !(forbidden(i) && kinsokuAt(i))) breaks.add(i);
    } else if (splitsWestern && /^[A-Za-z]{2}$/.test(text.slice(i - 1, i + 1))) breaks.add(i);
  }

  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    for (let i = 1; i < cluster.length; i++) breaks.delete(index + i);
  }

  for (const { 0: words, index } of text.matchAll(BY_DICTIONARY)) {
    if (!Intl.Segmenter) break;
    for (const word of new Intl.Segmenter("th", { granularity: "word" }).segment(words)) {
      if (word.index > 0) breaks.add(index + word.index);
    }
  }
  return breaks;
}
