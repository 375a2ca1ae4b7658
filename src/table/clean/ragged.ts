// Ragged borders are straightened by moving each to the line where most of its cells end. The slivers of grid between
// them then go.
import { sum } from "../../units";
import { visibleBorders } from "../columns";
import type { Row, Table } from "../table";

export interface Straightening {
  /** For each line of the old grid, the line of the new one. */
  lines: number[];
  /** For each line of the new grid, the line of the old one. */
  kept: number[];
  /** How many borders were ragged. */
  borders: number;
}

/** Undefined if nothing is ragged, or if it can't be straightened safely. */
export function straightening(table: Table): Straightening | undefined {
  // Rejecting a tracked change would bring old spans back.
  if (table.trackedLayout) return undefined;
  // The writer has no predicted widths, and must come to the same lines.
  return allRounds({ ...table, grid: table.gridAsRead ?? table.grid });
}

function allRounds(table: Table): Straightening | undefined {
  const first = oneRound(table);
  if (!first) return undefined;
  // Two borders that have been straightened may lie close enough to be one.
  const rest = allRounds(straighten(table, first));
  if (!rest) return first;
  const [lines, kept] = [first.lines.map((line) => rest.lines[line]), rest.kept.map((line) => first.kept[line])];
  return { lines, kept, borders: first.borders };
}

export function straighten(table: Table, { lines, kept }: Straightening): Table {
  const grid = kept.slice(1).map((to, i) => sum(table.grid, kept[i], to));
  const row = (source: Row): Row => ({
    ...source,
    before: lines[source.before],
    after: grid.length - lines[table.grid.length - source.after],
    cells: source.cells.map((cell) => ({
      ...cell,
      column: lines[cell.column],
      columnSpan: lines[cell.column + cell.columnSpan] - lines[cell.column],
    })),
  });
  return { ...table, grid, gridAsRead: undefined, rows: table.rows.map(row) };
}

function oneRound(table: Table): Straightening | undefined {
  const ragged = visibleBorders(table).filter(({ first, last }) => first < last);
  if (!ragged.length) return undefined;
  const end = table.grid.length;
  const targets = Array.from({ length: end + 1 }, (_, line) => line);
  // The table keeps its outer edges.
  for (const { first, last, line } of ragged)
    targets.fill(first === 0 ? 0 : last === end ? end : line, first, last + 1);

  // Deleted rows and the hidden parts of merges have cells too, and each must keep some of the grid.
  const used = new Set([0, end]);
  for (const { cells, before } of table.rows) {
    used.add(targets[before]);
    for (const [i, { column, columnSpan }] of cells.entries()) {
      const to = targets[cells[i + 1]?.column ?? column + columnSpan];
      if (to === targets[column]) return undefined;
      used.add(to);
    }
  }
  const kept = [...used].sort((a, b) => a - b);
  return {
    lines: targets.map((target) => kept.findIndex((line) => line >= target)),
    kept,
    borders: ragged.length,
  };
}
