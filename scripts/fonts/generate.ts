// Writes the width tables in src/text/fonts/tables/, and their index. In an empty FOLDER:
//
//     apt-get download fonts-crosextra-carlito fonts-liberation2 fonts-urw-base35 fonts-wine fonts-dejavu-core fonts-nanum
//     for deb in *.deb; do dpkg -x $deb fonts; done
//     for font in lato montserrat noto-sans open-sans roboto source-sans-3 source-sans-pro; do
//       tar -xzf $(npm pack --silent @expo-google-fonts/$font) -C fonts
//     done
//
// Clone Ryujiyasu/oxi and each GitHub repository of pdfs.tsv into FOLDER/repositories/OWNER+NAME. Then, in the project:
//
//     python3 scripts/fonts/pdf_widths.py FOLDER
//     npx tsx scripts/fonts/generate.ts FOLDER
//
// A width comes from the first of these that has it: font-advances.json in the shared folder, which names its own
// sources; recorded.ts; the open fonts of twins.ts. Where an open font agrees to the thousandth, it gives the next digit.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { styleIndex } from "../../src/text/fonts/face";
import { isSymbol } from "../../src/text/fonts/fallback";
import { type FamilyTable, STYLES, type StyleTable } from "../../src/text/fonts/tables/format";
import { isEastAsian, isHalfWidthForm } from "../../src/text/paragraph/characters";
import { ROOT, SHARED } from "../../test/support/needs";
import { findFiles, OpenFont, type Widths } from "./open-fonts";
import { packAdvances, packIdeographs, packPairs } from "./pack";
import { RECORDED, Recorded, SLANTED, THICKENED } from "./recorded";
import { ARABIC, type Twin, TWINS, WEB_FONT_SUBSETS } from "./twins";

interface MeasuredStyle {
  advances: Record<string, number>;
  sources: string[];
  kerningGpos?: Record<string, number>;
}

/** Families without a twin whose standard ligatures include the two that have characters of their own. */
const LIGATING = ["Aptos", "Calibri Light"];
const SYMBOLIC = ["Symbol", "Wingdings"];
const SYMBOL_PAGE = 0xf000;
/** The one family whose table tells which ideographs Japanese fonts have. */
const JAPANESE = "MS Mincho";
/** European alphabets, Vietnamese, Hebrew, Arabic, Thai, punctuation, symbols, kana, and half and full width forms. */
const COMMON =
  /^[ -\u021b\u02c6-\u02dd\u0384-\u03ce\u0400-\u045f\u0490\u0491\u05d0-\u06ff\u0e01-\u0e5b\u1ea0-\u1ef9\u2000-\u27bf\u3000-\u30ff\ufb01\ufb02\ufb50-\ufbff\ufe70-\uffef]$/;
const OUTPUT = join(ROOT, "src/text/fonts/tables");

const folder = process.argv[2];
if (!folder) throw new Error("Name the folder that holds the sources; see the top of this file.");
const files = findFiles([join(folder, "fonts"), join(ROOT, "node_modules/@fontsource/gelasio/files")]);
const recorded = new Recorded(folder);
const measured: Record<string, Record<string, MeasuredStyle | undefined> | undefined> = JSON.parse(
  readFileSync(join(SHARED, "font-advances.json"), "utf8"),
);

function open(pattern: string): OpenFont[] {
  const names = pattern.includes("*") ? WEB_FONT_SUBSETS.map((subset) => pattern.replace("*", subset)) : [pattern];
  return names.map((name) => {
    const path = files.get(name);
    if (!path) throw new Error(`${name} is not under ${folder}.`);
    return new OpenFont(path);
  });
}

/** Word addresses a symbol font by byte, either as it is or in the private use area. */
function bySymbolCode(widths: Widths): Widths {
  const symbols: Widths = new Map();
  for (const [character, width] of widths) {
    const code = character.charCodeAt(0);
    if (code <= 0xff) symbols.set(character, width).set(String.fromCharCode(SYMBOL_PAGE + code), width);
  }
  return symbols;
}

function twinAdvances(twin: Twin, fonts: OpenFont[]): Widths {
  return new Map(
    fonts
      .flatMap((font) => [...font.advances()])
      .filter(([character]) => character <= (twin.last ?? "\uffff") && (!twin.common || COMMON.test(character))),
  );
}

function arabicAdvances(style: number): Widths {
  const [font] = open(ARABIC.files[style]);
  return new Map([...font.advances()].filter(([character]) => ARABIC.characters.test(character)));
}

function namedLigatures(advances: Widths): Widths {
  const ligatures = ["ﬁ", "ﬂ"].filter((ligature) => advances.has(ligature));
  return new Map(
    ligatures.map((ligature) => {
      const pair = ligature.normalize("NFKC");
      return [pair, advances.get(ligature)! - advances.get(pair[0])! - advances.get(pair[1])!];
    }),
  );
}

/** East Asian characters need an entry only if they are not as wide as usual. */
function isWorthKeeping(character: string, width: number): boolean {
  const code = character.charCodeAt(0);
  return COMMON.test(character) && !(isEastAsian(code) && width === (isHalfWidthForm(code) ? 500 : 1000));
}

/** Adds to `credits` each source that it takes a width from. */
function advancesOf(family: string, style: number, fromTwin: Widths, credits: Set<string>): Widths {
  const own = measured[family]?.[STYLES[style]];
  for (const source of own?.sources ?? []) credits.add(source);
  const known: Widths = new Map(Object.entries(own?.advances ?? {}));
  for (const { credit, widths } of recorded.widths(family, style)) {
    const added = [...widths].filter(([character, width]) => !known.has(character) && isWorthKeeping(character, width));
    for (const [character, width] of added) known.set(character, width);
    if (added.length) credits.add(credit);
  }
  const advances = new Map(fromTwin);
  for (const [character, width] of known) {
    if (!(Math.abs(advances.get(character)! - width) <= 1)) advances.set(character, width);
  }
  // A symbol that is not in the table is taken from a fallback font, so a twin's extra ones must go.
  for (const [symbol, has] of advances.size && !TWINS[family]?.common ? recorded.coverage(family) : []) {
    if (!isSymbol(symbol.charCodeAt(0))) continue;
    if (!has && !known.has(symbol)) advances.delete(symbol);
    if (has && family === JAPANESE) advances.set(symbol, 1000);
  }
  return advances;
}

function styleTable(family: string, style: number, credits: Set<string>): StyleTable | string | undefined {
  const madeFrom = styleIndex(style % 2 === 1 && !THICKENED.test(family), style >= 2 && !SLANTED.test(family));
  if (madeFrom !== style) return STYLES[madeFrom];
  const twin: Twin | undefined = TWINS[family];
  const fonts = twin ? open(twin.files[style]) : [];
  if (twin) credits.add(twin.files[style]);
  const advances = advancesOf(family, style, twin ? twinAdvances(twin, fonts) : new Map(), credits);
  if (!advances.size) return undefined;
  const published = measured[family]?.[STYLES[style]]?.kerningGpos ?? {};
  const kerning = twin?.kerning ? fonts[0].pairs("kern") : new Map(Object.entries(published));
  for (const { credit, pairs } of recorded.kerning(family, style)) {
    for (const [pair, change] of pairs) kerning.set(pair, change);
    credits.add(credit);
  }
  const ligating = LIGATING.includes(family) ? namedLigatures(advances) : undefined;
  if (family === ARABIC.family) credits.add(ARABIC.files[style]);
  return {
    advances: packAdvances(SYMBOLIC.includes(family) ? bySymbolCode(advances) : advances),
    estimates: family === ARABIC.family ? packAdvances(arabicAdvances(style)) : undefined,
    kerning: packPairs(kerning),
    ligatures: packPairs(twin?.ligatures ? fonts[0].pairs("liga") : ligating),
  };
}

function familyTable(family: string): FamilyTable {
  const credits = new Set<string>();
  const styles = Object.fromEntries(STYLES.map((name, style) => [name, styleTable(family, style, credits)]));
  const ideographs = family === JAPANESE ? packIdeographs(recorded.widths(family, 0)[0].widths) : undefined;
  return { sources: [...credits], styles, ideographs };
}

const loaders = [...new Set([measured, TWINS, RECORDED].flatMap(Object.keys))].sort().map((family) => {
  const name = family.toLowerCase();
  const file = `${name.replaceAll(" ", "-")}.json`;
  writeFileSync(join(OUTPUT, file), `${JSON.stringify(familyTable(family))}\n`);
  return `  ${name.includes(" ") ? `"${name}"` : name}: () => import("./${file}"),\n`;
});
writeFileSync(
  join(OUTPUT, "index.ts"),
  `// Written by scripts/fonts/generate.ts. Each table is a chunk of its own, loaded only for a document that needs it.
import type { FamilyTable } from "./format";

export const TABLES = {
${loaders.join("")}} satisfies Record<string, () => Promise<{ default: FamilyTable }>>;

export type TableName = keyof typeof TABLES;
`,
);
