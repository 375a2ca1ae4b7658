// The open fonts that widths are read from: those drawn to the widths of an Office font, and those that people use for
// themselves. Only their numbers are taken.
//
// | Fonts | Licence | From |
// |---|---|---|
// | Carlito, by Łukasz Dziedzic | SIL OFL 1.1 | Debian's fonts-crosextra-carlito |
// | Liberation Sans, Serif and Mono, by Red Hat and Google | SIL OFL 1.1 | Debian's fonts-liberation2 |
// | Gelasio, by Eben Sorkin | SIL OFL 1.1 | npm's @fontsource/gelasio |
// | URW++ base 35 | AGPL 3 with a font exception | Debian's fonts-urw-base35 |
// | DejaVu Sans | Bitstream Vera licence | Debian's fonts-dejavu-core |
// | Wine's Tahoma | LGPL 2.1 | Debian's fonts-wine |
// | NanumGothic, NanumBarunGothic and NanumMyeongjo, by Naver | SIL OFL 1.1 | Debian's fonts-nanum |
// | Lato, Montserrat, Noto Sans, Open Sans, Roboto, Source Sans 3 and Pro | SIL OFL 1.1 | npm's @expo-google-fonts/* |

export interface Twin {
  /** Files of the regular, bold, italic and bold italic styles. `*` stands for each subset of a web font. */
  files: string[];
  /** It was drawn to the original's pairs and ligatures too. */
  kerning?: boolean;
  ligatures?: boolean;
  /** It matches only in the characters up to this one. */
  last?: string;
  /** Only the characters in common use are kept, so that its table stays small. */
  common?: boolean;
}

const named = (pattern: string, styles = ["Regular", "Bold", "Italic", "BoldItalic"]): string[] =>
  styles.map((style) => pattern.replace("%", style));

const PALATINO = named("P052-%.otf", ["Roman", "Bold", "Italic", "BoldItalic"]);

const googleFont = (name: string): Twin => ({
  files: named(`${name}_%.ttf`, ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"]),
  common: true,
});

const nanum = (name: string): Twin => ({ files: named(`${name}%.ttf`, ["", "Bold"]), common: true });

export const TWINS: Record<string, Twin> = {
  Calibri: { files: named("Carlito-%.ttf"), kerning: true, ligatures: true },
  Arial: { files: named("LiberationSans-%.ttf"), kerning: true },
  "Times New Roman": { files: named("LiberationSerif-%.ttf"), kerning: true },
  "Courier New": { files: named("LiberationMono-%.ttf") },
  Georgia: { files: named("gelasio-*-%.woff", ["400-normal", "700-normal", "400-italic", "700-italic"]) },
  Tahoma: { files: named("tahoma%.ttf", ["", "bd", "", "bd"]) },
  "Arial Narrow": { files: named("NimbusSansNarrow-%.otf", ["Regular", "Bold", "Oblique", "BoldOblique"]), last: "ÿ" },
  "Century Gothic": { files: named("URWGothic-%.otf", ["Book", "Demi", "BookOblique", "DemiOblique"]), last: "ÿ" },
  "Book Antiqua": { files: PALATINO, last: "ÿ" },
  "Century Schoolbook": { files: named("C059-%.otf", ["Roman", "Bold", "Italic", "BdIta"]), last: "ÿ" },
  "Bookman Old Style": { files: named("URWBookman-%.otf", ["Light", "Demi", "LightItalic", "DemiItalic"]), last: "ÿ" },
  "Palatino Linotype": { files: PALATINO, last: "ÿ" },
  Symbol: { files: named("StandardSymbolsPS%.otf", ["", "", "", ""]) },
  Lato: googleFont("Lato"),
  Montserrat: googleFont("Montserrat"),
  NanumBarunGothic: nanum("NanumBarunGothic"),
  NanumGothic: nanum("NanumGothic"),
  NanumMyeongjo: nanum("NanumMyeongjo"),
  "Noto Sans": googleFont("NotoSans"),
  "Open Sans": googleFont("OpenSans"),
  Roboto: googleFont("Roboto"),
  "Source Sans 3": googleFont("SourceSans3"),
  "Source Sans Pro": googleFont("SourceSansPro"),
};

/** For Arabic forms that no PDF gave. This font is on the wide side, so estimates from it are cautious. */
export const ARABIC = {
  family: "Arial",
  files: named("DejaVuSans%.ttf", ["", "-Bold", "", "-Bold"]),
  characters: /[\u0600-\u06ff\ufb50-\ufbff\ufe70-\ufefc]/,
};

export const WEB_FONT_SUBSETS = ["latin", "latin-ext", "vietnamese"];
