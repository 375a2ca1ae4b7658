/** Two default cell margins, in twips. A narrower grid column is a sliver left by ragged rows, not a real column. */
const SLIVER = 216;

/** Shares the same total equally among the real columns. */
export function equalWidths(present: number[]): number[] {
  const real = present.filter((width) => width > SLIVER);
  const share = Math.ceil(real.reduce((total, width) => total + width, 0) / real.length);
  return present.map((width) => (width > SLIVER ? share : width));
}
