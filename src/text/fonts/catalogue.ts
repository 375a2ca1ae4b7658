// What is known of each font family. The vertical metrics are the fonts' own, as listed in word-line-metrics.properties
// of plutext/docx4j (Apache 2.0). An ascent includes the font's line gap, which Word puts above the text.
import type { FamilyTable } from "./tables/format";

export const TABLES = {
  aptos: () => import("./tables/aptos.json"),
  "aptos display": () => import("./tables/aptos-display.json"),
  arial: () => import("./tables/arial.json"),
  "arial narrow": () => import("./tables/arial-narrow.json"),
  "book antiqua": () => import("./tables/book-antiqua.json"),
  "bookman old style": () => import("./tables/bookman-old-style.json"),
  calibri: () => import("./tables/calibri.json"),
  "calibri light": () => import("./tables/calibri-light.json"),
  cambria: () => import("./tables/cambria.json"),
  "century gothic": () => import("./tables/century-gothic.json"),
  "century schoolbook": () => import("./tables/century-schoolbook.json"),
  "comic sans ms": () => import("./tables/comic-sans-ms.json"),
  consolas: () => import("./tables/consolas.json"),
  "courier new": () => import("./tables/courier-new.json"),
  garamond: () => import("./tables/garamond.json"),
  georgia: () => import("./tables/georgia.json"),
  "segoe ui": () => import("./tables/segoe-ui.json"),
  symbol: () => import("./tables/symbol.json"),
  tahoma: () => import("./tables/tahoma.json"),
  "times new roman": () => import("./tables/times-new-roman.json"),
  "trebuchet ms": () => import("./tables/trebuchet-ms.json"),
  verdana: () => import("./tables/verdana.json"),
  wingdings: () => import("./tables/wingdings.json"),
} satisfies Record<string, () => Promise<{ default: FamilyTable }>>;

export type TableName = keyof typeof TABLES;

export interface Family {
  /** In em. */
  ascent: number;
  descent: number;
  /** The width table to use. */
  table: TableName;
  /** The table is only the nearest that we have. */
  estimated: boolean;
  /** Has East Asian characters, an em wide. If `fixed`, Latin ones are half an em; if `narrow`, kana are less than one. */
  eastAsian?: "fixed" | "proportional" | "narrow";
}

export interface FoundFamily extends Family {
  /** The name is in the catalogue, so the line height is the font's own. */
  listed: boolean;
}

const EM = 2048;

const own = (table: TableName, ascent: number, descent: number): Family => ({
  ascent: ascent / EM,
  descent: descent / EM,
  table,
  estimated: false,
});

const near = (table: TableName, ascent: number, descent: number): Family => ({
  ...own(table, ascent, descent),
  estimated: true,
});

/** Word gives an East Asian font 1.3 times its own height, adding half of the extra on each side. */
function eastAsian(latin: TableName | "fixed", ascent: number, descent: number): Family {
  const extra = 0.15 * (ascent + descent);
  return latin === "fixed"
    ? { ...own("arial", ascent + extra, descent + extra), eastAsian: "fixed" }
    : { ...near(latin, ascent + extra, descent + extra), eastAsian: "proportional" };
}

/** A family's names are parted by commas, in lower case and in Unicode's form NFKC. */
const FAMILIES: Record<string, Family> = {
  aptos: own("aptos", 1923, 577),
  "aptos display": own("aptos display", 1923, 577),
  "arial,helvetica,liberation sans,arimo,arialmt,arial mt": own("arial", 1921, 434),
  "arial narrow,liberation sans narrow": own("arial narrow", 1919, 431),
  "book antiqua": own("book antiqua", 1967, 578),
  "bookman old style": own("bookman old style", 1931, 473),
  "calibri,carlito": own("calibri", 1950, 550),
  "calibri light": own("calibri light", 1950, 550),
  "cambria,cambria math": own("cambria", 1946, 455),
  "century gothic": own("century gothic", 2060, 451),
  "century schoolbook,century": own("century schoolbook", 2020, 442),
  "comic sans ms": own("comic sans ms", 2257, 597),
  consolas: own("consolas", 1884, 514),
  "courier new,courier,liberation mono,cousine": own("courier new", 1705, 615),
  garamond: own("garamond", 1765, 539),
  "georgia,gelasio": own("georgia", 1878, 449),
  "segoe ui,segoe ui symbol,segoe ui emoji": own("segoe ui", 2210, 514),
  symbol: own("symbol", 2059, 450),
  tahoma: own("tahoma", 2049, 423),
  "times new roman,times,liberation serif,tinos,timesnewromanpsmt": own("times new roman", 1912, 443),
  "trebuchet ms": own("trebuchet ms", 1923, 455),
  "verdana,ms reference sans serif": own("verdana", 2059, 430),
  wingdings: own("wingdings", 1841, 432),

  "aptos narrow": near("calibri", 1923, 577),
  "arial black": near("verdana", 2254, 634),
  "arial unicode ms": eastAsian("arial", 2189, 555),
  "candara,corbel": near("calibri", 1950, 550),
  constantia: near("cambria", 1950, 550),
  "dejavu sans": near("verdana", 1901, 483),
  "franklin gothic book,franklin gothic medium,franklin gothic demi": near("aptos", 1877, 445),
  "gill sans mt": near("calibri", 1903, 472),
  "lucida console": near("courier new", 1616, 432),
  "lucida sans": near("verdana", 1980, 432),
  "lucida sans unicode": near("verdana", 2246, 901),
  mangal: near("arial", 2542, 898),
  "microsoft sans serif": near("arial", 1888, 430),
  montserrat: near("verdana", 1982, 514),
  "nirmala ui,leelawadee ui,gadugi": near("segoe ui", 2210, 514),
  "noto sans,open sans": near("arial", 2189, 600),
  "palatino linotype,palatino": near("book antiqua", 2150, 613),
  roboto: near("arial", 1946, 512),
  "source sans pro": near("calibri", 2015, 559),
  "wingdings 2": near("wingdings", 1727, 432),
  "wingdings 3": near("wingdings", 1900, 432),
  webdings: near("wingdings", 1638, 410),

  "ms mincho,ms gothic,ms 明朝,ms ゴシック": eastAsian("fixed", 1760, 288),
  "simsun,nsimsun,simhei,kaiti,fangsong,宋体,新宋体,黑体,楷体,仿宋,楷体_gb2312,仿宋_gb2312": eastAsian(
    "fixed",
    1760,
    288,
  ),
  "mingliu,dfkai-sb,細明體,標楷體": eastAsian("fixed", 1640, 408),
  "batangche,dotumche,gulimche,gungsuhche,바탕체,돋움체,굴림체,궁서체": eastAsian("fixed", 1758, 290),
  "ms pgothic,ms ui gothic,ms pゴシック": { ...eastAsian("aptos", 1760, 288), eastAsian: "narrow" },
  "ms pmincho,ms p明朝": { ...eastAsian("cambria", 1760, 288), eastAsian: "narrow" },
  "pmingliu,新細明體": eastAsian("times new roman", 1640, 408),
  "batang,dotum,gulim,gungsuh,바탕,돋움,굴림,궁서": eastAsian("verdana", 1758, 290),
  "yu gothic,yu gothic light,yu gothic medium,游ゴシック,游ゴシック light,游ゴシック medium": eastAsian(
    "arial",
    2017,
    619,
  ),
  "yu gothic ui": eastAsian("segoe ui", 2210, 514),
  "yu mincho,游明朝": eastAsian("georgia", 2038, 598),
  "meiryo,メイリオ": eastAsian("verdana", 2171, 901),
  "meiryo ui": { ...eastAsian("verdana", 2171, 430), eastAsian: "narrow" },
  "dengxian,dengxian light,等线,等线 light": eastAsian("aptos", 1659, 475),
  "microsoft yahei,微软雅黑": eastAsian("segoe ui", 2167, 536),
  "microsoft yahei ui,microsoft jhenghei ui": eastAsian("segoe ui", 2080, 521),
  "microsoft jhenghei,微軟正黑體": eastAsian("segoe ui", 2203, 521),
  "malgun gothic,맑은 고딕": eastAsian("segoe ui", 2229, 495),
};

const BY_NAME = new Map(
  Object.entries(FAMILIES).flatMap(([names, family]) => names.split(",").map((name) => [name, family] as const)),
);

/** So many of the hints say more than the name of a parent family does. */
const TELLING = 3;

/** What a name says of an unlisted font, and the listed font that is then the nearest. The first match counts. */
const HINTS: [RegExp, string][] = [
  [/cjk|source han|hiragino|pingfang| (jp|kr|sc|tc)$/, "microsoft yahei"],
  [/mono(?!type)|courier|\bcode\b|console|typewriter|menlo|monaco/, "courier new"],
  [/narrow|\bcond/, "arial narrow"],
  [/mincho|^hg|^biz ud|^ipa|[\u3040-\ud7af]/, "ms mincho"],
  [/garamond/, "garamond"],
  [/sans|grotes|gothic/, "arial"],
  [/serif|roman|times|baskerville|bodoni|caslon|didot|goudy|minion|palatino|antiqua|david|arabic/, "times new roman"],
];

/** The family of that name, or else the nearest that we know. */
export function findFamily(name: string): FoundFamily {
  const key = name.normalize("NFKC").trim().toLowerCase();
  const listed = BY_NAME.get(key);
  if (listed) return { ...listed, listed: true };
  const hinted = (hints: [RegExp, string][]): string | undefined => hints.find(([hint]) => hint.test(key))?.[1];
  // Weights and widths of a family are named after it, as in "Segoe UI Semibold".
  const parent = [...BY_NAME.keys()].filter((other) => key.startsWith(`${other} `)).sort((a, b) => b.length - a.length);
  const nearest = hinted(HINTS.slice(0, TELLING)) ?? parent[0] ?? hinted(HINTS) ?? "arial";
  return { ...BY_NAME.get(nearest)!, estimated: true, listed: false };
}
