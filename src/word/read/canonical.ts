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
/** These mean nothing when they are empty. */
const PROPERTIES = new Set(["tblPr", "tblPrEx", "trPr", "tcPr", "pPr", "rPr"]);
const UNSTABLE_ATTRIBUTE = /^(rsid.*|paraId|textId|anchorId|editId|id|embed|link|gfxdata|space)$/;

/** A form of `root` that is the same in every export, leaving out the elements named in `ignored`. */
export function canonical(root: XmlElement, ignored: string[] = []): string {
  return formOf(ignored)(root) + listsIn(root, ignored);
}

/** Whether two bodies have the same canonical form, but for one block of the second. Most blocks are equal as text. */
export function sameBody(one: XmlElement, other: XmlElement, ignored: string[] = [], except?: XmlElement): boolean {
  const form = formOf(ignored);
  const [these, those] = [one, other].map((body) =>
    body
      .children()
      .filter(
        (block) =>
          !(body === other && block.start === except?.start) &&
          (block.name === "p" || block.name === "tbl" || form(block)),
      ),
  );
  return (
    these.length === those.length &&
    these.every((block, index) => block.source === those[index].source || form(block) === form(those[index])) &&
    listsIn(one, ignored) === listsIn(other, ignored)
  );
}

/** What matters of a list's id is which paragraphs share it. */
function listsIn(root: XmlElement, ignored: string[]): string {
  const ids = ignored.includes("numId") ? [] : root.descendants("numId").map((list) => list.attributes().val);
  const distinct = [...new Set(["0", ...ids])];
  return String(ids.map((id) => distinct.indexOf(id)));
}

function formOf(ignored: string[]): (element: XmlElement) => string {
  const skipped = new Set([...TRANSIENT, ...ignored]);
  // A table repeats a few sets of properties thousands of times.
  const properties = new Map<string, string>();

  const inside = (element: XmlElement): string => {
    const children = element.children();
    if (!children.length) return element.text.trim() && JSON.stringify(element.text);
    let form = "";
    let lastFormat: string | undefined;
    for (const child of children) {
      if (child.name === "r") {
        let [format, content] = ["", ""];
        for (const part of child.children()) {
          if (part.name === "rPr") format = whole(part);
          else content += whole(part);
        }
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
    if (skipped.has(name)) return "";
    if (name === "t") return element.text.replaceAll("<", "<<");
    if (name === "numId") return "<numId>";
    if (PROPERTIES.has(name)) {
      let form = properties.get(element.source);
      if (form === undefined) properties.set(element.source, (form = inside(element)));
      return form && `<${name}>${form}</>`;
    }
    const attributes = name === "p" || name === "tr" ? {} : element.attributes();
    // Word keeps the place of the last edit in a bookmark of its own.
    if (name === "bookmarkStart" && attributes.name === "_GoBack") return "";
    const stable = Object.keys(attributes)
      .filter((key) => !UNSTABLE_ATTRIBUTE.test(key))
      .sort();
    return `<${name}${stable.map((key) => ` ${key}=${JSON.stringify(attributes[key])}`).join("")}>${inside(element)}</>`;
  };

  return whole;
}

/** Names a table by its text alone, which no fit changes. */
export function wordingOf(table: XmlElement): string {
  return digest(table.descendants("tc").map(textIn).join("\t"));
}

export function textIn(element: XmlElement): string {
  return element
    .descendants("t")
    .map(({ text }) => text)
    .join("");
}

/** Two 32-bit multiplicative hashes. It tells apart versions of a table; it is no defence against forgery. */
export function digest(text: string): string {
  const { imul } = Math;
  let [a, b] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = imul(a ^ code, 0x01000193);
    b = imul(b ^ code ^ (b >>> 15), 0x9e3779b1);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}
