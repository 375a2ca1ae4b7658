// What `solveShapes` takes and returns.
import type { Limits, Place } from "../input";

export interface ShapeCell extends Place {
  /**
   * `[width, height]` pairs, narrowest first. The cell needs at least the first width, and its rows must together be
   * as tall as the shortest shape that its columns have room for.
   */
  shapes: readonly (readonly [width: number, height: number] | readonly number[])[];
}

/** Widths may be in any one unit, and heights in any other. */
export interface ShapeProblem {
  /** The most that the columns may add up to. */
  width: number;
  /** How many columns there are. */
  columns: number;
  /** How many rows there are. */
  rows: number;
  /** In any order; the grid may have holes. */
  cells: readonly ShapeCell[];
  minWidths?: Limits;
  maxWidths?: Limits;
  /** Columns that must be exactly this wide. */
  lockedWidths?: Limits;
  minHeights?: Limits;
  /**
   * Rows that are exactly this tall, whatever `minHeights` says. A cell whose rows are all exact is clipped: it needs
   * its first shape's width and nothing more.
   */
  exactHeights?: Limits;
}

export interface ShapeOptions {
  /**
   * Units of work after which the search stops and returns the best layout so far. Work is counted, not timed, so the
   * same input gives the same result on any machine. The default allows a few seconds; `Infinity` always proves.
   */
  budget?: number;
  /** Sets of column widths. The result is no taller than any of them that is feasible; the others are ignored. */
  starts?: readonly (readonly number[])[];
  /**
   * Stops the search, which then returns the best layout so far. The search is synchronous, so abort from
   * `onProgress`, or pass an object whose `aborted` getter reads memory shared with another thread.
   */
  signal?: { readonly aborted: boolean };
  /** Called as the search starts, and then every few milliseconds' worth of work. */
  onProgress?: (progress: ShapeProgress) => void;
}

export interface ShapeProgress {
  work: number;
  budget: number;
  /** Of the best layout so far. */
  height: number;
  lowerBound: number;
}

export interface ShapeSolution {
  /**
   * The narrowest columns that give `heights`, so they may add up to less than `width`. They are whole numbers if the
   * problem's widths are. Fractions may pass `width` by a rounding error, as 0.1 + 0.2 passes 0.3.
   */
  widths: number[];
  /** A cell that spans rows makes the last of them taller, where it needs more than they have. */
  heights: number[];
  /** The sum of `heights`. */
  height: number;
  /** No layout is shorter than this. */
  lowerBound: number;
  /** `height === lowerBound`: the layout is optimal. */
  proven: boolean;
  /** `(height - lowerBound) / height`: the most, as a share, that another layout could save. */
  gap: number;
  /** Units of work spent. It may pass the budget by the one step that was under way. */
  work: number;
  /** `signal` stopped the search. */
  cancelled: boolean;
}
