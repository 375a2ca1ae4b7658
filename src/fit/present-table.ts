import { visibleColumns, type ColumnRun } from "../table/columns";
import type { Table } from "../table/table";
import { cellWidth } from "../text/table/layout";
import type { MeasuredCell, MeasuredTable } from "../text/table/measured";
import { sum, type Twips } from "../units";

/** A table as it reads once these widths have been written. */
export function withGrid(table: Table, grid: Twips[]): Table {
  // A spread would give the copy another hidden class than the table's.
  return Object.assign({}, table, { grid, widthsAre: "recorded", widthsEstimated: undefined });
}

export function hasGrid({ grid }: Table, widths: readonly Twips[]): boolean {
  return grid.every((width, column) => width === widths[column]);
}

/** One table as the rules and the looks see it: what it holds, and how it stands now. */
export class PresentTable {
  readonly table: Table;
  readonly cells: MeasuredCell[];
  /** The columns that a reader sees. */
  readonly columns: ColumnRun[];
  /** For each grid line, how many of those columns have their middle before it. */
  private readonly columnsBefore: number[] = [];

  /**
   * @param afresh The table runs off the paper, so its present widths are no guide to how its text should wrap.
   * @param markup The same table with its tracked deletions shown.
   */
  constructor(
    readonly measured: MeasuredTable,
    readonly afresh = false,
    readonly markup?: MeasuredTable,
  ) {
    this.table = measured.table;
    this.cells = measured.cells;
    this.columns = visibleColumns(this.table);
    const x = [0];
    for (const width of this.table.grid) x.push(x[x.length - 1] + width);
    const middles = this.columns.map(({ from, to }) => (x[from] + x[to]) / 2);
    let count = 0;
    for (const position of x) {
      while (middles[count] < position) count++;
      this.columnsBefore.push(count);
    }
  }

  /** The same table, as it would stand with other widths. */
  at(grid: Twips[]): PresentTable {
    return new PresentTable({ ...this.measured, table: withGrid(this.table, grid) }, false, this.markup);
  }

  /** The cell's width now. */
  present(cell: MeasuredCell): Twips {
    return cellWidth(cell, this.table.grid);
  }

  /** The width by which to judge what is whole, or on one line, now. Afresh, everything counts as being so. */
  was(cell: MeasuredCell): Twips {
    return this.afresh ? Infinity : this.present(cell);
  }

  /** The visible column in which a run of grid columns starts. */
  columnAt({ from }: ColumnRun): number {
    return Math.min(this.columnsBefore[from], this.columns.length - 1);
  }

  /** How many visible columns a run of grid columns covers. */
  columnsIn({ from, to }: ColumnRun): number {
    return (this.columnsBefore[to] ?? this.columns.length) - this.columnsBefore[from];
  }

  widthOfRun({ from, to }: ColumnRun): Twips {
    return sum(this.table.grid, from, to);
  }
}
