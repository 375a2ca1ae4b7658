// Finds blocks, rows, cells and runs through the elements that merely wrap them.
import { joined } from "../lists";
import type { XmlElement } from "./xml/element";

const WRAPPERS = new Set([
  ...["sdt", "sdtContent", "customXml", "smartTag", "ins", "moveTo"],
  ...["hyperlink", "fldSimple", "dir", "bdo", "mc:AlternateContent"],
]);

/** Children as they read with tracked changes accepted, and with wrappers replaced by what they hold. */
export function contentOf(parent: XmlElement): XmlElement[] {
  const children = parent.children();
  return children.some(isWrapper) ? joined(children.map(unwrapped)) : children;
}

function isWrapper({ name }: XmlElement): boolean {
  return WRAPPERS.has(name);
}

function unwrapped(element: XmlElement): XmlElement[] {
  if (!isWrapper(element)) return [element];
  const wrapper = element.name === "mc:AlternateContent" ? chosenBranch(element) : element;
  return wrapper ? contentOf(wrapper) : [element];
}

/** Word takes the choice; the reader does too, unless the choice holds nothing that it knows. */
function chosenBranch(alternatives: XmlElement): XmlElement | undefined {
  const known = (choice: XmlElement): boolean => choice.children().some(({ name }) => !name.startsWith("other:"));
  return alternatives.children("mc:Choice").find(known) ?? alternatives.child("mc:Fallback");
}

export function blocksOf(parent: XmlElement): XmlElement[] {
  return contentOf(parent).filter(({ name }) => name === "p" || name === "tbl");
}

export function rowsOf(table: XmlElement): XmlElement[] {
  return contentOf(table).filter(({ name }) => name === "tr");
}

export function cellsOf(row: XmlElement): XmlElement[] {
  return contentOf(row).filter(({ name }) => name === "tc");
}

/** The tables directly inside a table's cells. */
export function tablesIn(table: XmlElement): XmlElement[] {
  if (!table.count("tbl")) return [];
  return rowsOf(table).flatMap(cellsOf).flatMap(blocksOf).filter(isDrawnTable);
}

/** The elements behind a cell's `blocks`, one for each. */
export function drawnBlocksOf(parent: XmlElement): XmlElement[] {
  return contentOf(parent).filter((element) => element.name === "p" || isDrawnTable(element));
}

/** Word draws nothing for a table without cells. */
export function isDrawnTable(element: XmlElement): boolean {
  return element.name === "tbl" && rowsOf(element).some((row) => cellsOf(row).length > 0);
}

export function hasDeletions(element: XmlElement): boolean {
  return ["del", "moveFrom", "cellDel"].some((name) => element.count(name) > 0);
}
