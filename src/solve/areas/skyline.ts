/** Added to the diagonal, so that a direction which the system leaves open to within rounding is barely moved along. */
const DAMPING = 1e-14;

/**
 * A symmetric matrix stored from each row's first nonzero to its diagonal, and solved by LDLᵀ without pivoting, which
 * fills nothing outside that outline.
 */
export class Skyline {
  private readonly firsts: number[];
  /** Entry (row, column) is at `offsets[row] + column`. */
  private readonly offsets: Int32Array;
  private readonly entries: Float64Array;
  /** L, laid out like `entries`, and the reciprocals of D. */
  private readonly factors: Float64Array;
  private readonly inverses: Float64Array;
  private readonly residual: Float64Array;

  constructor(firsts: number[]) {
    this.firsts = firsts;
    this.offsets = new Int32Array(firsts.length);
    let size = 0;
    firsts.forEach((first, row) => {
      this.offsets[row] = size - first;
      size += row - first + 1;
    });
    this.entries = new Float64Array(size);
    this.factors = new Float64Array(size);
    this.inverses = new Float64Array(firsts.length);
    this.residual = new Float64Array(firsts.length);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** `column` is at most `row`. */
  add(row: number, column: number, value: number): void {
    this.entries[this.offsets[row] + column] += value;
  }

  factor(): void {
    const { firsts, offsets, factors, inverses } = this;
    for (let row = 0; row < firsts.length; row++) this.entries[offsets[row] + row] *= 1 + DAMPING;
    factors.set(this.entries);
    for (let row = 0; row < firsts.length; row++) {
      const own = offsets[row];
      for (let column = firsts[row]; column < row; column++) {
        const other = offsets[column];
        let entry = factors[own + column];
        for (let at = Math.max(firsts[row], firsts[column]); at < column; at++) {
          entry -= factors[own + at] * factors[other + at];
        }
        factors[own + column] = entry;
      }
      let pivot = factors[own + row];
      for (let column = firsts[row]; column < row; column++) {
        const multiplier = factors[own + column] * inverses[column];
        pivot -= factors[own + column] * multiplier;
        factors[own + column] = multiplier;
      }
      inverses[row] = 1 / pivot;
    }
  }

  /** Replaces the right-hand side with the solution. A second pass solves for what rounding left of the first. */
  solve(values: Float64Array): void {
    const { firsts, offsets, entries, residual } = this;
    residual.set(values);
    this.substitute(values);
    for (let row = 0; row < firsts.length; row++) {
      residual[row] -= entries[offsets[row] + row] * values[row];
      for (let column = firsts[row]; column < row; column++) {
        residual[row] -= entries[offsets[row] + column] * values[column];
        residual[column] -= entries[offsets[row] + column] * values[row];
      }
    }
    this.substitute(residual);
    for (let row = 0; row < firsts.length; row++) values[row] += residual[row];
  }

  private substitute(values: Float64Array): void {
    const { firsts, offsets, factors, inverses } = this;
    for (let row = 0; row < firsts.length; row++) {
      let value = values[row];
      for (let column = firsts[row]; column < row; column++) value -= factors[offsets[row] + column] * values[column];
      values[row] = value;
    }
    for (let row = 0; row < firsts.length; row++) values[row] *= inverses[row];
    for (let row = firsts.length - 1; row > 0; row--) {
      for (let column = firsts[row]; column < row; column++)
        values[column] -= factors[offsets[row] + column] * values[row];
    }
  }
}
