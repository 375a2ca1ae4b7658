// Classes of characters, by UTF-16 code unit or code point.

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const SPACE = 0x20;
export const HYPHEN = 0x2d;
export const SOFT_HYPHEN = 0xad;
/** Stands in the text for a picture, an equation or a floating shape. */
export const OBJECT = 0xfffc;

/** A line may end after these, and they then take no room. Word treats the other fixed spaces as letters. */
export function isSpace(code: number): boolean {
  if (code < 0x2002) return code === SPACE;
  return code === 0x2002 || code === 0x2003 || code === 0x2005 || code === 0x200b || code === 0x3000;
}

/** The hyphen, the en dash and the em dash. */
export function isDash(code: number): boolean {
  return code === HYPHEN || code === 0x2013 || code === 0x2014;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Ideographs, kana, Hangul and their punctuation: the characters that always take the East Asian font. */
export function isEastAsian(code: number): boolean {
  if (code < 0x2e80) return code >= 0x1100 && code <= 0x11ff;
  return (
    code <= 0xa4cf ||
    (code >= 0xac00 && code <= 0xd7af) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xfe30 && code <= 0xfe6f) ||
    (code >= 0xff00 && code <= 0xffef) ||
    (code >= 0x20000 && code <= 0x3ffff)
  );
}

export function isHalfWidthForm(code: number): boolean {
  return code >= 0xff61 && code <= 0xffdc;
}

export function isHangul(code: number): boolean {
  return (code >= 0xac00 && code <= 0xd7af) || (code >= 0x1100 && code <= 0x11ff);
}

/** Tests single characters against a pattern. Answers are remembered, since East Asian text asks for every character. */
export function characterClass(pattern: RegExp): (code: number) => boolean {
  const test = (code: number): boolean => pattern.test(String.fromCodePoint(code));
  /** By code unit: 1 if it matches, -1 if not, 0 if that is not known yet. */
  const known = new Int8Array(0x10000);
  return (code) => (code < known.length ? (known[code] ||= test(code) ? 1 : -1) > 0 : test(code));
}

/** Accents, joiners, direction marks and the like, which are drawn over their neighbour or not at all. */
export const hasNoWidth = characterClass(/[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u);

export const isEmoji = characterClass(/\p{Emoji_Presentation}/u);
