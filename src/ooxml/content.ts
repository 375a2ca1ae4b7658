// What a table holds, apart from its widths.
import type { XmlElement } from "./xml/element";

const WIDTH_MARKUP = new Set(["tblGrid", "tblW", "tcW", "wBefore", "wAfter", "tblLayout"]);
/** Word adds and drops these as it checks spelling and lays out pages. */
const TRANSIENT = new Set(["proofErr", "lastRenderedPageBreak"]);
/** These mean nothing when they are empty. */
const PROPERTIES = new Set(["tblPr", "tblPrEx", "trPr", "tcPr", "pPr", "rPr"]);
const IGNORED_ATTRIBUTES = /^(rsid|paraId$|textId$|space$)/;

/** A form of an element that is free of prefixes, attribute order, revision ids and width markup. */
export function canonicalContent(element: XmlElement): string {
  const { name } = element;
  if (WIDTH_MARKUP.has(name) || TRANSIENT.has(name)) return "";
  const children = element.children();
  const inside = children.length ? children.map(canonicalContent).join("") : textOf(element);
  if (!inside && PROPERTIES.has(name)) return "";
  const attributes = Object.entries(element.attributes())
    .filter(([key]) => !IGNORED_ATTRIBUTES.test(key) || (key === "space" && !isText(name)))
    .map(([key, value]) => ` ${key}=${JSON.stringify(value)}`)
    .sort();
  return `<${name}${attributes.join("")}>${inside}</>`;
}

function isText(name: string): boolean {
  return name === "t" || name === "m:t" || name.endsWith("Text");
}

function textOf({ name, text }: XmlElement): string {
  return (isText(name) ? text : text.trim()) && JSON.stringify(text);
}
