import type { Table } from "../../table/table";

/** Tables that are fitted together, and get one set of widths. Indexes are those of the list given to `findSets`. */
export interface TableSet {
  /** In document order. Most sets have one member. */
  members: number[];
  /** Why they share widths: they match now, one holds the headings of the next, or the user joined them. */
  reason?: "matching" | "touching" | "chosen";
  /** Tables that match the members now, but were not chosen, and so stay as they are. */
  others: number[];
  /** A table that was not chosen holds the members' headings or continues them, so their columns can't move. */
  pinned: boolean;
}

export interface SetOptions {
  /** The tables to be fitted; all by default. */
  chosen?: readonly number[];
  /** Joins the chosen tables, as far as they have the same number of columns. */
  match?: boolean;
  /** Only tables that touch, or that `match` joins, share widths. */
  shortest?: boolean;
}

/** Puts each chosen table in exactly one set. `tables` are in document order, with a gap for any that can't be read. */
export function findSets(tables: readonly (Table | undefined)[], { chosen }: SetOptions = {}): TableSet[] {
  return (chosen ?? [...tables.keys()])
    .filter((index) => tables[index])
    .map((index) => ({ members: [index], others: [], pinned: false }));
}
