import type { Table } from "../table/table";
import type { XmlElement } from "./xml/element";

/** What a table has that replacing its XML in Word could put at risk. */
export interface TableFeatures {
  comments: boolean;
  bookmarks: boolean;
  notes: boolean;
  trackedChanges: boolean;
  contentControls: boolean;
  lists: boolean;
  fields: boolean;
  drawings: boolean;
}

const TRACKED = [
  ...["ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge", "numberingChange"],
  ...["rPr", "pPr", "tcPr", "trPr", "tblPr", "tblPrEx", "tblGrid"].map((name) => `${name}Change`),
];

/** Only `reading` shows a list that comes from a style. */
export function featuresOf(table: XmlElement, reading: Table | undefined): TableFeatures {
  const has = (...names: string[]): boolean => names.some((name) => table.count(name) > 0);
  return {
    comments: has("commentRangeStart", "commentRangeEnd", "commentReference"),
    // Word keeps the place of the last edit in a bookmark of its own.
    bookmarks:
      table.descendants("bookmarkStart").some((bookmark) => bookmark.attributes().name !== "_GoBack") ||
      table.count("bookmarkEnd") > table.count("bookmarkStart"),
    notes: has("footnoteReference", "endnoteReference"),
    trackedChanges: has(...TRACKED),
    contentControls: has("sdt"),
    lists: hasLabel(reading) || table.descendants("numId").some((list) => list.attributes().val !== "0"),
    fields: has("fldChar", "fldSimple"),
    drawings: has("drawing", "pict", "object"),
  };
}

function hasLabel(table: Table | undefined): boolean {
  const blocks = table?.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks)) ?? [];
  return blocks.some((block) => (block.kind === "table" ? hasLabel(block) : block.label));
}
