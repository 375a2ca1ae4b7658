// A lever is a means, other than widths, of reaching a page goal. Each has a file here, and a line in ../ladder.ts.
import type { Message } from "../../../messages/message";
import type { Compaction, TableChange } from "../../../table/change";
import type { Paragraph } from "../../../table/paragraph";
import type { Cell, Table } from "../../../table/table";
import type { Goal } from "../goal";

/** How far each lever is pulled. `{}` is widths alone. */
export type Step = Compaction & { move?: true };

/** A table, and what a goal does to it. */
export interface Changed {
  table: Table;
  change: Pick<TableChange, "compaction" | "move">;
}

export interface LeverRule {
  /**
   * The lever's settings from the least visible on, as they act on tables that must go on matching. The list has one
   * length for all tables, so that a document can take the same step in each. A setting that has no effect is `{}`, and
   * settings with the same effect are equal.
   */
  steps(tables: readonly Table[], goal: Goal): Step[];
  /** What the lever changes in these tables, a sentence each. */
  describe(changed: readonly Changed[]): Message[];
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
