// Documents name fonts in many ways, and name fonts that we have never heard of. This finds the family that a name
// means, or else the nearest one, from the name and from what the document's font table says.
import type { FontEntry } from "../../table/font-table";
import { FAMILIES, type Family } from "./families";

export interface FoundFamily extends Family {
  /** The name itself is in the catalogue. If not, and it is not `estimated`, one of its alternative names is. */
  listed: boolean;
}

/** Names that differ only in case, in spaces or in the width of their letters have one key. */
export function nameKey(name: string): string {
  return normalized(name).replace(/[\s_-]/g, "");
}

const normalized = (name: string): string => name.normalize("NFKC").trim().toLowerCase();

const BY_KEY = new Map(
  Object.entries(FAMILIES).flatMap(([names, family]) => names.split(",").map((name) => [nameKey(name), family])),
);

/**
 * Endings that leave the font the same: a code page as old Windows or a printer names it, as in "Arial CYR" and
 * "Times New (W1)"; a theme's slot, as in "Calibri (Body)"; and the rest of a list that was copied from CSS.
 */
const NEEDLESS_ENDING = /\s*\([^()]*\)$| (?:ce|cyr|greek|tur|baltic|regular)$|[;,].*/;

/** What a name says of an unlisted font, and the listed font that is then the nearest. The first match counts. */
const WIDTH_HINTS: [RegExp, string][] = [
  [/hiragino| jp$/, "yu gothic"],
  [/nanum| kr$/, "malgun gothic"],
  [/cjk|source han|pingfang| (sc|tc)$/, "microsoft yahei"],
  [/mono(?!type)|courier|\bcode\b|console|typewriter|menlo|monaco/, "courier new"],
  [/narrow|\bcond/, "arial narrow"],
];
const DESIGN_HINTS: [RegExp, string][] = [
  [/[\uac00-\ud7af]/, "batangche"],
  [/mincho|^hg|^biz ud|^ipa|明朝|[\u3040-\u30ff]/, "ms mincho"],
  [/[\u4e00-\u9fff]/, "simsun"],
  [/garamond/, "garamond"],
  [/gill sans/, "gill sans mt"],
  [/myriad/, "myriad pro"],
  [/sans|grotes|gothic/, "arial"],
  [/serif|roman|times|baskerville|bodoni|caslon|didot|goudy|minion|palatino|antiqua|david|arabic/, "times new roman"],
];
const BY_DESIGN: Record<NonNullable<FontEntry["design"]>, string> = {
  serif: "times new roman",
  sans: "arial",
  narrow: "arial narrow",
  monospace: "courier new",
  japanese: "ms mincho",
  chinese: "simsun",
  korean: "batangche",
};

export function findFamily(name: string, entry?: FontEntry): FoundFamily {
  const listed = listedFamily(name);
  if (listed) return { listed: true, ...listed };
  // Word draws a font that it can't find in the first alternative that it can.
  const alternative = entry?.altNames.map(listedFamily).find((family) => family !== undefined);
  return alternative
    ? { ...alternative, listed: false }
    : { ...nearestFamily(name, entry), estimated: true, listed: false };
}

function listedFamily(name: string): Family | undefined {
  // An at sign asks for the same font turned on its side.
  const plain = normalized(name).replace(/^@|["']/g, "");
  return BY_KEY.get(nameKey(plain)) ?? BY_KEY.get(nameKey(plain.replace(NEEDLESS_ENDING, "")));
}

function nearestFamily(name: string, entry: FontEntry | undefined): Family {
  const text = normalized(name);
  const hinted = (hints: [RegExp, string][]): string | undefined => hints.find(([hint]) => hint.test(text))?.[1];
  const designed = entry?.design && BY_DESIGN[entry.design];
  const nearest = hinted(WIDTH_HINTS) ?? parentName(text) ?? hinted(DESIGN_HINTS) ?? designed ?? "arial";
  return BY_KEY.get(nameKey(nearest))!;
}

/** Weights and widths of a family are named after it, as in "Segoe UI Black" and "Verdana-Bold". */
function parentName(name: string): string | undefined {
  const words = name.split(/[\s-]+/, 8);
  const starts = words.map((_, dropped) => words.slice(0, words.length - dropped).join(""));
  return starts.find((start) => BY_KEY.has(nameKey(start)));
}
