// The JSON files beside this one are written by scripts/fonts/generate.ts. Widths are in thousandths of an em.

/** Indexed by 1 for bold plus 2 for italic. */
export const STYLES = ["regular", "bold", "italic", "boldItalic"] as const;

export interface FamilyTable {
  /** Whose numbers these are. */
  sources: string[];
  /** A style that Word makes by slanting or thickening another is given as that one's name. */
  styles: Partial<Record<(typeof STYLES)[number], StyleTable | string>>;
  /** Which of the unified ideographs the font has: one bit for each, four to a hexadecimal digit, lowest bit first. */
  ideographs?: string;
}

export interface StyleTable {
  /** Each range is a character's code, then the advances of that character and those that follow it. */
  advances: number[][];
  /** Advances of a script that we lack this font's own numbers for, taken from another font. */
  estimates?: number[][];
  kerning?: PairTable;
  /** How much wider a ligature is than its two letters. */
  ligatures?: PairTable;
}

/** For each change in width, the pairs of characters that have it, run together. */
export type PairTable = Record<string, string>;

export const IDEOGRAPHS = { first: 0x4e00, last: 0x9fff };

export function styleTable({ styles }: FamilyTable, style: number): StyleTable | undefined {
  const own = styles[STYLES[style]];
  return typeof own === "string" ? (styles[own as keyof typeof styles] as StyleTable) : own;
}

/** True of any character that is not a unified ideograph. */
export function hasIdeograph({ ideographs = "" }: FamilyTable, code: number): boolean {
  if (code < IDEOGRAPHS.first || code > IDEOGRAPHS.last) return true;
  const bit = code - IDEOGRAPHS.first;
  return ((parseInt(ideographs[bit >> 2], 16) >> (bit & 3)) & 1) === 1;
}

/** Advances in em, by character code. */
export function unpackAdvances(ranges: number[][]): Map<number, number> {
  const advances = new Map<number, number>();
  for (const range of ranges) {
    for (let i = 1; i < range.length; i++) advances.set(range[0] + i - 1, range[i] / 1000);
  }
  return advances;
}

/** A small integer, so that looking it up allocates nothing. Paired characters all lie below U+4000. */
export function pairKey(left: number, right: number): number {
  return left < 0x4000 && right < 0x4000 ? (left << 14) | right : 0;
}

export function pairText(key: number): string {
  return String.fromCharCode(key >> 14, key & 0x3fff);
}

/** Changes in em, by `pairKey`. */
export function unpackPairs(table: PairTable): Map<number, number> {
  const pairs = new Map<number, number>();
  for (const [change, text] of Object.entries(table)) {
    for (let i = 0; i < text.length; i += 2) {
      pairs.set(pairKey(text.charCodeAt(i), text.charCodeAt(i + 1)), Number(change) / 1000);
    }
  }
  return pairs;
}
