import type { Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { PlanOptions } from "../plan";

/** The totals that a table's widths may have. It takes more than `least` only to save height. */
export interface TotalRange {
  least: Twips;
  most: Twips;
}

/** What rounding each column to a twip, or to a fiftieth of a percent, can add to a table as wide as its page. */
const OVERHANG_TOLERANCE: Twips = 10;

/** The width that a table has between its indent and the end of the text. */
export function pageWidth({ room }: Table): Twips {
  return Math.floor(room.textWidth - room.indent);
}

/** The widest that a table can be without sticking out by more than its cell margins, as Word's own tables do. */
export function toleratedWidth(table: Table): Twips {
  const cells = table.rows.find((row) => row.cells.length > 0)?.cells;
  const overhang = cells ? cells[0].margins.left + cells[cells.length - 1].margins.right : 0;
  return pageWidth(table) + overhang + OVERHANG_TOLERANCE;
}

/** `wordsNeed` is the least total that keeps the table's whole words whole. */
export function totalRange(table: Table, width: PlanOptions["width"], wordsNeed: () => Twips): TotalRange {
  const present = sum(table.grid);
  const exactly = (total: Twips): TotalRange => ({ least: total, most: total });
  if (typeof width === "number") return exactly(Math.round(width));
  if (typeof width === "object") return exactly(Math.round((table.room.textWidth * width.percent) / 100));
  if (width === "full") return exactly(pageWidth(table));
  if (width === "keep") return exactly(present);

  const [page, tolerated] = [pageWidth(table), toleratedWidth(table)];
  if (present <= tolerated) return { least: present, most: Math.max(present, page) };
  // If no width inside the margins suits the words, narrowing would make the table taller and still leave it outside.
  const needed = wordsNeed();
  return exactly([page, tolerated].find((total) => needed <= total) ?? present);
}
