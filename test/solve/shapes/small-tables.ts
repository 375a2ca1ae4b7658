// Small random shape problems, and their optimum by trying every set of widths.
import { seeded } from "../../support/prose";

export const total = (sizes, from = 0, count = sizes.length) =>
  sizes.slice(from, from + count).reduce((a, b) => a + b, 0);

/** Covers a grid with cells, of which about `share` try to span. */
export function placeCells(rows, columns, share, random) {
  const taken = new Set();
  const places = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (taken.has(row * columns + column)) continue;
      const extra = () => (random() < share ? 1 + Math.floor(random() * 2) : 0);
      const rowSpan = Math.min(rows - row, 1 + extra());
      const wanted = Math.min(columns - column, 1 + extra());
      let columnSpan = 1;
      while (columnSpan < wanted && !taken.has(row * columns + column + columnSpan)) columnSpan++;
      for (let down = 0; down < rowSpan; down++) {
        for (let across = 0; across < columnSpan; across++) taken.add((row + down) * columns + column + across);
      }
      places.push({ row, column, rowSpan, columnSpan });
    }
  }
  return places;
}

/** With spans, holes and every kind of limit. Some have no solution. */
export function smallTable(seed) {
  const random = seeded(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const some = (count, share, least, most) =>
    Array.from({ length: count }, () => (random() < share ? between(least, most) : null));
  const [rows, columns, line] = [between(1, 6), between(1, 5), between(1, 3)];
  const cells = placeCells(rows, columns, [0, 0.2, 0.5][between(0, 2)], random)
    .filter(() => random() < 0.9)
    .map((place) => {
      const shapes = [[between(0, 2 * place.columnSpan), between(3, 9 * place.rowSpan) * line + between(0, 1)]];
      for (let more = between(0, 5); more > 0; more--) {
        const [width, height] = shapes.at(-1);
        shapes.push([width + between(1, 2 * place.columnSpan), Math.max(0, height - between(1, 3) * line)]);
      }
      return { ...place, shapes };
    });
  const problem = { width: 2 * columns + between(0, 11), columns, rows, cells };
  if (random() < 0.4) return problem;
  return {
    ...problem,
    minWidths: some(columns, 0.2, 0, 4),
    maxWidths: some(columns, 0.25, 2, 7),
    lockedWidths: some(columns, 0.1, 2, 5),
    minHeights: some(rows, 0.3, 0, 12),
    exactHeights: some(rows, 0.2, 0, 12),
  };
}

/** The least height at the given widths, as the longest path through the row boundaries; Infinity if they break a limit. */
export function heightAt(problem, widths) {
  const { width, rows, cells, minWidths, maxWidths, lockedWidths, minHeights, exactHeights } = problem;
  const breaks = (size, at) =>
    size < (minWidths?.[at] ?? 0) || size > (maxWidths?.[at] ?? Infinity) || size !== (lockedWidths?.[at] ?? size);
  if (total(widths) > width || widths.some(breaks)) return Infinity;
  const exact = (row) => exactHeights?.[row] ?? undefined;
  const needs = [];
  for (const { row, column, rowSpan = 1, columnSpan = 1, shapes } of cells) {
    const room = total(widths, column, columnSpan);
    if (room < shapes[0][0]) return Infinity;
    let height = Infinity;
    for (const shape of shapes) if (shape[0] <= room) height = Math.min(height, shape[1]);
    let clipped = true;
    for (let at = row; at < row + rowSpan; at++) clipped &&= exact(at) !== undefined;
    if (!clipped) needs.push([row, row + rowSpan, height]);
  }
  for (let row = 0; row < rows; row++) {
    needs.push([row, row + 1, exact(row) ?? minHeights?.[row] ?? 0]);
    if (exact(row) !== undefined) needs.push([row + 1, row, -exact(row)]);
  }
  const depths = new Array(rows + 1).fill(0);
  for (let moved = true; moved;) {
    moved = false;
    for (const [from, to, height] of needs) {
      if (depths[to] >= depths[from] + height - 1e-9) continue;
      depths[to] = depths[from] + height;
      moved = true;
    }
  }
  return depths[rows];
}

/** For whole-number widths. */
export function bruteForce(problem, widths = []) {
  const column = widths.length;
  if (column === problem.columns) return heightAt(problem, widths);
  const most = Math.min(
    problem.width - total(widths),
    problem.maxWidths?.[column] ?? Infinity,
    problem.lockedWidths?.[column] ?? Infinity,
  );
  let best = Infinity;
  // A wider last column never hurts.
  for (let width = column === problem.columns - 1 ? most : 0; width <= most; width++) {
    best = Math.min(best, bruteForce(problem, [...widths, width]));
  }
  return best;
}

/**
 * A problem from rows of cells. A cell is its shapes, as "width:height width:height", or `{ shapes, rowSpan,
 * columnSpan }`; `null` skips a column.
 */
export function table(width, rows) {
  const cells = rows.flatMap((entries, row) => {
    let next = 0;
    return entries.flatMap((entry) => {
      const { shapes, rowSpan = 1, columnSpan = 1 } = typeof entry === "string" ? { shapes: entry } : (entry ?? {});
      const column = next;
      next += columnSpan;
      const pairs = shapes?.split(" ").map((shape) => shape.split(":").map(Number));
      return pairs ? [{ row, column, rowSpan, columnSpan, shapes: pairs }] : [];
    });
  });
  return { width, rows: rows.length, columns: Math.max(...cells.map((cell) => cell.column + cell.columnSpan)), cells };
}
