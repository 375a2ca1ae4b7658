// What an export of the document holds: nothing, the check's own tables, or something of the user's.
import { blocksOf } from "../../ooxml/structure";
import { parseXml, type XmlElement } from "../../ooxml/xml/element";
import { bookmarksIn, textIn } from "../export/forms";
import { foreignText } from "./specimens";

/** The check's exports are small, so they are scanned in the page. */
export const scanExport = (xml: string): XmlElement => parseXml(xml, "export");

export const bodyOf = (root: XmlElement): XmlElement => root.descendants("body")[0];

/** Any element that is not listed here counts as content. */
const INVISIBLE = ["rPr", "proofErr", "lastRenderedPageBreak", "bookmarkStart", "bookmarkEnd"];
const CONTAINERS = ["p", "r", "t"];

/** Whether the body, the headers and the footers hold nothing but empty paragraphs. */
export function isBlank(root: XmlElement): boolean {
  const isNothing = (element: XmlElement): boolean => {
    const { name } = element;
    if (name === "pPr") return !element.child("sectPr");
    return (
      INVISIBLE.includes(name) || (CONTAINERS.includes(name) && !element.text && element.children().every(isNothing))
    );
  };
  const stories = [bodyOf(root), ...root.descendants("hdr"), ...root.descendants("ftr")];
  return (
    !bookmarksIn(root).length &&
    stories.every((story) => story.children().every((each) => each.name === "sectPr" || isNothing(each)))
  );
}

/** Whether a paragraph or a table holds something that the check did not put there. */
export function isForeign(block: XmlElement): boolean {
  const objects = ["drawing", "pict", "object", "sym", "m:oMath"];
  return Boolean(foreignText(textIn(block))) || objects.some((name) => block.count(name));
}

export const foreignBlocks = (root: XmlElement): XmlElement[] => blocksOf(bodyOf(root)).filter(isForeign);
