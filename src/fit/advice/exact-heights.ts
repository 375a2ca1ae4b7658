// Converters from PDF give each row the exact height that it had there. Such a height may also be a design, so cleaning
// leaves it, and this copy serves advice only.
import { staleHeights } from "../../table/clean/row-heights";
import { rowsForWriting } from "../../table/clean/writing-room";
import type { Row, Table } from "../../table/table";

/** The table without those exact heights that would be cleaned away if they were minimums, and their number. */
export function withoutExactHeights(table: Table): { table: Table; count: number } | undefined {
  const isExact = ({ height }: Row): boolean => height.rule === "exact" && height.value > 0;
  if (!table.rows.some(isExact)) return undefined;
  const withRule = (row: Row, rule: Row["height"]["rule"]): Row => ({ ...row, height: { rule, value: 0 } });
  const asMinimums = table.rows.map((row) => withRule(row, isExact(row) ? "atLeast" : "auto"));
  const stale = new Set(staleHeights({ ...table, rows: asMinimums }, rowsForWriting(table)));
  const rows = table.rows.map((row, index) => (stale.has(index) ? withRule(row, "auto") : row));
  return stale.size > 0 ? { table: { ...table, rows, withMarkup: undefined }, count: stale.size } : undefined;
}
