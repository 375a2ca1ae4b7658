// What a table holds, apart from its widths.
import type { XmlElement } from "../../src/ooxml/xml/element";

const WIDTH_MARKUP = new Set(["tblGrid", "tblW", "tcW", "wBefore", "wAfter", "tblLayout", "noWrap"]);
/** Word adds and drops these as it checks spelling and lays out pages. */
const TRANSIENT = new Set(["proofErr", "lastRenderedPageBreak"]);
/** These mean nothing when they are empty. */
const PROPERTIES = new Set(["tblPr", "tblPrEx", "trPr", "tcPr", "pPr", "rPr"]);
const REVISION_IDS = /^(rsid|paraId$|textId$)/;

/** A form of an element that is free of prefixes, attribute order, revision ids and width markup. */
export function canonicalContent(element: XmlElement): string {
  const { name } = element;
  if (WIDTH_MARKUP.has(name) || TRANSIENT.has(name)) return "";
  const children = element.children();
  const inside =
    children.length || !holdsText(name) ? children.map(canonicalContent).join("") : JSON.stringify(element.text);
  if (!inside && PROPERTIES.has(name)) return "";
  const attributes = Object.entries(element.attributes())
    .filter(([key]) => !REVISION_IDS.test(key) && !(key === "space" && holdsText(name)))
    .map(([key, value]) => ` ${key}=${JSON.stringify(value)}`)
    .sort();
  return `<${name}${attributes.join("")}>${inside}</>`;
}

/** In WordprocessingML only these do; anywhere else, characters between tags are layout. */
function holdsText(name: string): boolean {
  return name === "t" || name.endsWith("Text") || name === "fldData" || name.includes(":");
}
