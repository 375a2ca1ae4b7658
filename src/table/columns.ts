// Rows whose borders are a little out of line cut the grid into slivers, so a table that shows four columns may have
// seventeen grid columns. Borders that lie close together are taken here as the one border that a reader sees.
import type { Twips } from "../units";
import type { Table } from "./table";

/** The grid columns from `from` up to, but not including, `to`. */
export interface ColumnRun {
  from: number;
  to: number;
}

/** Borders further apart than a quarter of an inch are out of line on purpose. */
const WIDEST_JOG: Twips = 360;
/** So are those further apart than this share of a cell beside them. */
const JOG_SHARE = 1 / 3;

/** Grid lines that are seen as one border. Grid line `n` is the leading edge of grid column `n`. */
export interface Border {
  first: number;
  last: number;
  /** The line that stands for them all: the one that most cells end at. */
  line: number;
}

interface Candidate extends Border {
  cells: number;
  narrowestCell: Twips;
}

/** The columns as a reader counts them. In order, they cover the grid. */
export function visibleColumns(table: Table): ColumnRun[] {
  const lines = visibleBorders(table).map(({ line }) => line);
  // Grid columns outside every cell, and a ragged outer edge, belong to the first and last columns.
  const edges = [0, ...lines.slice(1, -1), table.grid.length];
  return edges.slice(1).map((to, index) => ({ from: edges[index], to }));
}

/** The borders of the cells that are drawn, from the leading edge on. */
export function visibleBorders({ grid, rows }: Table): Border[] {
  const x = [0];
  for (const width of grid) x.push(x[x.length - 1] + width);
  const candidates = x.map((_, line): Candidate => ({
    first: line,
    last: line,
    line,
    cells: 0,
    narrowestCell: Infinity,
  }));
  const count = (edge: Candidate, width: Twips): void => {
    edge.cells++;
    edge.narrowestCell = Math.min(edge.narrowestCell, width);
  };
  for (const { cells, absent } of rows) {
    for (const { column, columnSpan, covered } of absent ? [] : cells) {
      if (covered) continue;
      const width = x[column + columnSpan] - x[column];
      count(candidates[column], width);
      count(candidates[column + columnSpan], width);
    }
  }
  const borders = candidates.filter(({ cells }) => cells > 0);
  for (;;) {
    const at = closestPair(borders, x);
    if (at === undefined) return borders.map(({ first, last, line }) => ({ first, last, line }));
    borders.splice(at, 2, joined(borders[at], borders[at + 1]));
  }
}

/** The index of the first of the two neighbours that lie closest, among those that are near enough to be one. */
function closestPair(borders: Candidate[], x: Twips[]): number | undefined {
  let closest: number | undefined;
  let least = Infinity;
  for (let at = 0; at + 1 < borders.length; at++) {
    const [a, b] = [borders[at], borders[at + 1]];
    const jog = x[b.last] - x[a.first];
    const near = jog <= WIDEST_JOG && jog < JOG_SHARE * Math.min(a.narrowestCell, b.narrowestCell);
    if (near && jog < least) [closest, least] = [at, jog];
  }
  return closest;
}

function joined(a: Candidate, b: Candidate): Candidate {
  const { line, cells } = b.cells > a.cells ? b : a;
  return { first: a.first, last: b.last, line, cells, narrowestCell: Math.min(a.narrowestCell, b.narrowestCell) };
}
