// The pages of a section (§17.6), with the header and the footer of each kind of page.
import type { Section, SectionEdge, TextColumn } from "../../table/flow";
import type { Block } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { Body } from "../body";
import type { Parts } from "../package/parts";
import type { Section as SectionSource } from "../sections";
import { distance, integer, isOn, length, lookUp } from "../values";

/** Word's page where a file states none. */
const USUAL = { width: 12240, height: 15840, margin: 1440, edge: 720 };
/** A section that starts in the next text column mostly stays on the page. */
const STARTS = {
  continuous: "continuous",
  nextColumn: "continuous",
  evenPage: "evenPage",
  oddPage: "oddPage",
} as const;
const FACING = ["evenAndOddHeaders", "mirrorMargins"];
const LOWERED = { center: 0.5, bottom: 1 };
const NO_STORY: Block[] = [];

/** Its blocks are still to be added. */
export function readSection(source: SectionSource, body: Body, parts: Parts): Section {
  const { sectPr, references } = source;
  const around = body.sections.surroundings(source);
  const { room, leftMargin } = around;
  const size = sectPr?.child("pgSz")?.attributes() ?? {};
  const margins = sectPr?.child("pgMar")?.attributes() ?? {};
  const paper = { width: distance(size.w) || USUAL.width, height: distance(size.h) || USUAL.height };
  const textWidth = Math.max(paper.width - leftMargin - (length(margins.right) ?? USUAL.margin), 1);
  const bottom = length(margins.bottom) ?? USUAL.margin;

  const edge = (kind: "header" | "footer", margin: Twips, fixed: boolean): SectionEdge => {
    const story = (type: string): Block[] => {
      const id = references.get(`${kind}Reference ${type}`);
      const root = id && !fixed && parts.withId(id);
      return root ? body.sections.story(root, { ...around, room: { ...room, textWidth } }) : NO_STORY;
    };
    return {
      margin,
      distance: distance(margins[kind]) ?? USUAL.edge,
      first: isOn(sectPr?.child("titlePg")) ? story("first") : undefined,
      odd: story("default"),
      even: story(body.settings.flags.includes("evenAndOddHeaders") ? "even" : "default"),
    };
  };
  const firstNumber = integer(sectPr?.child("pgNumType")?.attributes().start);
  let start: Section["start"] = lookUp(STARTS, sectPr?.value("type")) ?? "nextPage";
  // Where pages face each other, odd numbers stay on the right, even if that takes a blank page.
  if (start === "nextPage" && firstNumber !== undefined && FACING.some((flag) => body.settings.flags.includes(flag))) {
    start = firstNumber % 2 === 0 ? "evenPage" : "oddPage";
  }
  return {
    start,
    paper,
    columns: spread(room.textColumnWidths, leftMargin, textWidth),
    // A negative margin holds the body in place, however tall the header or footer is.
    header: edge("header", paper.height - Math.abs(bottom) - room.pageHeight, (length(margins.top) ?? 0) < 0),
    footer: edge("footer", Math.abs(bottom), bottom < 0),
    firstNumber,
    lowered: lookUp(LOWERED, sectPr?.value("vAlign")) ?? 0,
    linePitch: room.linePitch,
    characterPitch: room.characterPitch,
    blocks: [],
  };
}

function spread(widths: Twips[], left: Twips, textWidth: Twips): TextColumn[] {
  const gap = Math.max(textWidth - sum(widths), 0) / Math.max(widths.length - 1, 1);
  return widths.map((width, index) => ({ left: left + sum(widths, 0, index) + index * gap, width }));
}
