// What goes when tracked changes are accepted (§17.13.5), and so takes no number.
import type { XmlElement } from "../xml/element";

export function markDeleted(pPr: XmlElement | undefined): boolean {
  const rPr = pPr?.child("rPr");
  return Boolean(rPr?.child("del") ?? rPr?.child("moveFrom"));
}

/** Gives a test of whether an element is inside deleted text, a deleted row or a deleted cell, for one part. */
export function deletionTest(): (element: XmlElement) => boolean {
  // Looking for a cell's properties can take a pass over all its paragraphs, so it is done once.
  const known = new Map<number, boolean>();
  const isInside = ({ parent }: XmlElement): boolean => {
    if (!parent) return false;
    if (!known.has(parent.start)) known.set(parent.start, deletesContent(parent) || isInside(parent));
    return known.get(parent.start)!;
  };
  return isInside;
}

function deletesContent(element: XmlElement): boolean {
  if (element.name === "tr") return Boolean(element.child("trPr")?.child("del"));
  if (element.name === "tc") return Boolean(element.child("tcPr")?.child("cellDel"));
  return element.name === "del" || element.name === "moveFrom";
}
