import type { MeasuredCell } from "../text/table/measured";

/** "1 page", "2 pages". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b and c". */
export function list(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "column 2", "columns 2 and 4": the columns in which these cells start, counted from 1. */
export function columnsOf(cells: readonly MeasuredCell[]): string {
  const numbers = [...new Set(cells.map(({ cell }) => cell.column + 1))].sort((a, b) => a - b);
  return `${numbers.length === 1 ? "column" : "columns"} ${list(numbers)}`;
}
