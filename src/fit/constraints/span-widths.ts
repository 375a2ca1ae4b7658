import { sum, type Twips } from "../../units";
import type { MeasuredCell } from "../../text/table/measured";

/** The least width that a run of grid columns must have together. */
export interface SpanWidth {
  from: number;
  to: number;
  width: Twips;
}

/** The least and the most that each grid column may have. */
export interface ColumnRange {
  min: Twips[];
  max: Twips[];
}

export function widthOf({ cell }: MeasuredCell, widths: readonly Twips[]): Twips {
  return sum(widths, cell.column, cell.column + cell.columnSpan);
}

/** Groups the indexes of cells that cover the same grid columns. */
export function byColumns(cells: readonly MeasuredCell[]): { from: number; to: number; members: number[] }[] {
  const groups = new Map<number, { from: number; to: number; members: number[] }>();
  cells.forEach(({ cell }, index) => {
    const to = cell.column + cell.columnSpan;
    const key = (to * to - to) / 2 + cell.column;
    const group = groups.get(key);
    if (group) group.members.push(index);
    else groups.set(key, { from: cell.column, to, members: [index] });
  });
  return [...groups.values()].sort((a, b) => a.to - b.to || b.from - a.from);
}

/** One need for each run of columns, from one width for each cell; ordered by last column. */
export function spanWidths(cells: readonly MeasuredCell[], widths: readonly Twips[]): SpanWidth[] {
  return byColumns(cells).map(({ from, to, members }) => ({
    from,
    to,
    width: members.reduce((most, index) => Math.max(most, widths[index]), 0),
  }));
}

/**
 * Widths of the least total that meet the needs, as far as the columns' maximums let them. Each shortfall goes to the
 * last columns of its run, which the needs still to come are the most likely to share.
 */
export function leastWidths(needs: readonly SpanWidth[], { min, max }: ColumnRange): Twips[] {
  const widths = [...min];
  for (const { from, to, width } of needs) {
    let shortfall = width - sum(widths, from, to);
    for (let column = to - 1; column >= from && shortfall > 0; column--) {
      const added = Math.min(shortfall, max[column] - widths[column]);
      widths[column] += added;
      shortfall -= added;
    }
  }
  return widths;
}
