// Packs widths into the form that src/text/fonts/tables/format.ts reads.
import { IDEOGRAPHS, type PairTable } from "../../src/text/fonts/tables/format";
import type { Widths } from "./open-fonts";

const tenths = (width: number): number => Math.round(width * 10) / 10;

export function packAdvances(widths: Widths): number[][] {
  const ranges: number[][] = [];
  for (const character of [...widths.keys()].sort()) {
    const code = character.charCodeAt(0);
    const last = ranges.at(-1);
    if (last && last[0] + last.length - 1 === code) last.push(tenths(widths.get(character)!));
    else ranges.push([code, tenths(widths.get(character)!)]);
  }
  return ranges;
}

export function packPairs(pairs: Widths | undefined): PairTable | undefined {
  if (!pairs?.size) return undefined;
  const table: PairTable = {};
  for (const [pair, change] of pairs) table[tenths(change)] = (table[tenths(change)] ?? "") + pair;
  return table;
}

export function packIdeographs(widths: Widths): string {
  let digits = "";
  for (let code = IDEOGRAPHS.first; code <= IDEOGRAPHS.last; code += 4) {
    const bits = [0, 1, 2, 3].filter((bit) => widths.has(String.fromCharCode(code + bit)));
    digits += bits.reduce((digit, bit) => digit | (1 << bit), 0).toString(16);
  }
  return digits;
}
