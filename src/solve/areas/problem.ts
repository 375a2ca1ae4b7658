// What `solveAreas` takes and returns.
import type { Limits, Place } from "../input";

/**
 * Beaumont's model: choose row heights and column widths so that, for every cell,
 * `(height - rowTol) * (width - colTol - inset) >= area` with neither factor negative. The paper counts widths in
 * characters and heights in lines, but any units will do.
 */
export interface AreaProblem {
  /** Row by row. A spanning cell's area stands at its first row and column; the places that it covers hold 0. */
  areas: readonly (readonly number[])[];
  /** The most that the columns may add up to. */
  width: number;
  /** The width that every cell loses to its ragged edge. 0 by default. */
  colTol?: number;
  /** The height that every cell loses. 0 by default. */
  rowTol?: number;
  /** The width that each cell loses besides `colTol`, such as its margins; laid out like `areas`. */
  insets?: readonly Limits[];
  minWidths?: Limits;
  maxWidths?: Limits;
  minHeights?: Limits;
  maxHeights?: Limits;
  /** Cells that span rows or columns, and so have the sum of their heights or widths. They may not overlap. */
  spans?: readonly Place[];
  /** What to minimise: the sum of the heights (the default), or of the heights and the widths. */
  objective?: "height" | "perimeter";
  /** Round the widths to whole numbers, keeping their total (rounded down if `width` is a fraction) and all bounds. */
  round?: boolean;
}

export interface AreaSolution {
  /** For the height objective they add up to `width`, unless `maxWidths` add up to less. */
  widths: number[];
  /** The least that the cells need at `widths`. */
  heights: number[];
  /** The sum of `heights`. */
  height: number;
  /**
   * No layout has a smaller objective: `height`, or for the perimeter `height` plus the widths. Without `round` it
   * typically agrees with the objective to nine digits, which certifies the optimum.
   */
  lowerBound: number;
  /** Rates of change of the objective, at the optimum before rounding. */
  duals: {
    /** For each unit more of `width`: 0 or negative. */
    width: number;
    /** For each unit more of a cell's area, and so the saving for each unit cut: 0 or positive. Laid out like `areas`. */
    cells: number[][];
  };
}
