import type { ShapeOptions, ShapeProgress } from "../shape-problem";

/** A few seconds' worth. */
export const DEFAULT_BUDGET = 150_000_000;
const REPORT_EVERY = 1_000_000;

/** Counts work, and says when to stop. */
export class Meter {
  work = 0;
  cancelled = false;
  private nextReport = 0;
  private readonly budget: number;
  private readonly options: ShapeOptions;

  constructor(options: ShapeOptions) {
    this.options = options;
    this.budget = options.budget ?? DEFAULT_BUDGET;
  }

  /** `standing` is asked only when a report is due. */
  shouldStop(standing: () => Pick<ShapeProgress, "height" | "lowerBound">): boolean {
    const { work, budget, options } = this;
    if (this.cancelled || work >= budget) return true;
    if (options.onProgress && work >= this.nextReport) {
      this.nextReport = work + REPORT_EVERY;
      options.onProgress({ work, budget, ...standing() });
    }
    return (this.cancelled = Boolean(options.signal?.aborted));
  }
}
