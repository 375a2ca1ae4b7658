// Least widths for runs of columns, which is the one form in which everything asks for room.
import type { ColumnRun } from "../../table/columns";
import type { MeasuredCell } from "../../text/table/measured";
import { sum, type Twips } from "../../units";

/** The least width that a run of columns must have together. */
export interface SpanWidth extends ColumnRun {
  width: Twips;
}

/** The least and the most that each column may have. */
export interface ColumnRange {
  min: Twips[];
  max: Twips[];
}

export function runOf({ cell }: MeasuredCell): ColumnRun {
  return { from: cell.column, to: cell.column + cell.columnSpan };
}

export function spanOf({ cell }: MeasuredCell, width: Twips): SpanWidth {
  return { from: cell.column, to: cell.column + cell.columnSpan, width };
}

export function gridColumns({ from, to }: ColumnRun): number[] {
  const columns = [];
  for (let column = from; column < to; column++) columns.push(column);
  return columns;
}

/** A different number for each run. */
export function runKey(from: number, to: number): number {
  return ((to * to - to) >> 1) + from;
}

/** Groups things that cover the same columns, in the order that `leastWidths` needs: by last column, shortest first. */
export function byRun<Item>(items: readonly Item[], run: (item: Item) => ColumnRun): (ColumnRun & { items: Item[] })[] {
  const groups = new Map<number, ColumnRun & { items: Item[] }>();
  for (const item of items) {
    const { from, to } = run(item);
    const group = groups.get(runKey(from, to));
    if (group) group.items.push(item);
    else groups.set(runKey(from, to), { from, to, items: [item] });
  }
  return [...groups.values()].sort(byLastColumn);
}

function byLastColumn(a: ColumnRun, b: ColumnRun): number {
  return a.to - b.to || b.from - a.from;
}

/** The widest of each run, in the order of `byRun`. */
export function widest(spans: readonly SpanWidth[]): SpanWidth[] {
  const found = new Map<number, SpanWidth>();
  for (const { from, to, width } of spans) {
    const known = found.get(runKey(from, to));
    if (!known) found.set(runKey(from, to), { from, to, width: Math.max(0, width) });
    else if (width > known.width) known.width = width;
  }
  return [...found.values()].sort(byLastColumn);
}

/**
 * Widths of the least total that give each span its width, as far as the columns' maximums let them. Each shortfall
 * goes to the last columns of its run, which the spans still to come are the most likely to share.
 */
export function leastWidths(spans: readonly SpanWidth[], { min, max }: ColumnRange): Twips[] {
  const widths = [...min];
  for (const { from, to, width } of spans) {
    let shortfall = width - sum(widths, from, to);
    for (let column = to - 1; column >= from && shortfall > 0; column--) {
      const added = Math.min(shortfall, max[column] - widths[column]);
      widths[column] += added;
      shortfall -= added;
    }
  }
  return widths;
}
