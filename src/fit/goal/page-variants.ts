import type { Room } from "../../table/table";
import type { MeasuredTable } from "../../text/table/measured";

/** The same table, standing in other space. */
export function inRoom(measured: MeasuredTable, change: Partial<Room>): MeasuredTable {
  return { ...measured, table: { ...measured.table, room: { ...measured.table.room, ...change } } };
}

/** The table on its page turned to landscape, which loses in height what it gains in width. */
export function inLandscape(measured: MeasuredTable): MeasuredTable | undefined {
  const { textWidth, landscapeTextWidth, pageHeight, textColumns } = measured.table.room;
  if (landscapeTextWidth === undefined || landscapeTextWidth <= textWidth) return undefined;
  return inRoom(measured, {
    textWidth: landscapeTextWidth,
    pageHeight: Math.max(1, pageHeight - (landscapeTextWidth - textWidth) * textColumns),
  });
}
