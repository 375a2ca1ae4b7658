/**
 * A symmetric matrix stored from each row's first nonzero to its diagonal, and solved by LDLᵀ without pivoting, which
 * fills nothing outside that outline.
 */
export class Skyline {
  private readonly firsts: number[];
  /** Entry (row, column) is at `offsets[row] + column`. */
  private readonly offsets: Int32Array;
  private readonly entries: Float64Array;
  private readonly inverses: Float64Array;

  constructor(firsts: number[]) {
    this.firsts = firsts;
    this.offsets = new Int32Array(firsts.length);
    let size = 0;
    firsts.forEach((first, row) => {
      this.offsets[row] = size - first;
      size += row - first + 1;
    });
    this.entries = new Float64Array(size);
    this.inverses = new Float64Array(firsts.length);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** `column` is at most `row`. */
  add(row: number, column: number, value: number): void {
    this.entries[this.offsets[row] + column] += value;
  }

  factor(): void {
    const { firsts, offsets, entries, inverses } = this;
    for (let row = 0; row < firsts.length; row++) {
      const own = offsets[row];
      for (let column = firsts[row]; column < row; column++) {
        const other = offsets[column];
        let entry = entries[own + column];
        for (let at = Math.max(firsts[row], firsts[column]); at < column; at++) {
          entry -= entries[own + at] * entries[other + at];
        }
        entries[own + column] = entry;
      }
      let pivot = entries[own + row];
      for (let column = firsts[row]; column < row; column++) {
        const multiplier = entries[own + column] * inverses[column];
        pivot -= entries[own + column] * multiplier;
        entries[own + column] = multiplier;
      }
      // A pivot lost to cancellation marks a direction that the system doesn't decide. It is left unmoved.
      inverses[row] = pivot / entries[own + row] > 1e-15 ? 1 / pivot : 0;
    }
  }

  /** Replaces the right-hand side with the solution. */
  solve(values: Float64Array): void {
    const { firsts, offsets, entries, inverses } = this;
    for (let row = 0; row < firsts.length; row++) {
      let value = values[row];
      for (let column = firsts[row]; column < row; column++) value -= entries[offsets[row] + column] * values[column];
      values[row] = value;
    }
    for (let row = 0; row < firsts.length; row++) values[row] *= inverses[row];
    for (let row = firsts.length - 1; row > 0; row--) {
      for (let column = firsts[row]; column < row; column++)
        values[column] -= entries[offsets[row] + column] * values[row];
    }
  }
}
