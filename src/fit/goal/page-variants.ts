// The same table on other pages.
import type { Room, Table } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { paginate } from "../../text/pages/paginate";
import type { MeasuredTable, Pagination } from "../../text/table/measured";
import type { Twips } from "../../units";

/** The share of each page that is left free, about one line in a hundred, before a change counts as enough. */
const PAGE_RESERVE = 0.01;

export function inRoom(measured: MeasuredTable, change: Partial<Room>): MeasuredTable {
  return { ...measured, table: { ...measured.table, room: { ...measured.table.room, ...change } } };
}

/** How a table falls on pages that are a little shorter than its own, from the top of one. */
export function cautiousPagination(measured: MeasuredTable, widths: Twips[], fonts: FontLibrary): Pagination {
  const pageHeight = Math.floor(measured.table.room.pageHeight * (1 - PAGE_RESERVE));
  return paginate(inRoom(measured, { pageHeight }), widths, fonts);
}

/** The table's room with its page turned to landscape, which loses in height what it gains in width. */
export function landscapeRoom({ room }: Table): Room | undefined {
  const { textWidth, landscapeTextWidth, pageHeight, textColumns } = room;
  if (landscapeTextWidth === undefined || landscapeTextWidth <= textWidth) return undefined;
  const gain = landscapeTextWidth - textWidth;
  return {
    ...room,
    textWidth: landscapeTextWidth,
    textColumnWidths: room.textColumnWidths.map((width) => width + gain),
    landscapeTextWidth: undefined,
    pageHeight: Math.max(1, pageHeight - gain * textColumns),
  };
}
