// Widths of fonts that are not open, as others have recorded them: in PDFs that were set in them, and in the metric
// tables of Ryujiyasu/oxi (MPL 2.0).
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Widths } from "./open-fonts";
import { WINGDINGS, WINGDINGS_CREDIT } from "./wingdings";

/** For each family, what PDFs and oxi call its regular, bold, italic and bold italic styles. Bars separate spellings. */
export const RECORDED: Record<string, string[]> = {
  "Aptos Display": [
    "Aptos Display|AptosDisplay",
    "Aptos Display,Bold",
    "Aptos Display,Italic",
    "Aptos Display,BoldItalic",
  ],
  "Aptos Narrow": ["Aptos Narrow", "Aptos Narrow,Bold", "Aptos Narrow,Italic"],
  Arial: ["Arial|ArialMT", "Arial,Bold|Arial-BoldMT"],
  "Arial Black": ["Arial Black|Arial-Black"],
  "Arial Rounded MT Bold": ["Arial Rounded MT Bold"],
  "Arial Unicode MS": ["ArialUnicodeMS"],
  "Avenir Next LT Pro": ["Avenir Next LT Pro"],
  "Baskerville Old Face": ["Baskerville Old Face"],
  Batang: ["Batang"],
  "Bell MT": ["Bell MT", "Bell MT Bold"],
  DengXian: ["DengXian-Regular|DengXian|等线", "DengXian-Bold|DengXian,Bold|等线,Bold"],
  Dotum: ["Dotum"],
  "Franklin Gothic Book": ["Franklin Gothic Book|FranklinGothic-Book", "", "FranklinGothic-BookItalic"],
  "Franklin Gothic Demi": ["FranklinGothic-Demi", "", "FranklinGothic-DemiItalic"],
  "Franklin Gothic Medium": ["FranklinGothic-Medium"],
  Garamond: ["", "", "Garamond,Italic"],
  "Gill Sans MT": ["GillSansMT|Gill Sans MT", "GillSansMT-Bold|Gill Sans MT,Bold", "", "GillSansMT-BoldItalic"],
  Gulim: ["Gulim"],
  "Helvetica Neue": [
    "HelveticaNeue",
    "HelveticaNeue-Bold",
    "HelveticaNeue-Italic|HelveticaNeueLTStd-It",
    "HelveticaNeue-BoldItalic",
  ],
  "Helvetica Neue Light": ["HelveticaNeue-Light", "", "HelveticaNeue-LightItalic"],
  Impact: ["Impact"],
  "Lucida Sans Unicode": ["Lucida Sans Unicode"],
  "Malgun Gothic": ["MalgunGothic|맑은 고딕", "MalgunGothicBold|Malgun Gothic,Bold|맑은 고딕,Bold"],
  Meiryo: ["Meiryo", "Meiryo-Bold"],
  "Meiryo UI": ["Meiryo UI|MeiryoUI", "MeiryoUI-Bold"],
  "Microsoft Sans Serif": ["MicrosoftSansSerif"],
  "Microsoft YaHei": [
    "MicrosoftYaHei|Microsoft YaHei|微软雅黑",
    "MicrosoftYaHei-Bold|Microsoft YaHei,Bold|微软雅黑,Bold",
  ],
  "Microsoft YaHei Light": ["Microsoft YaHei UI Light|MicrosoftYaHeiLight"],
  "MS Mincho": ["MS Mincho"],
  "MS PGothic": ["MS PGothic"],
  "MS PMincho": ["MS PMincho|MS-PMincho"],
  "MS UI Gothic": ["MS UI Gothic"],
  "Myriad Pro": ["MyriadPro-Regular", "MyriadPro,Bold|MyriadPro-Bold", "MyriadPro-It", "MyriadPro-BoldIt"],
  "Palatino Linotype": [
    "Palatino Linotype|PalatinoLinotype-Roman",
    "Palatino Linotype Bold|PalatinoLinotype-Bold",
    "PalatinoLinotype-Italic",
  ],
  PMingLiU: ["PMingLiU"],
  "Segoe UI": ["SegoeUI", "SegoeUI-Bold", "SegoeUI-Italic", "SegoeUI-BoldItalic"],
  "Segoe UI Emoji": ["Segoe UI Emoji|SegoeUIEmoji"],
  "Segoe UI Light": ["Segoe UI Light|SegoeUI-Light"],
  "Segoe UI Semibold": ["Segoe UI Semibold"],
  "Segoe UI Symbol": ["Segoe UI Symbol|SegoeUISymbol"],
  Sylfaen: ["Sylfaen"],
  Tahoma: ["Tahoma", "Tahoma,Bold"],
  "Times New Roman": ["TimesNewRomanPSMT"],
  "Tw Cen MT": ["Tw Cen MT"],
  Wingdings: [],
  "Yu Gothic": ["Yu Gothic Regular|YuGothic-Regular", "Yu Gothic Bold|YuGothic-Bold"],
  "Yu Gothic Light": ["YuGothic-Light"],
  "Yu Mincho": ["Yu Mincho Regular|YuMincho-Regular", "Yu Mincho Demibold"],
};

/** Families without an italic of their own widths: Word slants the upright letters. */
export const SLANTED =
  /^(Arial (Black|Rounded|Unicode)|Baskerville|Batang|DengXian|Dotum|Gulim|Impact|Lucida|Malgun|Meiryo|Microsoft|MS |Nanum|PMingLiU|Segoe UI (Emoji|Symbol)|Sylfaen|Tahoma|Wingdings|Yu )/;
/** Families without a bold, such as the single weights that Windows lists apart: Word thickens the plain letters. */
export const THICKENED =
  /^(Arial (Black|Rounded|Unicode)|Baskerville|Batang|Dotum|Gulim|Impact|Lucida|Microsoft Sans|MS |PMingLiU|Segoe UI (Emoji|Symbol)|Sylfaen|Wingdings)|^(Calibri|Microsoft YaHei|Segoe UI|Yu Gothic) (Light|Semibold)|^Franklin/;

/** Korean documents are kerned by default, and most of them are set in this. */
const KERNED = ["Malgun Gothic"];

const OXI = {
  clone: "repositories/Ryujiyasu+oxi",
  folder: "5b7e17d3c9dcc205fd3a9cab0437620e3dd198b8:crates/oxidocs-core/src/font/data",
  credit: "Ryujiyasu/oxi font_metrics_compact.json (MPL-2.0)",
  /** The characters that `sym_coverage` has a bit for, in order. */
  symbols: [
    [0x2010, 0x2044],
    [0x2190, 0x22ff],
    [0x2460, 0x27bf],
  ].flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i))),
};

interface OxiFont {
  family: string;
  units_per_em: number;
  widths: Record<string, number>;
  sym_coverage?: string;
}

export class Recorded {
  private readonly oxi: Map<string, OxiFont>;
  /** By PDF, by font, by character code. */
  private readonly pdfs: Record<string, Record<string, Record<string, number> | undefined>>;

  constructor(folder: string) {
    const command = ["-C", join(folder, OXI.clone), "show", `${OXI.folder}/font_metrics_compact.json`];
    const fonts: OxiFont[] = JSON.parse(execFileSync("git", command, { encoding: "utf8", maxBuffer: 2 ** 24 }));
    this.oxi = new Map(fonts.map((font) => [font.family, font]));
    this.pdfs = JSON.parse(readFileSync(join(folder, "pdf-widths.json"), "utf8"));
  }

  /** Each source's widths for a style, the most trusted first. */
  widths(family: string, style: number): { credit: string; widths: Widths }[] {
    if (family === "Wingdings") return [{ credit: WINGDINGS_CREDIT, widths: WINGDINGS }];
    const names = RECORDED[family]?.[style]?.split("|") ?? [];
    const byCharacter = (widths: Record<string, number>, em: number): Widths =>
      new Map(Object.entries(widths).map(([code, width]) => [String.fromCodePoint(Number(code)), (width * 1000) / em]));
    const fromOxi = names.flatMap((name) => this.oxi.get(name) ?? []);
    return [
      ...fromOxi.map((font) => ({ credit: OXI.credit, widths: byCharacter(font.widths, font.units_per_em) })),
      ...Object.entries(this.pdfs).flatMap(([credit, fonts]) =>
        names.flatMap((name) => (fonts[name] ? { credit, widths: byCharacter(fonts[name], 1000) } : [])),
      ),
    ];
  }

  /** The kerning that each PDF has kept, for a family that needs it. */
  kerning(family: string, style: number): { credit: string; pairs: Widths }[] {
    const names = KERNED.includes(family) ? (RECORDED[family][style]?.split("|") ?? []) : [];
    return Object.entries(this.pdfs)
      .flatMap(([credit, fonts]) =>
        names.map((name) => ({ credit, pairs: new Map(Object.entries(fonts[`${name} kerning`] ?? {})) })),
      )
      .filter(({ pairs }) => pairs.size > 0);
  }

  /** Whether the family has each symbol, where that is known. */
  coverage(family: string): Map<string, boolean> {
    const bits = Buffer.from(this.oxi.get(family)?.sym_coverage ?? "", "hex");
    return new Map(bits.length ? OXI.symbols.map((symbol, i) => [symbol, ((bits[i >> 3] >> (i & 7)) & 1) === 1]) : []);
  }
}
