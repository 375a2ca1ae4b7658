import { solveShapes } from "../../solve/shapes/solve-shapes";
import { sum, type Twips } from "../../units";
import type { MeasuredTable, Shape } from "../../text/table/measured";
import type { Constraints } from "../constraints/constraints";
import { startingAt, sureShapes } from "../constraints/safety-margin";
import { clippedHeight } from "../constraints/cell-min-width";
import { leastWidths, spanWidths, widthOf, type SpanWidth } from "../constraints/span-widths";

/** Row heights that a table can have, and what they ask of its columns. Heights are those of the whole table. */
export interface Solution {
  height: Twips;
  lowerBound: Twips;
  proven: boolean;
  /** The least width of each cell. */
  cellWidths: Twips[];
  needs: SpanWidth[];
  /** The least total that meets the needs. */
  used: Twips;
}

/** Puts one table to the exact solver, as often as wanted, with its shapes worked out once. */
export class TableProblem {
  private readonly shapes: Shape[][];

  constructor(
    readonly measured: MeasuredTable,
    readonly constraints: Constraints,
    private readonly budget?: number,
  ) {
    const spare = constraints.most - sum(constraints.min);
    this.shapes = measured.cells.map((cell, index) => {
      const least = widthOf(cell, constraints.min);
      return sureShapes(
        cell,
        Math.max(least, constraints.floors[index]),
        Math.min(least + spare, widthOf(cell, constraints.max)),
      );
    });
  }

  /** What the cells' widths ask of the columns. */
  demand(cellWidths: Twips[]): Pick<Solution, "cellWidths" | "needs" | "used"> {
    const needs = spanWidths(this.measured.cells, cellWidths);
    return { cellWidths, needs, used: sum(leastWidths(needs, this.constraints)) };
  }

  /** The shortest layout of at most this total, or undefined if the floors don't fit in it. */
  solve(total: Twips, floors = this.constraints.floors): Solution | undefined {
    if (this.demand(floors).used > total) return undefined;
    const { measured, constraints } = this;
    const { cells, rows, extraHeight } = measured;
    const shapes = this.shapes.map((staircase, index) => startingAt(staircase, floors[index]));
    const { heights, height, lowerBound, proven } = solveShapes(
      {
        width: total,
        columns: constraints.min.length,
        rows: rows.length,
        cells: cells.map(({ row, cell: { column, rowSpan, columnSpan } }, index) => ({
          row,
          column,
          rowSpan,
          columnSpan,
          shapes: shapes[index],
        })),
        minWidths: constraints.min,
        maxWidths: constraints.max.map((width) => Math.min(width, constraints.most)),
        minHeights: rows.map(({ minimum, exact }) => exact ?? minimum),
        exactHeights: rows.map(({ exact }) => exact),
      },
      { budget: this.budget },
    );
    const cellWidths = cells.map((cell, index) => {
      const room =
        clippedHeight(measured, cell) === undefined ? sum(heights, cell.row, cell.row + cell.cell.rowSpan) : Infinity;
      return shapes[index].find((shape) => shape[1] <= room)![0];
    });
    return { height: height + extraHeight, lowerBound: lowerBound + extraHeight, proven, ...this.demand(cellWidths) };
  }
}
