import { FitError } from "../errors";

/** For trials: the result of `work`, or undefined if no widths can meet the user's limits. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FitError) return undefined;
    throw error;
  }
}
