// A lever is a means, other than widths, of reaching a page goal. Its rule says how far it can be pulled, and what that
// does to formatting. The planner measures that result, and the writers write whatever differs in it.
import type { Message } from "../../messages/message";
import type { Paragraph, ParagraphFormat } from "../paragraph";
import type { Cell, Sides, Table } from "../table";

/** What a goal says about the use of levers. */
export interface LeverOptions {
  /** In points. */
  minFont: number;
  /** `keep` moves a table by "keep with next", and `break` by a page break. */
  moveBy: "keep" | "break";
}

/** A table as it is before a lever is pulled, and how far that goes. */
export interface Pulled<Setting> {
  table: Table;
  setting: Setting;
}

export interface LeverRule<Setting> {
  /**
   * From the least visible on, as they act on tables that must go on matching. The list has one length for all tables,
   * so that a document can take the same step in each. A setting that has no effect is undefined, and settings with the
   * same effect are equal.
   */
  settings(tables: readonly Table[], options: LeverOptions): (Setting | undefined)[];
  /** What changes in these tables, a sentence each. */
  describe(pulled: readonly Pulled<Setting>[]): Message[];
  /** What a setting makes of a cell's margins, a paragraph's spacing, and a font size in half points. */
  margins?(margins: Sides, setting: Setting): Sides;
  spacing?(format: ParagraphFormat, setting: Setting): ParagraphFormat;
  size?(size: number, setting: Setting): number;
}

export function drawnCells(table: Table): Cell[] {
  return table.rows.flatMap((row) => (row.absent ? [] : row.cells.filter((cell) => !cell.covered)));
}

/** The table's own paragraphs: those of nested tables are left as they are. */
export function paragraphsOf(table: Table): Paragraph[] {
  return drawnCells(table).flatMap((cell) => cell.blocks.filter((block) => block.kind === "paragraph"));
}

export function largest<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), 0);
}
