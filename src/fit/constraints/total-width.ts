// The totals that a table may have, given what stands around it: margins, the paper's edge, other text.
import type { Position, Table } from "../../table/table";
import { sum, TWIPS_PER, type Twips } from "../../units";
import type { TotalWidth } from "../plan";

/** The totals that a table's widths may have. It takes more than `least` only for a gain. */
export interface TotalRange {
  least: Twips;
  most: Twips;
}

/** What rounding each column to a twip, or to a fiftieth of a percent, can add to a table as wide as its page. */
const ROUNDING: Twips = 10;

/** Few printers reach nearer to the paper's edge than this. */
const UNPRINTABLE: Twips = Math.round(6 * TWIPS_PER.mm);

/** The least that `width` gives for any row. Rows can have an indent or an alignment of their own. */
function forEveryRow({ room, rows }: Table, width: (position: Position) => Twips): Twips {
  return Math.floor(rows.reduce((least, { position }) => Math.min(least, width(position ?? room)), Infinity));
}

/** Text columns can be unequal, and which one a table stands in is unknown. It may stay as wide as the widest. */
function widestText({ room }: Table): Twips {
  return room.textColumns > 1 ? Math.max(room.textWidth, ...room.textColumnWidths) : room.textWidth;
}

function outerMargins({ rows }: Table): [Twips, Twips] {
  const cells = rows.find((row) => row.cells.length > 0)?.cells;
  return cells ? [cells[0].margins.left, cells[cells.length - 1].margins.right] : [0, 0];
}

/** The width that a table has between its indent and the end of the text. */
export function pageWidth(table: Table): Twips {
  return forEveryRow(table, ({ indent }) => table.room.textWidth - indent);
}

/** The widest that a table can be without sticking out by more than its cell margins, as Word's own tables do. */
export function toleratedWidth(table: Table): Twips {
  return forEveryRow(table, ({ indent }) => widestText(table) - indent) + sum(outerMargins(table)) + ROUNDING;
}

/** Whether a negative indent puts the table's leading edge out in the margin, which no widths can cure. */
export function startsOutside(table: Table): boolean {
  return forEveryRow(table, ({ indent }) => indent) < -sum(outerMargins(table)) - ROUNDING;
}

/** A negative indent takes it to one edge of the paper, and it ends at the other, as a cover's band of colour does. */
function isBanner({ room: { paper, alignment, offset, textWidth } }: Table, total: Twips): boolean {
  if (!paper || alignment !== "start") return false;
  return [offset + paper.start, offset + total - textWidth - paper.end].every((gap) => Math.abs(gap) <= UNPRINTABLE);
}

/** Whether the table, at this total, sticks out of the margins and comes within `clearance` of the paper's edge. */
export function isAtPaperEdge(table: Table, total = sum(table.grid), clearance = UNPRINTABLE): boolean {
  const { paper } = table.room;
  if (total <= toleratedWidth(table)) return false;
  if (!paper) return true;
  if (isBanner(table, total)) return false;
  const [start, end] = [paper.start - clearance, paper.end - clearance];
  const beyondText = ({ alignment, offset }: Position): Twips =>
    ({ start: end - offset, center: 2 * Math.min(start, end), end: start })[alignment];
  return total > widestText(table) + forEveryRow(table, beyondText);
}

/** The total that the user asked for in figures, if any. */
export function setTotal(table: Table, width: TotalWidth): Twips | undefined {
  if (typeof width === "string") return undefined;
  return Math.round(typeof width === "number" ? width : (table.room.textWidth * width.percent) / 100);
}

/** Whether the table runs off the paper and is to narrow. Its present widths then say nothing of how it should wrap. */
export function isPlannedAfresh(table: Table, width: TotalWidth = "auto"): boolean {
  const present = sum(table.grid);
  return width !== "keep" && (setTotal(table, width) ?? 0) < present && isAtPaperEdge(table, present, 0);
}

/** What the rules say that bears on a table's total. */
interface TotalNeeds {
  /** Some of its borders line up with something outside it. */
  aligned: boolean;
  /** The least total that keeps its ordinary words whole. */
  words(): Twips;
}

export function totalRange(table: Table, width: TotalWidth, { aligned, words }: TotalNeeds): TotalRange {
  const present = sum(table.grid);
  const exactly = (total: Twips): TotalRange => ({ least: total, most: total });
  const set = setTotal(table, width);
  if (set !== undefined) return exactly(set);
  if (width === "keep" || (aligned && !isAtPaperEdge(table, present, 0))) return exactly(present);

  const [page, tolerated] = [pageWidth(table), toleratedWidth(table)];
  const upTo = (least: Twips, most: Twips): TotalRange => ({ least: width === "content" ? 0 : least, most });
  if (present <= tolerated) {
    if (width === "full") return exactly(Math.max(present, page));
    // What stands beside a floating table would be covered or squeezed.
    return upTo(present, table.floating ? present : Math.max(present, page));
  }
  const atEdge = isAtPaperEdge(table);
  if (width === "auto" && !atEdge) return exactly(present);
  const needed = words();
  // Narrowing a table that is on the paper is not worth its height, unless that gets it inside the margins.
  const total = needed <= tolerated || atEdge ? Math.min(present, Math.max(page, needed)) : present;
  return upTo(total, total);
}
