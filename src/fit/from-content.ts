// The rules and the looks are applied again to each set of widths that is tried, but most of their work is reading the
// text, which no widths change. That part is done once for each measured table.
import type { Row } from "../table/table";
import type { MeasuredCell } from "../text/table/measured";
import type { PresentTable } from "./present-table";

/** Gives a function that remembers what `find` found in each table. Its callers must not change that. */
export function fromContent<Found extends object>(
  find: (cells: MeasuredCell[], rows: Row[]) => Found,
): (subject: PresentTable) => Found {
  const known = new WeakMap<MeasuredCell[], Found>();
  return ({ cells, table }) => {
    if (!known.has(cells)) known.set(cells, find(cells, table.rows));
    return known.get(cells)!;
  };
}
