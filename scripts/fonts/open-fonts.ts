// Reads numbers out of open fonts that were drawn to the widths of Office's.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { create, type Font } from "fontkit";

/** Thousandths of an em, by character or by pair of characters. */
export type Widths = Map<string, number>;

const span = (first: string, last: string): string[] =>
  Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, i) =>
    String.fromCharCode(first.charCodeAt(0) + i),
  );

/** Pairs are kept for these characters only: the rest are too rare to move a line's end. */
const PAIRED = [...span(" ", "~"), ...span("à", "ü"), ..."‘’“”–", ...span("А", "я")];

/** Maps the name of each file under the folders to its path. */
export function findFiles(folders: string[]): Map<string, string> {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
  );
  return new Map(paths.map((path) => [basename(path), path]));
}

export class OpenFont {
  private readonly font: Font;

  constructor(path: string) {
    this.font = create(readFileSync(path)) as Font;
  }

  advances(): Widths {
    const widths: Widths = new Map();
    for (const code of this.font.characterSet) {
      const glyph = this.font.glyphForCodePoint(code);
      if (code >= 0x20 && code < 0xfff0 && glyph.id)
        widths.set(String.fromCharCode(code), this.scale(glyph.advanceWidth));
    }
    return widths;
  }

  /** What the OpenType feature adds to the width of each pair. */
  pairs(feature: "kern" | "liga"): Widths {
    const advances = this.advances();
    const characters = PAIRED.filter((character) => advances.has(character));
    const pairs: Widths = new Map();
    for (const left of characters) {
      for (const right of characters) {
        const features = { kern: false, liga: false, clig: false, calt: false, ccmp: false, [feature]: true };
        const together = this.scale(this.font.layout(left + right, features).advanceWidth);
        const change = together - advances.get(left)! - advances.get(right)!;
        if (Math.abs(change) > 0.1) pairs.set(left + right, change);
      }
    }
    return pairs;
  }

  private scale(units: number): number {
    return (units * 1000) / this.font.unitsPerEm;
  }
}
