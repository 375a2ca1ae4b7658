// A small file can unpack to more paragraphs than memory holds, and a JavaScript engine that runs out of memory aborts
// with no word of the cause. So the need is estimated from the XML, before anything is built from it.
import { sum } from "../units";
import { refusal } from "./errors";
import type { Parts } from "./package/parts";
import { hasDeletions } from "./structure";
import type { XmlElement } from "./xml/element";

const MEGABYTE = 2 ** 20;

/** What 64-bit browsers give a page at least. They have no standard way to tell. */
const USUAL_HEAP = 2048 * MEGABYTE;
/** For the program, its fonts and the garbage collector's young generation. */
const RESERVE = 100 * MEGABYTE;

type Costs = Record<"tables" | "cells" | "paragraphs" | "inlines" | "characters", number>;

/** What a document is opened for. A goal holds its tables measured in many more forms than a fit with advice does. */
export type Purpose = "fit" | "goal";

/** Bytes for each, at the peak. */
const MEASURED: Record<Purpose, Costs> = {
  fit: { tables: 12_000, cells: 4000, paragraphs: 4000, inlines: 550, characters: 50 },
  goal: { tables: 30_000, cells: 2000, paragraphs: 19_000, inlines: 1500, characters: 100 },
};
/** The rest is measured a paragraph at a time. */
const READ: Costs = { tables: 0, cells: 0, paragraphs: 500, inlines: 150, characters: 0 };
/** The source stays in memory, at two bytes a character, and a changed copy is made of it. */
const SOURCE = 3;

const INLINES = ["t", "delText", "tab", "ptab", "br", "cr", "noBreakHyphen", "softHyphen", "sym"];

function need(elements: XmlElement[], costs: Costs): number {
  const own = (element: XmlElement): number =>
    costs.tables * (element.count("tbl") + Number(element.name === "tbl")) +
    costs.cells * element.count("tc") +
    costs.paragraphs * element.count("p") +
    costs.inlines * sum(INLINES.map((name) => element.count(name))) +
    costs.characters * (element.textLength("t") + element.textLength("delText"));
  return sum(elements.map(own));
}

/** Throws a `DocumentError` if a fit is likely to need more than `heap` bytes. */
export function requireMemory(parts: Parts, heap = USUAL_HEAP, purpose: Purpose = "fit"): void {
  const stories = ["header", "footer", "footnotes", "endnotes"].flatMap((type) => parts.ofType(type));
  const tables = parts.body.descendants("tbl");
  // These are read and measured once more, with their deletions shown.
  const revised = tables.filter(hasDeletions);
  const source = sum([parts.body, ...stories].map(({ start, end }) => end - start));
  const needed =
    RESERVE + SOURCE * source + need([parts.body], READ) + need([...tables, ...revised, ...stories], MEASURED[purpose]);
  if (needed > heap) {
    throw refusal("too-large/memory", { needed: Math.ceil(needed / MEGABYTE), heap: Math.floor(heap / MEGABYTE) });
  }
}
