// Ragged borders are straightened by moving each to the line where most of its cells end. The slivers of grid between
// them then go.
import { sum, type Twips } from "../../units";
import { visibleBorders } from "../columns";
import type { Row, Table } from "../table";

export interface Straightening {
  /** For each line of the old grid, the line of the new one. */
  lines: number[];
  grid: Twips[];
  /** How many borders were ragged. */
  borders: number;
}

/** Undefined if nothing is ragged, or if it can't be straightened safely. */
export function straightening(table: Table): Straightening | undefined {
  // A predicted grid has no borders of its own to go by, and rejecting a tracked change would bring old spans back.
  if (table.widthsEstimated || table.trackedLayout) return undefined;
  const first = oneRound(table);
  if (!first) return undefined;
  // Two borders that have been straightened may lie close enough to be one.
  const rest = straightening(straighten(table, first));
  return rest ? { ...rest, lines: first.lines.map((line) => rest.lines[line]), borders: first.borders } : first;
}

export function straighten(table: Table, { lines, grid }: Straightening): Table {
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
  return { ...table, grid, rows: table.rows.map(row) };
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
    grid: kept.slice(1).map((to, i) => sum(table.grid, kept[i], to)),
    borders: ragged.length,
  };
}
