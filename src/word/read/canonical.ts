// Two exports of the same content differ: Word numbers ids afresh, and splits runs as it checks spelling.
import type { XmlElement } from "../../ooxml/xml/element";

/** Spans count too, since Word makes up the grid from the widths. */
export const WIDTH_MARKUP = [
  "tblGrid",
  "tblW",
  "tcW",
  "wBefore",
  "wAfter",
  "tblLayout",
  "gridSpan",
  "gridBefore",
  "gridAfter",
];
export const LEVER_MARKUP = ["tcMar", "spacing", "sz", "szCs"];

const TRANSIENT = ["proofErr", "lastRenderedPageBreak", "bookmarkEnd"];
const MEANINGLESS_IF_EMPTY = /^(tblPr|tblPrEx|trPr|tcPr|pPr|rPr)$/;
const UNSTABLE_ATTRIBUTE = /^(rsid.*|paraId|textId|anchorId|editId|id|embed|link|gfxdata|space)$/;

/** A form of `root` that is the same in every export, leaving out the elements named in `ignored`, and `except`. */
export function canonical(root: XmlElement, ignored: string[] = [], except?: XmlElement): string {
  const skipped = new Set([...TRANSIENT, ...ignored]);
  // What matters of a list's id is which paragraphs share it.
  const lists = new Map([["0", 0]]);

  const inside = (element: XmlElement): string => {
    const children = element.children();
    if (!children.length) return element.text.trim() && JSON.stringify(element.text);
    let form = "";
    let lastFormat: string | undefined;
    for (const child of children) {
      if (child.name === "r") {
        const properties = child.child("rPr");
        const format = properties ? whole(properties) : "";
        const content = child
          .children()
          .map((part) => (part.name === "rPr" ? "" : whole(part)))
          .join("");
        if (!content) continue;
        form += (format === lastFormat ? "" : `<r>${format}`) + content;
        lastFormat = format;
      } else {
        const part = whole(child);
        form += part;
        if (part) lastFormat = undefined;
      }
    }
    return form;
  };

  const whole = (element: XmlElement): string => {
    const { name } = element;
    if (skipped.has(name) || element.start === except?.start) return "";
    if (name === "t") return element.text.replaceAll("<", "<<");
    const attributes = element.attributes();
    // Word keeps the place of the last edit in a bookmark of its own.
    if (name === "bookmarkStart" && attributes.name === "_GoBack") return "";
    if (name === "numId") {
      const id = attributes.val ?? "0";
      if (!lists.has(id)) lists.set(id, lists.size);
      return `<numId ${lists.get(id)}>`;
    }
    const content = inside(element);
    if (!content && MEANINGLESS_IF_EMPTY.test(name)) return "";
    const stable = Object.keys(attributes)
      .filter((key) => !UNSTABLE_ATTRIBUTE.test(key))
      .sort();
    return `<${name}${stable.map((key) => ` ${key}=${JSON.stringify(attributes[key])}`).join("")}>${content}</>`;
  };

  return whole(root);
}

/** Names a table by its text alone, which no fit changes. */
export function wordingOf(table: XmlElement): string {
  const cells = table.descendants("tc").map((cell) =>
    cell
      .descendants("t")
      .map(({ text }) => text)
      .join(""),
  );
  return digest(cells.join("\t"));
}

/** Two 32-bit multiplicative hashes. It tells apart versions of a table; it is no defence against forgery. */
export function digest(text: string): string {
  let [a, b] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code ^ (b >>> 15), 0x9e3779b1);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}
