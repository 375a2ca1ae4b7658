import type { ShapeOptions, ShapeProgress } from "./problem";

/** Units of work that `solveShapes` may spend unless told otherwise: a few seconds' worth. */
export const DEFAULT_BUDGET = 200_000_000;
const REPORT_EVERY = 1_000_000;

/** Counts work, reports on it, and says when to stop. */
export class WorkBudget {
  work = 0;
  cancelled = false;
  /** Says how the search stands, for reports. */
  standing?: () => Pick<ShapeProgress, "height" | "lowerBound">;
  private nextReport = 0;
  private readonly budget: number;
  private readonly options: ShapeOptions;

  constructor(options: ShapeOptions) {
    this.options = options;
    this.budget = options.budget ?? DEFAULT_BUDGET;
  }

  /** Reports first if that is due, since a report may cancel. */
  shouldStop(): boolean {
    const { work, budget, options, standing } = this;
    if (this.cancelled || work >= budget) return true;
    if (standing && options.onProgress && work >= this.nextReport) {
      this.nextReport = work + REPORT_EVERY;
      options.onProgress({ work, budget, ...standing() });
    }
    this.cancelled = Boolean(options.signal?.aborted);
    return this.cancelled;
  }
}
