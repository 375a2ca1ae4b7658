// What is known of each font family. Heights are the fonts' own: from word-line-metrics.properties of plutext/docx4j
// (Apache 2.0), or else from the sources of the family's width table. Helvetica Neue's are from @capsizecss/metrics (MIT).
import { eastAsianHeights, type Heights } from "./face";
import type { TableName } from "./tables/index";

export interface Family extends Heights {
  /** The width table to use. */
  table: TableName;
  /** The table is only the nearest that we have. */
  estimated: boolean;
  /** It comes with neither Windows nor Office, so a copy in the document may be what Word draws. */
  foreign?: boolean;
  /** It has the characters of that language, an em wide unless its table says otherwise. */
  eastAsian?: "japanese" | "chinese" | "korean";
  /** Its Latin letters are all half an em wide. */
  halfWidthLatin?: boolean;
  /** Its kana are narrower than an em, and not in its table. */
  narrowKana?: boolean;
  /** The advance of every Hangul syllable, if that is not an em. */
  hangul?: number;
  /** What bold adds to each character, in em. */
  thickening?: number;
  /** It is made for an Indic script or for Thai. */
  southAsian?: boolean;
  /** It draws every pictograph, and wider than an em. */
  emoji?: boolean;
}

/** `gap` is the line gap that Word adds to `ascent`. All three are in units of which `em` make an em. */
function own(table: TableName, ascent: number, descent: number, gap = 0, em = 2048): Family {
  return { ascent: (ascent + gap) / em, descent: descent / em, lineGap: gap / em, table, estimated: false };
}

const near = (...metrics: Parameters<typeof own>): Family => ({ ...own(...metrics), estimated: true });
const foreign = (family: Family): Family => ({ ...family, foreign: true });
const southAsian = (family: Family): Family => ({ ...family, southAsian: true });
const narrowKana = (family: Family): Family => ({ ...family, narrowKana: true });
/** A font without a bold is thickened by one of its units. That counts only in those with as few as 256 to the em. */
const coarse = (family: Family): Family => ({ ...family, thickening: 1 / 256 });
/** Its table only tells which symbols it has. */
const halfWidth = (...metrics: Parameters<typeof own>): Family => ({ ...own(...metrics), halfWidthLatin: true });

function eastAsian(language: Family["eastAsian"], families: Record<string, Family>): Record<string, Family> {
  return Object.fromEntries(
    Object.entries(families).map(([names, family]) => [
      names,
      { ...family, ...eastAsianHeights(family.ascent, family.descent), eastAsian: language },
    ]),
  );
}

/** A family's names are separated by commas. Case, spaces and hyphens don't count. */
export const FAMILIES: Record<string, Family> = {
  aptos: own("aptos", 1923, 577),
  "aptos display": own("aptos display", 1923, 577),
  "aptos narrow": own("aptos narrow", 1923, 577),
  "arial,helvetica,helv,liberation sans,arimo,arial mt": own("arial", 1854, 434, 67),
  "arial black": own("arial black", 2254, 634),
  "arial narrow,liberation sans narrow": own("arial narrow", 1888, 431, 31),
  "arial rounded mt bold": own("arial rounded mt bold", 1938, 432),
  "avenir next lt pro": own("avenir next lt pro", 1972, 512),
  "baskerville old face": own("baskerville old face", 1805, 531),
  "bell mt": own("bell mt", 1716, 546, 15),
  "book antiqua": own("book antiqua", 1967, 578),
  "bookman old style": own("bookman old style", 1831, 473, 100),
  "calibri,carlito": own("calibri", 1950, 550),
  "calibri light": own("calibri light", 1950, 550),
  cambria: own("cambria", 1946, 455),
  "cambria math": own("cambria", 1593, 455, 353),
  "century gothic": own("century gothic", 1989, 451, 71),
  "century schoolbook,century": own("century schoolbook", 2019, 442, 1),
  "comic sans ms": own("comic sans ms", 2257, 597),
  consolas: own("consolas", 1884, 514),
  "courier new,courier,liberation mono,cousine,courier new psmt": own("courier new", 1705, 615),
  "franklin gothic book,franklin gothic": own("franklin gothic book", 1877, 445),
  "franklin gothic demi": own("franklin gothic demi", 1877, 445),
  "franklin gothic medium": own("franklin gothic medium", 1877, 445),
  garamond: own("garamond", 1765, 539),
  "georgia,gelasio": own("georgia", 1878, 449),
  "gill sans mt": own("gill sans mt", 1903, 472),
  impact: own("impact", 2066, 432),
  "lucida sans unicode": own("lucida sans unicode", 2246, 901),
  "microsoft sans serif,ms sans serif": own("microsoft sans serif", 1888, 430),
  "palatino linotype": own("palatino linotype", 2150, 613),
  "segoe ui": own("segoe ui", 2210, 514),
  "segoe ui emoji": { ...own("segoe ui emoji", 2210, 514), emoji: true },
  "segoe ui light": own("segoe ui light", 2210, 514),
  "segoe ui semibold": own("segoe ui semibold", 2210, 514),
  "segoe ui symbol": own("segoe ui symbol", 2210, 514),
  sylfaen: own("sylfaen", 2062, 635),
  "symbol,symbol mt": own("symbol", 2059, 450),
  tahoma: own("tahoma", 2049, 423),
  "times new roman,times,times new,times roman,tms rmn,liberation serif,tinos,times new roman psmt": own(
    "times new roman",
    1825,
    443,
    87,
  ),
  "trebuchet ms": own("trebuchet ms", 1923, 455),
  "tw cen mt": own("tw cen mt", 1753, 477),
  "verdana,ms reference sans serif": own("verdana", 2059, 430),
  wingdings: own("wingdings", 1841, 432),

  "helvetica neue": foreign(own("helvetica neue", 952, 213, 28, 1000)),
  "helvetica neue light": foreign(own("helvetica neue light", 967, 213, 29, 1000)),
  lato: foreign(own("lato", 1974, 426, 0, 2000)),
  montserrat: foreign(own("montserrat", 968, 251, 0, 1000)),
  "myriad pro": foreign(own("myriad pro", 952, 250, 0, 1000)),
  "noto sans": foreign(own("noto sans", 1069, 293, 0, 1000)),
  "open sans": foreign(own("open sans", 2189, 600)),
  roboto: foreign(own("roboto", 1946, 512)),
  "roboto mono": foreign(own("courier new", 1048, 271, 0, 1000)),
  "source sans 3": foreign(own("source sans 3", 1024, 400, 0, 1000)),
  "source sans pro,source sans": foreign(own("source sans pro", 984, 273, 0, 1000)),

  "aptos light": near("aptos", 1923, 577),
  "arial nova,arial nova light": near("arial", 2011, 466),
  "arial nova cond": near("arial narrow", 2011, 466),
  "bahnschrift,grandview": near("aptos", 2036, 422),
  bierstadt: near("aptos", 1520, 532, 410),
  "bodoni mt": near("times new roman", 1878, 578),
  "calisto mt": near("book antiqua", 1894, 470),
  "candara,corbel": near("calibri", 1950, 550),
  constantia: near("cambria", 1950, 550),
  "dejavu sans": near("verdana", 1901, 483),
  dubai: near("calibri", 1129, 559, 0, 1000),
  ebrima: near("segoe ui", 2210, 514, 57),
  "franklin gothic heavy": near("franklin gothic demi", 1877, 445),
  "franklin gothic demi cond,franklin gothic medium cond": near("arial narrow", 1877, 445),
  gadugi: near("segoe ui", 2210, 514),
  "gill sans nova": near("gill sans mt", 2054, 612),
  "goudy old style": near("garamond", 1792, 486, 180),
  "lucida bright,lucida sans": near("lucida sans unicode", 1900, 432, 80),
  "lucida console": near("courier new", 1616, 432),
  palatino: near("book antiqua", 2150, 613),
  perpetua: near("garamond", 1679, 668),
  "roboto condensed": near("arial narrow", 1946, 512),
  rockwell: near("georgia", 1937, 468),
  "simplified arabic": near("times new roman", 2416, 979),
  tenorite: near("calibri", 1952, 506),
  ubuntu: near("segoe ui", 932, 189, 28, 1000),
  univers: near("arial", 2025, 512),
  webdings: near("wingdings", 1638, 410),
  "wingdings 2": near("wingdings", 1727, 432),
  "wingdings 3": near("wingdings", 1900, 432),

  "angsana new": southAsian(near("times new roman", 3854, 1679, 0, 4096)),
  "cordia new": southAsian(near("arial narrow", 3678, 2000, 0, 4096)),
  gautami: southAsian(near("arial", 1892, 1664)),
  "iskoola pota": southAsian(near("times new roman", 1825, 500)),
  latha: southAsian(near("arial", 2048, 762)),
  mangal: southAsian(near("arial", 2542, 898)),
  "nirmala ui,leelawadee ui": southAsian(near("segoe ui", 2210, 514)),
  "raavi,tunga": southAsian(near("arial", 2048, 1352)),
  shruti: southAsian(near("arial", 2091, 1352)),

  ...eastAsian("japanese", {
    "ms mincho,ms gothic,ms 明朝,ms ゴシック": coarse(halfWidth("ms mincho", 1760, 288)),
    "biz udgothic,biz udゴシック,biz udmincho medium,biz ud明朝 medium": halfWidth("ms mincho", 1802, 246),
    "ms pgothic,ms pゴシック": coarse(own("ms pgothic", 1760, 288)),
    "ms pmincho,ms p明朝": coarse(own("ms pmincho", 1760, 288)),
    "ms ui gothic": coarse(narrowKana(own("ms ui gothic", 1760, 288))),
    "meiryo,メイリオ": own("meiryo", 2171, 901),
    "meiryo ui": own("meiryo ui", 2171, 430),
    "yu gothic,游ゴシック": own("yu gothic", 2017, 619),
    "yu gothic light,游ゴシック light": own("yu gothic light", 2017, 619),
    "yu gothic medium,游ゴシック medium": near("yu gothic", 2017, 619),
    "yu gothic ui": narrowKana(near("segoe ui", 2210, 514)),
    "yu mincho,游明朝": own("yu mincho", 2038, 598),
    "yu mincho demibold,游明朝 demibold": near("yu mincho", 2005, 631),
  }),
  ...eastAsian("chinese", {
    "simsun,nsimsun,simhei,宋体,新宋体,黑体": coarse(halfWidth("arial", 1760, 288)),
    "kaiti,kaiti gb2312,楷体,楷体 gb2312": coarse(halfWidth("arial", 1760, 288)),
    "fangsong,fangsong gb2312,仿宋,仿宋 gb2312": coarse(halfWidth("arial", 1760, 288)),
    "mingliu,dfkai-sb,細明體,標楷體": halfWidth("arial", 1640, 408),
    "pmingliu,新細明體": own("pmingliu", 1640, 408),
    "dengxian,等线": own("dengxian", 1659, 475),
    "dengxian light,等线 light": near("dengxian", 1659, 475),
    "microsoft yahei,微软雅黑": own("microsoft yahei", 2167, 536),
    "microsoft yahei ui": own("microsoft yahei", 2080, 521),
    "microsoft yahei light,微软雅黑 light,microsoft yahei ui light": own("microsoft yahei light", 2167, 521),
    "microsoft jhenghei,微軟正黑體": near("microsoft yahei", 2203, 521),
    "microsoft jhenghei ui": near("microsoft yahei", 2080, 521),
    "stzhongsong,华文中宋": near("georgia", 912, 225, 0, 1000),
  }),
  ...eastAsian("korean", {
    "batangche,dotumche,gulimche,gungsuhche,바탕체,돋움체,굴림체,궁서체": halfWidth("arial", 1758, 290),
    "batang,바탕": own("batang", 1758, 290),
    "gulim,굴림": own("gulim", 1758, 290),
    "dotum,돋움": own("dotum", 1758, 290),
    "gungsuh,궁서": near("batang", 1758, 290),
    "malgun gothic,맑은 고딕": own("malgun gothic", 2229, 495),
    "nanumbarungothic,나눔바른고딕": { ...foreign(own("nanumbarungothic", 850, 300, 0, 1000)), hangul: 0.892 },
    "nanumgothic,나눔고딕": { ...foreign(own("nanumgothic", 920, 230, 0, 1000)), hangul: 0.94 },
    "nanummyeongjo,나눔명조": { ...foreign(own("nanummyeongjo", 942, 236, 0, 1024)), hangul: 973 / 1024 },
    // It has every script, and only the Korean fonts are taken to have both Hangul and all ideographs.
    "arial unicode ms": southAsian(own("arial unicode ms", 2189, 555)),
  }),
};
