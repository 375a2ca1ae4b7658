// Tables that line up now should still line up after a fit. Each kind of likeness links pairs of tables, and the sets
// are the groups that those links connect.
import { visibleColumns } from "../../table/columns";
import type { Table } from "../../table/table";
import { gridLines, hasOwnHeadings, linesInLine, looksLikeHeadings, rowTexts } from "../constraints/borders";
import { isAtPaperEdge } from "../constraints/total-width";
import { SAME_WIDTH } from "../constraints/user-limits";

/** Tables that are fitted together, and get one set of widths. Indexes are those of the list given to `findSets`. */
export interface TableSet {
  /** In document order. Most sets have one member. */
  members: number[];
  /** Why they share widths: they match now, one holds the headings of the next, or the user joined them. */
  reason?: "matching" | "touching" | "chosen";
  /** Tables that match the members now, but were not chosen, and so stay as they are. */
  others: number[];
  /** Grid lines that can't move, since a table outside the set holds the members' headings or continues them. */
  keptLines: number[];
  /** The user asked to join it to others, but none has its columns. */
  unmatched?: true;
}

interface SetOptions {
  /** The tables to be fitted; all by default. */
  chosen?: readonly number[];
  /** Joins the chosen tables, as far as they have the same number of columns. */
  match?: boolean;
  /** Only tables that touch, or that `match` joins, share widths. */
  shortest?: boolean;
}

type Tables = readonly (Table | undefined)[];

/** Word's own equal columns differ by rounding, which is up to a fiftieth of a percent of the table for each. */
const EVEN = 1.01;

/** A table of more rows than this holds more than headings. */
const MOST_HEADING_ROWS = 3;

function haveSameWidths(a: Table, b: Table): boolean {
  return (
    a.grid.length === b.grid.length && a.grid.every((width, column) => Math.abs(width - b.grid[column]) <= SAME_WIDTH)
  );
}

/** Groups, in order, the tables for which `keyOf` gives one key, and which have the same widths if that is asked. */
function groupsOf(
  tables: Tables,
  keyOf: (table: Table, index: number) => string | undefined,
  sameWidths: boolean,
): number[][] {
  const byKey = new Map<string, number[][]>();
  tables.forEach((table, index) => {
    const key = table && keyOf(table, index);
    if (!table || key === undefined) return;
    if (!byKey.has(key)) byKey.set(key, []);
    const groups = byKey.get(key)!;
    const group = groups.find(([first]) => !sameWidths || haveSameWidths(tables[first]!, table));
    if (group) group.push(index);
    else groups.push([index]);
  });
  return [...byKey.values()].flat();
}

/** Tables match if they have one grid that someone chose, or one header over Word's equal columns. */
function likeness(table: Table): string | undefined {
  const { grid, rows } = table;
  if (grid.length < 2 || rows.length === 0) return undefined;
  const header = Math.max(...grid) <= EVEN * Math.min(...grid) ? rowTexts(rows[0]) : undefined;
  if (header?.every((text) => text === "")) return undefined;
  // A table that must narrow is no reason to narrow one that has room.
  return JSON.stringify([grid.length, isAtPaperEdge(table), header]);
}

/** The tables that stand under the headings of the one before them, or under those that it stands under. */
function continuations(tables: Tables): Set<number> {
  const found = new Set<number>();
  tables.forEach((table, index) => {
    const above = tables[index - 1];
    if (!table?.touchesPrevious || !above || table.floating || above.floating) return;
    if (Math.min(table.grid.length, above.grid.length) < 2 || Math.min(table.rows.length, above.rows.length) === 0)
      return;
    const [fewer, more] = table.grid.length <= above.grid.length ? [table, above] : [above, table];
    const linesUp = haveSameWidths(above, table) || linesInLine(fewer, gridLines(more)).length === fewer.grid.length;
    const { rows } = above;
    const isHeadings =
      (rows.length === 1 && table.rows.length > 1) ||
      (rows.length <= MOST_HEADING_ROWS && rows.every(looksLikeHeadings));
    const continues = !hasOwnHeadings(table) && (hasOwnHeadings(above) || found.has(index - 1));
    if (linesUp && (isHeadings || continues)) found.add(index);
  });
  return found;
}

/** Puts each chosen table in exactly one set. `tables` are in document order, with a gap for any that can't be read. */
export function findSets(
  tables: Tables,
  { chosen = [...tables.keys()], match, shortest }: SetOptions = {},
): TableSet[] {
  const indexes = chosen.filter((index) => tables[index]).sort((a, b) => a - b);
  const setOf = new Map(
    indexes.map((index): [number, TableSet] => [index, { members: [index], others: [], keptLines: [] }]),
  );
  const join = (group: number[], reason: TableSet["reason"]): void => {
    const [first, ...rest] = new Set(group.flatMap((index) => setOf.get(index) ?? []));
    for (const { members } of rest) {
      for (const index of members) setOf.set(index, first);
      first.members.push(...members);
    }
    if (first && first.members.length > 1) first.reason = reason;
  };

  const matching = groupsOf(tables, likeness, true);
  if (!shortest) for (const group of matching) join(group, "matching");
  const touching = [...continuations(tables)];
  for (const index of touching) {
    // Compared with the set's first member, so that small differences don't add up along a chain.
    const first = setOf.get(index - 1)?.members[0];
    if (first !== undefined && haveSameWidths(tables[first]!, tables[index]!)) join([index - 1, index], "touching");
  }
  if (match) {
    const columnsOf = (table: Table, index: number): string | undefined =>
      setOf.has(index) ? JSON.stringify(visibleColumns(table)) : undefined;
    for (const group of groupsOf(tables, columnsOf, false)) {
      if (group.length === 1 && indexes.length > 1) setOf.get(group[0])!.unmatched = true;
      join(group, "chosen");
    }
  }

  for (const group of matching) {
    const others = group.filter((index) => !setOf.has(index));
    for (const set of new Set(group.flatMap((index) => setOf.get(index) ?? []))) set.others.push(...others);
  }
  for (const [own, other] of touching.flatMap((index) => [
    [index - 1, index],
    [index, index - 1],
  ])) {
    const set = setOf.get(own);
    if (!set || set === setOf.get(other)) continue;
    const [table, neighbour] = [tables[own]!, tables[other]!];
    const lines = linesInLine(table, gridLines(haveSameWidths(table, neighbour) ? table : neighbour));
    set.keptLines = [...new Set([...set.keptLines, ...lines])].sort((a, b) => a - b);
  }
  return [...new Set(setOf.values())].map((set) => ({ ...set, members: set.members.sort((a, b) => a - b) }));
}
