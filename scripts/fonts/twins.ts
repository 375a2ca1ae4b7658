// Which open font stands for which Office font. Only their numbers are taken.
//
// | Fonts | Licence | From |
// |---|---|---|
// | Carlito, by Łukasz Dziedzic | SIL OFL 1.1 | Debian's fonts-crosextra-carlito |
// | Liberation Sans, Serif and Mono, by Red Hat and Google | SIL OFL 1.1 | Debian's fonts-liberation2 |
// | Gelasio, by Eben Sorkin | SIL OFL 1.1 | npm's @fontsource/gelasio |
// | URW++ base 35 | AGPL 3 with a font exception | Debian's fonts-urw-base35 |
// | DejaVu Sans | Bitstream Vera licence | Debian's fonts-dejavu-core |
// | Wine's Tahoma and Wingdings | LGPL 2.1 | Debian's fonts-wine |

export interface Twin {
  /** Files of the regular, bold, italic and bold italic styles. `*` stands for each subset of a web font. */
  files: string[];
  /** It was drawn to the original's pairs and ligatures too. */
  kerning?: boolean;
  ligatures?: boolean;
  /** It matches only in the characters up to this one. */
  last?: string;
  /** A symbol font, and how its own codes are mapped to characters. */
  encoding?: "latin1" | "macintosh";
}

const named = (pattern: string, styles = ["Regular", "Bold", "Italic", "BoldItalic"]): string[] =>
  styles.map((style) => pattern.replace("%", style));

const PALATINO = named("P052-%.otf", ["Roman", "Bold", "Italic", "BoldItalic"]);

export const TWINS: Record<string, Twin> = {
  Calibri: { files: named("Carlito-%.ttf"), kerning: true, ligatures: true },
  Arial: { files: named("LiberationSans-%.ttf"), kerning: true },
  "Times New Roman": { files: named("LiberationSerif-%.ttf"), kerning: true },
  "Courier New": { files: named("LiberationMono-%.ttf") },
  Georgia: { files: named("gelasio-*-%.woff", ["400-normal", "700-normal", "400-italic", "700-italic"]) },
  // Tahoma has no italic: Word slants the upright letters.
  Tahoma: { files: named("tahoma%.ttf", ["", "bd", "", "bd"]) },
  "Arial Narrow": { files: named("NimbusSansNarrow-%.otf", ["Regular", "Bold", "Oblique", "BoldOblique"]), last: "ÿ" },
  "Century Gothic": { files: named("URWGothic-%.otf", ["Book", "Demi", "BookOblique", "DemiOblique"]), last: "ÿ" },
  "Book Antiqua": { files: PALATINO, last: "ÿ" },
  "Century Schoolbook": { files: named("C059-%.otf", ["Roman", "Bold", "Italic", "BdIta"]), last: "ÿ" },
  "Bookman Old Style": { files: named("URWBookman-%.otf", ["Light", "Demi", "LightItalic", "DemiItalic"]), last: "ÿ" },
  Symbol: { files: named("StandardSymbolsPS%.otf", ["", "", "", ""]), encoding: "latin1" },
  Wingdings: { files: named("wingding%.ttf", ["", "", "", ""]), encoding: "macintosh" },
};

/** No open font has the widths of Office's Arabic. This one is on the wide side, so estimates from it are cautious. */
export const ARABIC = {
  family: "Arial",
  files: named("DejaVuSans%.ttf", ["", "-Bold", "", "-Bold"]),
  characters: /[\u0600-\u06ff\ufb50-\ufbff\ufe70-\ufefc]/,
};

export const WEB_FONT_SUBSETS = ["latin", "latin-ext", "vietnamese"];
