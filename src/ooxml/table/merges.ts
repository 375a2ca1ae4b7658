import type { Cell, Row } from "../../table/table";
import type { Skeleton } from "./skeleton";

/** Gives the first cell of each `w:hMerge` and `w:vMerge` the spans of the whole merge, and covers the others. */
export function resolveMerges(skeleton: Skeleton, rows: Row[]): void {
  /** The vertical merges that reach the row above, by grid column. */
  let open = new Map<number, Cell>();
  rows.forEach(({ cells }, r) => {
    const stated = skeleton.rows[r].cells;
    let first: Cell | undefined;
    cells.forEach((cell, i) => {
      const { hMerge } = stated[i].properties;
      if (first && hMerge === "continue") {
        first.columnSpan += cell.columnSpan;
        cell.covered = true;
      } else first = hMerge && !cell.covered ? cell : undefined;
    });

    const reaching = new Map<number, Cell>();
    cells.forEach((cell, i) => {
      const { vMerge } = stated[i].properties;
      if (!vMerge || cell.covered) return;
      const above = open.get(cell.column);
      // A continuation with nothing of its own width above it starts a merge.
      if (vMerge === "continue" && above?.columnSpan === cell.columnSpan) {
        above.rowSpan++;
        above.borders.bottom = cell.borders.bottom;
        cell.covered = true;
        reaching.set(cell.column, above);
      } else reaching.set(cell.column, cell);
    });
    open = reaching;
  });
}

/** Neighbours share a border, and the thicker one is drawn (§17.4.66). */
export function collapseBorders(rows: Row[], columns: number): void {
  const drawn = rows.map(({ cells, absent }) => (absent ? [] : cells.filter((cell) => !cell.covered)));
  const thickest = (line: Uint16Array, { column, columnSpan }: Cell): number => {
    let thickness = 0;
    for (let c = column; c < column + columnSpan; c++) thickness = Math.max(thickness, line[c]);
    return thickness;
  };
  const all = new Uint16Array((rows.length + 1) * columns);
  const lines = Array.from({ length: rows.length + 1 }, (_, r) => all.subarray(r * columns, (r + 1) * columns));
  drawn.forEach((cells, r) => {
    cells.forEach((cell, i) => {
      const [above, below] = [lines[r], lines[r + cell.rowSpan]];
      for (let c = cell.column; c < cell.column + cell.columnSpan; c++) {
        above[c] = Math.max(above[c], cell.borders.top);
        below[c] = Math.max(below[c], cell.borders.bottom);
      }
      const next = cells[i + 1];
      if (next?.column === cell.column + cell.columnSpan) {
        cell.borders.right = next.borders.left = Math.max(cell.borders.right, next.borders.left);
      }
    });
  });
  drawn.forEach((cells, r) => {
    for (const cell of cells) {
      cell.borders.top = thickest(lines[r], cell);
      cell.borders.bottom = thickest(lines[r + cell.rowSpan], cell);
    }
  });
}
