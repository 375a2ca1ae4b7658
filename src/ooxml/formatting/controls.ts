// Finds the content controls that still show their prompt, such as "Click here to enter text" (§17.5.2.39).
import { isOn } from "../values";
import type { XmlElement } from "../xml/element";

/** Gives a test of whether a paragraph of the body holds such a control, or lies in one. */
export function placeholderTest(body: XmlElement): (p: XmlElement) => boolean {
  let any: boolean | undefined;
  return (p) => {
    any ??= body.count("showingPlcHdr") > 0;
    return any && (p.descendants("showingPlcHdr").some(isOn) || inPlaceholder(p));
  };
}

function inPlaceholder({ parent }: XmlElement): boolean {
  if (!parent) return false;
  return (parent.name === "sdt" && isOn(parent.child("sdtPr")?.child("showingPlcHdr"))) || inPlaceholder(parent);
}

/** The paragraph is all that a content control holds. */
export function fillsControl({ parent }: XmlElement): boolean {
  return parent?.name === "sdtContent" && parent.children("p").length === 1;
}
