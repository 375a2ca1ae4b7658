// Faces from the width tables, which are loaded when a document first needs them. A table may be partial, or only the
// nearest one to the font, so this also estimates what it does not hold.
import { hasNoWidth, isEastAsian, isEmoji, isHalfWidthForm, isHangul } from "../paragraph/characters";
import type { FoundFamily } from "./catalogue";
import { cachedGlyphs, DOUBT, type Face, type Glyph } from "./face";
import { isSouthAsian, isSymbol } from "./fallback";
import {
  type FamilyTable,
  hasIdeograph,
  type PairTable,
  styleTable,
  unpackAdvances,
  unpackPairs,
} from "./tables/format";
import { type TableName, TABLES } from "./tables/index";

/** Has every style and many scripts, so it fills the gaps in other tables. */
const STAND_IN: TableName = "arial";
/** Tells which ideographs Japanese fonts have. */
const JAPANESE: TableName = "ms mincho";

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
/** The national character sets of East Asia all have arrows, signs and shapes, up to the stars and the telephone. */
const LAST_EAST_ASIAN_SYMBOL = 0x260f;
const COMMON_LETTERS = Array.from("etaoinshrdlu ", (letter) => letter.charCodeAt(0));

const loaded = new Map<TableName, FamilyTable>();
const unpacked = new WeakMap<object, Map<number, number>>();
const faces = new Map<string, Face>();

export async function loadTables(families: FoundFamily[]): Promise<void> {
  const wanted = new Set([STAND_IN, JAPANESE, ...families.map(({ table }) => table)]);
  const missing = [...wanted].filter((name) => !loaded.has(name));
  await Promise.all(missing.map(async (name) => loaded.set(name, (await TABLES[name]()).default)));
}

export function tableFace(family: FoundFamily, style: number): Face {
  // Keyed by what the face is made from and not by its name, so that documents can't make this cache grow.
  const key = JSON.stringify([family, style]);
  if (!faces.has(key)) faces.set(key, makeFace(family, style));
  return faces.get(key)!;
}

function makeFace(family: FoundFamily, style: number): Face {
  const { ascent, descent, lineGap, eastAsian, estimated, listed } = family;
  const table = tableNamed(family.table);
  const advances = advancesOf(table, style);
  const doubt = estimated ? DOUBT[listed ? "estimated" : "unlisted"] : DOUBT[listed ? "table" : "probed"];

  const measure = (code: number): Glyph => {
    const exact = estimated || family.halfWidthLatin ? undefined : advances.get(code);
    if (exact !== undefined) return { advance: exact, doubt };
    if (family.narrowKana && code > 0x3000 && code <= 0x30ff) {
      return { advance: code < 0x3041 ? NARROW.mark : NARROW.kana, doubt: DOUBT.estimated };
    }
    const square = eastAsianAdvance(family, code);
    if (square !== undefined) return { advance: square, doubt: DOUBT.table };
    if (drawsAsEmoji(family, code)) return { advance: UNKNOWN.emoji, doubt: DOUBT.estimated };
    const advance = advances.get(code) ?? FIXED_WIDTHS.get(code);
    if (advance !== undefined) return { advance, doubt };
    return { advance: estimateAdvance(table, style, code), doubt: Math.max(doubt, DOUBT.estimated) };
  };

  const thickening = style % 2 === 1 ? (family.thickening ?? 0) : 0;
  const thickened = ({ advance, doubt }: Glyph): Glyph => ({ advance: advance + thickening, doubt });

  const pairs = (kind: "kerning" | "ligatures"): Face["kerning"] => {
    // A style without its own borrows the regular's.
    const packed =
      estimated || family.halfWidthLatin
        ? undefined
        : (styleTable(table, style)?.[kind] ?? styleTable(table, 0)?.[kind]);
    return () => packed && unpackedPairs(packed);
  };
  return {
    ascent,
    descent,
    lineGap,
    eastAsian: eastAsian !== undefined,
    guessed: estimated && !listed,
    estimated: !eastAsian && !family.southAsian && (estimated || advances.size === 0),
    missingStyle: !estimated && advances.size === 0 ? style : undefined,
    lacks: (code) => lacks(family, table, code),
    glyph: cachedGlyphs((code) => thickened(measure(code))),
    kerning: pairs("kerning"),
    ligatures: pairs("ligatures"),
  };
}

/** A table holds all the symbols that its font is known to have, though not all the letters. */
function lacks(family: FoundFamily, table: FamilyTable, code: number): boolean {
  const { eastAsian } = family;
  if (isHangul(code)) return eastAsian !== "korean";
  if (isEastAsian(code)) return !eastAsian || (eastAsian === "japanese" && !hasIdeograph(tableNamed(JAPANESE), code));
  // Someone who chose a font that we don't know for such text probably chose one that has it.
  if (isSouthAsian(code)) return !family.southAsian && (family.listed || !family.estimated);
  if (!isSymbol(code) || advancesOf(table, 0).has(code) || hasNoWidth(code) || drawsAsEmoji(family, code)) return false;
  return !eastAsian || code > LAST_EAST_ASIAN_SYMBOL || isEmoji(code);
}

function drawsAsEmoji({ emoji = false }: FoundFamily, code: number): boolean {
  return emoji && /[\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(String.fromCodePoint(code));
}

function eastAsianAdvance({ eastAsian, halfWidthLatin, hangul }: FoundFamily, code: number): number | undefined {
  if (hangul && isHangul(code)) return hangul;
  if (isHalfWidthForm(code)) return 0.5;
  if (isEastAsian(code)) return 1;
  if (halfWidthLatin) return code < 0x370 && !"§¨°±´¶×÷".includes(String.fromCharCode(code)) ? 0.5 : 1;
  return eastAsian && code >= 0x2014 && code <= 0x27bf ? 1 : undefined;
}

/** From the letter without its accents, or else from the regular style or the stand-in, in proportion. */
function estimateAdvance(table: FamilyTable, style: number, code: number): number {
  const standIn = tableNamed(STAND_IN);
  const [own, regular] = [advancesOf(table, style), advancesOf(table, 0)];
  const [other, otherRegular] = [advancesOf(standIn, style), advancesOf(standIn, 0)];
  const character = String.fromCodePoint(code);
  const base = character.normalize("NFD").codePointAt(0)!;
  const monospaced = regular.has(0x69) && regular.get(0x69) === regular.get(0x6d);
  if (own.has(base)) return own.get(base)!;
  if (monospaced && !isSymbol(code)) return regular.get(0x69)!;
  if (regular.has(base)) return regular.get(base)! * (other.has(base) ? other.get(base)! / otherRegular.get(base)! : 1);
  if (regular.has(0xf020)) return UNKNOWN.symbol;
  if (other.has(code)) return other.get(code)! * (code < 0x530 ? proportion(regular, otherRegular) : 1);
  const letter = code < 0x2100 || /\p{L}/u.test(character);
  return advancesOf(standIn, style, "estimates").get(code) ?? (letter ? UNKNOWN.letter : UNKNOWN.symbol);
}

/** How much wider the first font's text is than the second's. */
function proportion(first: Map<number, number>, second: Map<number, number>): number {
  const letters = COMMON_LETTERS.filter((letter) => first.has(letter));
  const total = (advances: Map<number, number>): number => letters.reduce((sum, each) => sum + advances.get(each)!, 0);
  return letters.length ? total(first) / total(second) : 1;
}

function tableNamed(name: TableName): FamilyTable {
  const table = loaded.get(name);
  if (!table) throw new Error(`The widths of "${name}" were not loaded: pass the content that uses it to loadFonts.`);
  return table;
}

const NO_ADVANCES: number[][] = [];

function advancesOf(
  table: FamilyTable,
  style: number,
  kind: "advances" | "estimates" = "advances",
): Map<number, number> {
  const ranges = styleTable(table, style)?.[kind] ?? NO_ADVANCES;
  if (!unpacked.has(ranges)) unpacked.set(ranges, unpackAdvances(ranges));
  return unpacked.get(ranges)!;
}

function unpackedPairs(packed: PairTable): Map<number, number> {
  if (!unpacked.has(packed)) unpacked.set(packed, unpackPairs(packed));
  return unpacked.get(packed)!;
}
