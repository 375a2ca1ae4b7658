// Writes src/text/fonts/tables/*.json.
//
//     apt-get download fonts-crosextra-carlito fonts-liberation2 fonts-urw-base35 fonts-wine fonts-dejavu-core
//     for deb in *.deb; do dpkg -x $deb FOLDER; done
//     npx tsx scripts/fonts/generate.ts FOLDER
//
// The numbers come from font-advances.json in the shared folder, which names its own sources, and from the open fonts
// in twins.ts. Where both have a character and agree to the thousandth, the open font gives the further digit.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type FamilyTable, type PairTable, STYLES, type StyleTable } from "../../src/text/fonts/tables/format";
import { ROOT, SHARED } from "../../test/support/needs";
import { findFiles, OpenFont, type Widths } from "./open-fonts";
import { ARABIC, type Twin, TWINS, WEB_FONT_SUBSETS } from "./twins";

interface MeasuredStyle {
  advances: Record<string, number>;
  sources: string[];
  kerningGpos?: Record<string, number>;
}

/** Families without a twin whose standard ligatures include the two that have characters of their own. */
const LIGATING = ["Aptos", "Calibri Light"];
const SYMBOL_PAGE = 0xf000;

const folder = process.argv[2];
if (!folder) throw new Error("Name the folder that holds the open fonts; see the top of this file.");
const files = findFiles([folder, join(ROOT, "node_modules/@fontsource/gelasio/files")]);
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
function bySymbolCode(widths: Widths, encoding: string): Widths {
  const symbols: Widths = new Map();
  for (let code = 0x20; code <= 0xff; code++) {
    const width = widths.get(new TextDecoder(encoding).decode(Uint8Array.of(code)));
    if (width === undefined) continue;
    symbols.set(String.fromCharCode(code), width).set(String.fromCharCode(SYMBOL_PAGE + code), width);
  }
  return symbols;
}

function twinAdvances(twin: Twin, fonts: OpenFont[]): Widths {
  const widths = new Map(
    fonts.flatMap((font) => [...font.advances()]).filter(([character]) => character <= (twin.last ?? "\uffff")),
  );
  return twin.encoding ? bySymbolCode(widths, twin.encoding) : widths;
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

const tenths = (width: number): number => Math.round(width * 10) / 10;

function packAdvances(widths: Widths): number[][] {
  const ranges: number[][] = [];
  for (const character of [...widths.keys()].sort()) {
    const code = character.charCodeAt(0);
    const last = ranges.at(-1);
    if (last && last[0] + last.length - 1 === code) last.push(tenths(widths.get(character)!));
    else ranges.push([code, tenths(widths.get(character)!)]);
  }
  return ranges;
}

function packPairs(pairs: Widths | undefined): PairTable | undefined {
  if (!pairs?.size) return undefined;
  const table: PairTable = {};
  for (const [pair, change] of pairs) table[tenths(change)] = (table[tenths(change)] ?? "") + pair;
  return table;
}

function styleTable(family: string, style: number): StyleTable | undefined {
  const twin: Twin | undefined = TWINS[family];
  const fonts = twin ? open(twin.files[style]) : [];
  const advances: Widths = twin ? twinAdvances(twin, fonts) : new Map();
  const own =
    measured[family]?.[STYLES[style]] ?? (family === "Tahoma" ? measured.Tahoma?.[STYLES[style & 1]] : undefined);
  for (const [character, width] of Object.entries(own?.advances ?? {})) {
    if (!(Math.abs(advances.get(character)! - width) <= 1)) advances.set(character, width);
  }
  if (!advances.size) return undefined;
  const kerning = twin?.kerning ? fonts[0].pairs("kern") : new Map(Object.entries(own?.kerningGpos ?? {}));
  const ligatures = twin?.ligatures
    ? fonts[0].pairs("liga")
    : LIGATING.includes(family)
      ? namedLigatures(advances)
      : undefined;
  return {
    advances: packAdvances(advances),
    estimates: family === ARABIC.family ? packAdvances(arabicAdvances(style)) : undefined,
    kerning: packPairs(kerning),
    ligatures: packPairs(ligatures),
  };
}

for (const family of new Set([...Object.keys(measured), ...Object.keys(TWINS)])) {
  const sources = [
    ...Object.values(measured[family] ?? {}).flatMap((style) => style?.sources ?? []),
    ...(TWINS[family]?.files ?? []),
    ...(family === ARABIC.family ? ARABIC.files : []),
  ];
  const table: FamilyTable = {
    sources: [...new Set(sources)],
    styles: Object.fromEntries(STYLES.map((name, style) => [name, styleTable(family, style)])),
  };
  const name = family.toLowerCase().replaceAll(" ", "-");
  writeFileSync(join(ROOT, "src/text/fonts/tables", `${name}.json`), `${JSON.stringify(table)}\n`);
}
