import { hasNoWidth, isEastAsian, isEmoji, isHalfWidthForm } from "../paragraph/characters";
import type { Family, FoundFamily } from "./catalogue";
import { type FamilyTable, STYLES, unpackAdvances, unpackPairs } from "./tables/format";

/** Shares of a width by which it may be off, by where it came from. */
export const DOUBT = { table: 0, probed: 0.01, estimated: 0.06, unlisted: 0.1 } as const;

/** In em. */
interface Glyph {
  advance: number;
  doubt: number;
}

/** One style of one family. Lengths are in em. */
export interface Face {
  ascent: number;
  descent: number;
  eastAsian: boolean;
  /** Neither it nor a twin with its heights is on every machine: a symbol font, or one without a width table. */
  optional: boolean;
  /** Nothing is known of the font but its name. */
  guessed: boolean;
  glyph(code: number): Glyph;
  /** Changes to the width of a pair, by `pairKey`. */
  kerning(): Map<number, number> | undefined;
  ligatures(): Map<number, number> | undefined;
}

/** A font as the machine has it. Lengths are in em. */
export interface ProbedFont {
  ascent: number;
  descent: number;
  advance(character: string): number;
}

/** Word draws the first of each pair with the glyph of the second. */
const DRAWN_AS = new Map([
  [0xa0, 0x20],
  [0x2010, 0x2d],
  [0x2011, 0x2d],
]);

/** Widths that Unicode fixes, for fonts that lack the character. */
const FIXED_WIDTHS = new Map([
  [0x2002, 1 / 2],
  [0x2003, 1],
  [0x2004, 1 / 3],
  [0x2005, 1 / 4],
  [0x2006, 1 / 6],
  [0x2009, 1 / 5],
  [0x202f, 1 / 5],
  [0x2013, 1 / 2],
  [0x2014, 1],
]);

/** Cautious widths for characters that no table has. */
const UNKNOWN = { letter: 0.6, symbol: 1, emoji: 1.375 };
/** Typical widths of punctuation and kana in the Japanese fonts that set them proportionally. */
const NARROW = { mark: 2 / 3, kana: 0.9 };
const FIRST_SYMBOL = 0x2190;
const LETTERS = Array.from("etaoinshrdlu ", (letter) => letter.charCodeAt(0));

const unpacked = new WeakMap<object, Map<number, number>>();

function advancesOf(
  table: FamilyTable,
  style: number,
  kind: "advances" | "estimates" = "advances",
): Map<number, number> {
  const ranges = table.styles[STYLES[style]]?.[kind] ?? [];
  let advances = unpacked.get(ranges);
  if (!advances) unpacked.set(ranges, (advances = unpackAdvances(ranges)));
  return advances;
}

/** Pairs are unpacked only if a run asks for them. A style without its own borrows the regular's. */
function pairsOf(table: FamilyTable, style: number, kind: "kerning" | "ligatures"): Face["kerning"] {
  const packed = table.styles[STYLES[style]]?.[kind] ?? table.styles.regular?.[kind];
  return () => {
    if (packed && !unpacked.has(packed)) unpacked.set(packed, unpackPairs(packed)!);
    return packed && unpacked.get(packed);
  };
}

function remembering(measure: (code: number) => Glyph): Face["glyph"] {
  const glyphs = new Map<number, Glyph>();
  return (code) => {
    let glyph = glyphs.get(code);
    if (!glyph) {
      glyph = hasNoWidth(code) ? { advance: 0, doubt: 0 } : measure(DRAWN_AS.get(code) ?? code);
      glyphs.set(code, glyph);
    }
    return glyph;
  };
}

function isSymbolic({ table }: Family): boolean {
  return table === "symbol" || table === "wingdings";
}

function eastAsianAdvance({ eastAsian }: Family, code: number): number | undefined {
  if (isHalfWidthForm(code)) return 0.5;
  if (isEastAsian(code)) return 1;
  if (eastAsian === "fixed") return code < 0x370 && !"§¨°±´¶×÷".includes(String.fromCharCode(code)) ? 0.5 : 1;
  return eastAsian && code >= 0x2014 && code <= 0x27bf ? 1 : undefined;
}

/**
 * A face from a width table. A character that the table lacks is estimated: as its letter without the accents, or from
 * the regular style, or from `standIn` (a table with every style and many scripts), in proportion.
 */
export function tableFace(family: FoundFamily, style: number, table: FamilyTable, standIn: FamilyTable): Face {
  const advances = advancesOf(table, style);
  const doubt = family.estimated ? DOUBT[family.listed ? "estimated" : "unlisted"] : DOUBT.table;

  const estimate = (code: number): number => {
    const [regular, other, otherRegular] = [advancesOf(table, 0), advancesOf(standIn, style), advancesOf(standIn, 0)];
    const average = (widths: Map<number, number>): number =>
      LETTERS.reduce((total, letter) => total + (widths.get(letter) ?? UNKNOWN.symbol), 0);
    const base = String.fromCodePoint(code).normalize("NFD").codePointAt(0)!;
    const monospaced = regular.has(0x69) && regular.get(0x69) === regular.get(0x6d);
    if (isEmoji(code)) return UNKNOWN.emoji;
    if (advances.has(base)) return advances.get(base)!;
    if (monospaced && code < FIRST_SYMBOL) return regular.get(0x69)!;
    if (regular.has(base))
      return regular.get(base)! * (other.has(base) ? other.get(base)! / otherRegular.get(base)! : 1);
    if (isSymbolic(family)) return UNKNOWN.symbol;
    if (other.has(code)) return other.get(code)! * (code < 0x530 ? average(regular) / average(otherRegular) : 1);
    const letter = code < FIRST_SYMBOL || /\p{L}/u.test(String.fromCodePoint(code));
    return advancesOf(standIn, style, "estimates").get(code) ?? (letter ? UNKNOWN.letter : UNKNOWN.symbol);
  };

  const none = (): undefined => undefined;
  return {
    ascent: family.ascent,
    descent: family.descent,
    eastAsian: family.eastAsian !== undefined,
    optional: isSymbolic(family) || family.estimated,
    guessed: !family.listed,
    glyph: remembering((code) => {
      if (family.eastAsian === "narrow" && code > 0x3000 && code <= 0x30ff) {
        return { advance: code < 0x3041 ? NARROW.mark : NARROW.kana, doubt: DOUBT.estimated };
      }
      const square = eastAsianAdvance(family, code);
      if (square !== undefined) return { advance: square, doubt: DOUBT.table };
      const advance = advances.get(code) ?? FIXED_WIDTHS.get(code);
      return advance === undefined ? { advance: estimate(code), doubt: DOUBT.estimated } : { advance, doubt };
    }),
    kerning: family.estimated || family.eastAsian ? none : pairsOf(table, style, "kerning"),
    ligatures: family.estimated || family.eastAsian ? none : pairsOf(table, style, "ligatures"),
  };
}

/** A face measured on this machine. A canvas does not tell the line gap, so a listed family keeps its own heights. */
export function probedFace(family: FoundFamily, font: ProbedFont): Face {
  const { ascent, descent } = family.listed ? family : font;
  return {
    ascent,
    descent,
    eastAsian: family.eastAsian !== undefined,
    optional: true,
    guessed: false,
    glyph: remembering((code) => ({ advance: font.advance(String.fromCodePoint(code)), doubt: DOUBT.probed })),
    kerning: () => undefined,
    ligatures: () => undefined,
  };
}
