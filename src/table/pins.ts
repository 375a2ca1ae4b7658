// A nested table whose widths follow its cell would change when that cell is resized, and then no longer be as it was
// measured. So it is pinned: set to its present widths.
import { sum } from "../units";
import type { TableChange } from "./change";
import type { Table } from "./table";

/** The tables directly inside `table` that a change to it would disturb, each with its index among all of them. */
export function tablesToPin({ grid, rows, preferredWidths }: Table, change: TableChange): [number, Table][] {
  const allResized = preferredWidths || change.compaction?.margins || change.clean?.includes("ragged");
  const pins: [number, Table][] = [];
  let index = 0;
  for (const { cells } of rows) {
    for (const { blocks, column, columnSpan } of cells) {
      for (const block of blocks) {
        if (block.kind !== "table") continue;
        const [before, after] = [grid, change.widths].map((widths) => sum(widths, column, column + columnSpan));
        if (block.elastic && (allResized || before !== after)) pins.push([index, block]);
        index++;
      }
    }
  }
  return pins;
}
