/** The input that leaves a problem without a solution. */
export type Bound = "width" | "minWidths" | "maxWidths" | "lockedWidths" | "maxHeights";

/** A well-formed problem that no layout satisfies. Malformed input gives a TypeError or a RangeError instead. */
export class InfeasibleError extends Error {
  override readonly name = "InfeasibleError";
  readonly bound: Bound;
  /** The row or column whose bound is at fault, from 0; the first of them if a cell spans several. */
  readonly index?: number;

  constructor(message: string, bound: Bound, index?: number) {
    super(message);
    this.bound = bound;
    this.index = index;
  }
}
