// Where a table stands across the width that it has.
import type { LayoutSettings, Room, Row } from "../../table/table";
import type { Twips } from "../../units";
import { length, lookUp } from "../values";
import type { XmlElement } from "../xml/element";
import type { GridSetting } from "./grid";
import type { TableProperties } from "./properties";

export interface Surroundings {
  room: Omit<Room, "indent" | "offset" | "alignment">;
  /** How many tables lie around. */
  depth: number;
  /** From the page's edge to the text. */
  leftMargin: Twips;
}

const FLOAT_ALIGNMENTS = { left: "start", inside: "start", center: "center", right: "end", outside: "end" } as const;

export function placeTable(
  table: XmlElement,
  properties: TableProperties,
  rows: Row[],
  around: Surroundings,
  settings: LayoutSettings,
): { room: Room } & Pick<GridSetting, "fullWidth" | "available"> {
  let alignment = properties.alignment ?? "start";
  let indent = properties.indent ?? 0;
  const floating = table.child("tblPr")?.child("tblpPr")?.attributes();
  if (floating) {
    alignment = lookUp(FLOAT_ALIGNMENTS, floating.tblpXSpec) ?? "start";
    const origin = floating.horzAnchor === "page" ? around.leftMargin : 0;
    indent = floating.tblpXSpec ? 0 : (length(floating.tblpX) ?? origin) - origin;
  }
  if (alignment !== "start") indent = 0;
  // Before Word 2013, a table's indent and width were those of its text, so its edges stuck out by the cell margins.
  const { cells } = rows.find((row) => row.cells.length)!;
  const sticksOut = settings.compatibilityMode < 15 && !around.depth;
  const [left, right] = sticksOut ? [cells[0].margins.left, cells[cells.length - 1].margins.right] : [0, 0];
  const offset = alignment === "start" ? indent - left : 0;
  const fullWidth = around.room.textWidth + left + right;
  const available = Math.max(fullWidth - indent, 1);
  return { room: { ...around.room, indent, offset, alignment }, fullWidth, available };
}
