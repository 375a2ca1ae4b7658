/** Consecutive rows or columns; `end` is exclusive. */
export interface Run {
  start: number;
  end: number;
}

/** Sums of fractions are inexact, so a total may pass its limit by this share and still count as within it. */
export const FLOAT_ERROR = 1e-12;

export function sum(sizes: ArrayLike<number>, start = 0, end = sizes.length): number {
  let total = 0;
  for (let index = start; index < end; index++) total += sizes[index];
  return total;
}

/** The order in which `cover` must be given runs. */
export function byEnd(a: Run, b: Run): number {
  return a.end - b.end || b.start - a.start;
}

/**
 * Raises `sizes` until the run adds up to `need`, as far as `limits` allow. It raises the run's last entries first,
 * since later runs can share only those: so covering runs in `byEnd` order gives the least possible total.
 */
export function cover(sizes: number[], limits: ArrayLike<number>, { start, end }: Run, need: number): void {
  let lack = need - sum(sizes, start, end);
  for (let index = end - 1; index >= start && lack > 0; index--) {
    if (sizes[index] >= limits[index]) continue;
    sizes[index] = Math.min(limits[index], sizes[index] + lack);
    lack = need - sum(sizes, start, end);
    // Fractions can fall short in the last digit.
    if (lack > 0) sizes[index] = Math.min(limits[index], sizes[index] + Math.max(lack, need * Number.EPSILON));
    if (sizes[index] < limits[index]) return;
  }
}
