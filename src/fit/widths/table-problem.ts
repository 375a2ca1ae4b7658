// Puts tables that share their widths to the exact solver, as one problem: their rows one under another, and then a
// row for each run of columns that has blemishes, as "tall" as the prices of those that its width leaves.
import { joined } from "../../lists";
import { solveShapes, type ShapeCell } from "../../solve/shapes/solve-shapes";
import type { ColumnRun } from "../../table/columns";
import { cellWidth } from "../../text/table/layout";
import type { MeasuredTable, Shape } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import type { Constraints } from "../constraints/constraints";
import { sureShapes } from "../constraints/safety-margin";
import { byRun, leastWidths, runKey, runOf, widest, type SpanWidth } from "../constraints/span-widths";
import { scaled } from "../constraints/tied-columns";
import type { Blemish } from "../looks/look";
import type { Objective } from "../looks/objective";

/** Row heights that the tables can have, and what they ask of the columns. */
export interface Solution {
  /** Of all the tables together. */
  height: Twips;
  /** The height plus the prices. */
  cost: Twips;
  /** No layout costs less. */
  lowerBound: Twips;
  proven: boolean;
  /** By runs of grid columns. */
  needs: SpanWidth[];
  /** The least total that meets the needs. */
  used: Twips;
}

/** A cell or a price. Its first shape has no width, since the constraints give it all that it must have. */
interface Staircase extends ColumnRun {
  row: number;
  rowSpan: number;
  shapes: Shape[];
}

function priceShapes(blemishes: Blemish[]): Shape[] {
  let left = sum(blemishes.map(({ price }) => price));
  const shapes: Shape[] = [[0, left]];
  for (const { width, price } of blemishes.sort((a, b) => a.width - b.width)) {
    if (shapes[shapes.length - 1][0] === width) shapes.pop();
    shapes.push([width, (left -= price)]);
  }
  return shapes;
}

/** The cells' shapes are worked out once, and it is then solved as often as wanted. */
export class TableProblem {
  readonly constraints: Constraints;
  private readonly rows: MeasuredTable["rows"];
  private readonly extraHeight: Twips;
  /** The cells whose height the widths decide. Any other only sets a least height for its row. */
  private readonly cells: Staircase[] = [];
  private readonly solverCells: ShapeCell[];
  private readonly minHeights: Twips[];

  constructor(
    tables: readonly MeasuredTable[],
    { constraints, caps }: Objective,
    private readonly budget?: number,
  ) {
    this.constraints = constraints;
    this.rows = joined(tables.map(({ rows }) => rows));
    this.minHeights = this.rows.map(({ minimum, exact }) => exact ?? minimum);
    this.extraHeight = sum(tables.map(({ extraHeight }) => extraHeight));
    const { min, max } = constraints.tied.rangeOnGrid(constraints);
    const spare = constraints.most - sum(min);
    const floors = new Map(constraints.gridSpans.map(({ from, to, width }) => [runKey(from, to), width]));
    let top = 0;
    for (const { cells, rows } of tables) {
      for (const cell of cells) {
        const { from, to } = runOf(cell);
        const least = cellWidth(cell, min);
        const most = Math.min(least + spare, cellWidth(cell, max), caps.get(cell) ?? Infinity);
        const shapes = sureShapes(cell, Math.max(least, floors.get(runKey(from, to)) ?? 0), most);
        shapes[0][0] = 0;
        const [row, { rowSpan }] = [top + cell.row, cell.cell];
        if (shapes.length > 1 || rowSpan > 1 || to - from > 1) this.cells.push({ from, to, row, rowSpan, shapes });
        else if (!this.isClipped(row, 1)) this.minHeights[row] = Math.max(this.minHeights[row], shapes[0][1]);
      }
      top += rows.length;
    }
    this.solverCells = joined(this.cells.map((cell) => this.inGroups(cell)));
  }

  /** The layout of least cost with at most this total, or undefined if the constraints don't fit in it. */
  solve(total: Twips, blemishes: readonly Blemish[]): Solution | undefined {
    const { constraints, rows, extraHeight } = this;
    if (constraints.needed > total) return undefined;
    const prices = byRun(blemishes, (each) => each).map(({ from, to, items }, index): Staircase => ({
      from,
      to,
      row: rows.length + index,
      rowSpan: 1,
      shapes: priceShapes(items),
    }));
    // The constraints on runs of columns are cells of no height.
    const last = rows.length + prices.length;
    const floors = constraints.spans.map(({ from, to, width }): ShapeCell => ({
      row: last,
      column: from,
      columnSpan: to - from,
      shapes: [[width, 0]],
    }));
    const { heights, height, lowerBound, proven } = solveShapes(
      {
        width: total,
        columns: constraints.min.length,
        rows: last + 1,
        cells: this.solverCells.concat(
          prices.flatMap((price) => this.inGroups(price)),
          floors,
        ),
        minWidths: constraints.min,
        maxWidths: constraints.max.map((width) => Math.min(width, constraints.most)),
        minHeights: this.minHeights,
        exactHeights: rows.map(({ exact }) => exact),
      },
      { budget: this.budget },
    );
    const asked = this.cells.concat(prices).map(({ from, to, row, rowSpan, shapes }) => {
      const room = this.isClipped(row, rowSpan) ? Infinity : sum(heights, row, row + rowSpan);
      return { from, to, width: shapes.find((shape) => shape[1] <= room)![0] };
    });
    const needs = widest(asked.concat(constraints.gridSpans));
    return {
      height: sum(heights, 0, rows.length) + extraHeight,
      cost: height + extraHeight,
      lowerBound: lowerBound + extraHeight,
      proven,
      needs,
      used: sum(leastWidths(constraints.tied.spans(needs), constraints)),
    };
  }

  private isClipped(row: number, rowSpan: number): boolean {
    for (let index = row; index < row + rowSpan; index++) if (this.rows[index]?.exact === undefined) return false;
    return true;
  }

  private inGroups({ from, to, row, rowSpan, shapes }: Staircase): ShapeCell[] {
    return this.constraints.tied.parts(from, to).map((part) => ({
      row,
      rowSpan,
      column: part.from,
      columnSpan: part.to - part.from,
      shapes: part.times === part.over ? shapes : shapes.map(([width, height]) => [scaled(width, part), height]),
    }));
  }
}
