// Whether a blank paragraph can be taken out with nothing lost. Markup that is not known to be harmless keeps it.
import type { Paragraph } from "../../table/paragraph";
import type { XmlElement } from "../xml/element";

/** In a paragraph's or a run's properties, these are a section break or a tracked change. */
const KEPT = ["sectPr", "ins", "del", "moveFrom", "moveTo", "pPrChange", "rPrChange", "numberingChange"];

export function isRemovable(p: XmlElement, { inlines, label, format }: Paragraph): boolean {
  if (inlines.length > 0 || label) return false;
  if (format.borders.top || format.borders.bottom || format.frame || format.pageBreakBefore) return false;
  // Any other parent is a content control or custom markup.
  if (p.parent?.name !== "tc" && p.parent?.name !== "body") return false;
  return p.children().every(holdsNothing) && !KEPT.some((name) => p.count(name));
}

function holdsNothing(element: XmlElement): boolean {
  if (element.name === "r") return element.children().every(holdsNothing);
  if (element.name === "t") return element.text === "";
  return ["pPr", "rPr", "proofErr", "lastRenderedPageBreak"].includes(element.name);
}
