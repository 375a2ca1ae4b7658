// Where a table and its rows stand across the width that they have.
import type { LayoutSettings, Position, Room, Row, Table, TableAnchor } from "../../table/table";
import type { Twips } from "../../units";
import { readAnchor } from "./anchor";
import type { GridContext } from "./grid";
import type { TableProperties } from "./properties";
import type { Skeleton } from "./skeleton";

export interface Surroundings {
  /** `paper` is as a left-to-right table has it. */
  room: Omit<Room, keyof Position>;
  /** How many tables lie around. */
  depth: number;
  /** From the page's edge to the text. */
  leftMargin: Twips;
}

type Placement = Pick<Table, "room" | "floating"> & Pick<GridContext, "fullWidth" | "available">;

/** The table's position is its first row's. Sets `position` on the rows that stand elsewhere. */
export function placeTable(
  skeleton: Skeleton,
  properties: TableProperties,
  rows: Row[],
  around: Surroundings,
  settings: LayoutSettings,
): Placement {
  // Before Word 2013, a table's indent and width were those of its text, so its edges stuck out by the cell margins.
  const { cells } = rows.find((row) => row.cells.length)!;
  const sticksOut = settings.compatibilityMode < 15 && !around.depth;
  const [left, right] = sticksOut ? [cells[0].margins.left, cells[cells.length - 1].margins.right] : [0, 0];

  const floating = readAnchor(skeleton);
  const positions = skeleton.rows.map(({ exceptions, properties: own }): Position => {
    if (floating) return floatingPosition(floating, around.leftMargin, left);
    const alignment = own.alignment ?? exceptions.alignment ?? properties.alignment ?? "start";
    return positionAt(alignment, exceptions.indent ?? properties.indent ?? 0, left);
  });
  const [first] = positions;
  positions.forEach((position, r) => {
    if (position.indent !== first.indent || position.alignment !== first.alignment) rows[r].position = position;
  });

  const room: Room = Object.assign({}, around.room, first);
  if (room.paper && properties.rightToLeft) room.paper = { start: room.paper.end, end: room.paper.start };
  const fullWidth = room.textWidth + left + right;
  return { room, floating, fullWidth, available: Math.max(fullWidth - room.indent, 1) };
}

function floatingPosition({ horizontal }: TableAnchor, leftMargin: Twips, overhang: Twips): Position {
  const { alignment, from, offset } = horizontal;
  if (alignment) return positionAt(alignment, 0, overhang);
  return positionAt("start", from === "page" && offset ? offset - leftMargin : offset, overhang);
}

function positionAt(alignment: Position["alignment"], indent: Twips, overhang: Twips): Position {
  return alignment === "start" ? { indent, offset: indent - overhang, alignment } : { indent: 0, offset: 0, alignment };
}
