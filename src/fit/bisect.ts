/**
 * A whole number from `low` to `high` that passes, while the next one fails or is out of range. `low` is taken to
 * pass. If passing is monotone, this is the last number that passes.
 */
export function lastPassing(low: number, high: number, passes: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
