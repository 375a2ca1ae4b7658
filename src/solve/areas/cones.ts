/**
 * The cells' constraints in the interior-point method. `height * width >= area` is the condition that the matrix
 * S = [height, √area; √area, width] is positive definite. Its price is Z = [heightPrice, crossPrice; crossPrice,
 * widthPrice], and Newton steps towards Z·S = target·I follow the HKM direction (Helmberg, Kojima, Monteiro), which is
 * the same in any units. Every array is by cell.
 */
export class Cones {
  readonly count: number;
  readonly heightPrices: Float64Array;
  readonly widthPrices: Float64Array;
  /** What `pull` found. */
  readonly heightPulls: Float64Array;
  readonly widthPulls: Float64Array;
  private readonly crossPrices: Float64Array;
  private readonly crossPulls: Float64Array;
  private readonly heights: Float64Array;
  private readonly widths: Float64Array;
  private readonly sides: Float64Array;
  private readonly determinants: Float64Array;
  private readonly heightSteps: Float64Array;
  private readonly widthSteps: Float64Array;
  private readonly heightPriceSteps: Float64Array;
  private readonly widthPriceSteps: Float64Array;
  private readonly crossPriceSteps: Float64Array;

  constructor(count: number) {
    const array = (): Float64Array => new Float64Array(count);
    this.count = count;
    [this.heights, this.widths, this.sides, this.determinants] = [array(), array(), array(), array()];
    [this.heightPrices, this.widthPrices, this.crossPrices] = [array(), array(), array()];
    [this.heightPulls, this.widthPulls, this.crossPulls] = [array(), array(), array()];
    [this.heightSteps, this.widthSteps] = [array(), array()];
    [this.heightPriceSteps, this.widthPriceSteps, this.crossPriceSteps] = [array(), array(), array()];
  }

  /** Starts a cell with Z·S = product·I. */
  start(cell: number, area: number, height: number, width: number, product: number): void {
    const determinant = height * width - area;
    this.sides[cell] = Math.sqrt(area);
    this.heights[cell] = height;
    this.widths[cell] = width;
    this.determinants[cell] = determinant;
    this.heightPrices[cell] = (product * width) / determinant;
    this.widthPrices[cell] = (product * height) / determinant;
    this.crossPrices[cell] = (-product * this.sides[cell]) / determinant;
  }

  heightStiffness(cell: number): number {
    return (this.heightPrices[cell] * this.widths[cell]) / this.determinants[cell];
  }

  widthStiffness(cell: number): number {
    return (this.widthPrices[cell] * this.heights[cell]) / this.determinants[cell];
  }

  crossStiffness(cell: number): number {
    return (-this.crossPrices[cell] * this.sides[cell]) / this.determinants[cell];
  }

  /**
   * The prices that the step would end at if the sizes didn't move: (target·I − dZ·dS) S⁻¹, made symmetric. dZ and dS
   * are the last step's if `correct`, and otherwise nothing.
   */
  pull(target: number, correct: boolean): void {
    const { heights, widths, sides, determinants } = this;
    for (let cell = 0; cell < this.count; cell++) {
      const heightStep = correct ? this.heightSteps[cell] : 0;
      const widthStep = correct ? this.widthSteps[cell] : 0;
      const first = target - this.heightPriceSteps[cell] * heightStep;
      const second = target - this.widthPriceSteps[cell] * widthStep;
      const upper = -this.crossPriceSteps[cell] * widthStep;
      const lower = -this.crossPriceSteps[cell] * heightStep;
      const cross = upper * heights[cell] + lower * widths[cell] - (first + second) * sides[cell];
      this.heightPulls[cell] = (first * widths[cell] - upper * sides[cell]) / determinants[cell];
      this.widthPulls[cell] = (second * heights[cell] - lower * sides[cell]) / determinants[cell];
      this.crossPulls[cell] = cross / (2 * determinants[cell]);
    }
  }

  /** Sets the steps in a cell's sizes, for `follow`. */
  move(cell: number, heightStep: number, widthStep: number): void {
    this.heightSteps[cell] = heightStep;
    this.widthSteps[cell] = widthStep;
  }

  /** Finds the prices' steps, and returns the reciprocal of the longest multiple of the step that stays inside. */
  follow(): number {
    let most = 0;
    for (let cell = 0; cell < this.count; cell++) {
      const height = this.heights[cell];
      const width = this.widths[cell];
      const side = this.sides[cell];
      const determinant = this.determinants[cell];
      const heightPrice = this.heightPrices[cell];
      const widthPrice = this.widthPrices[cell];
      const crossPrice = this.crossPrices[cell];
      const heightStep = this.heightSteps[cell];
      const widthStep = this.widthSteps[cell];
      // dS·S⁻¹ has the entries [a, -b; -c, d].
      const a = (heightStep * width) / determinant;
      const b = (heightStep * side) / determinant;
      const c = (widthStep * side) / determinant;
      const d = (widthStep * height) / determinant;
      const up = this.heightPulls[cell] - heightPrice * (1 + a) + crossPrice * c;
      const along = this.widthPulls[cell] - widthPrice * (1 + d) + crossPrice * b;
      const across = this.crossPulls[cell] - crossPrice * (1 + (a + d) / 2) + (heightPrice * b + widthPrice * c) / 2;
      this.heightPriceSteps[cell] = up;
      this.widthPriceSteps[cell] = along;
      this.crossPriceSteps[cell] = across;
      const sizes = urgency(determinant, height * widthStep + width * heightStep, heightStep * widthStep);
      const prices = urgency(
        heightPrice * widthPrice - crossPrice * crossPrice,
        heightPrice * along + widthPrice * up - 2 * crossPrice * across,
        up * along - across * across,
      );
      most = Math.max(most, sizes, prices);
    }
    return most;
  }

  /** The sum of the traces of Z·S. */
  productAfter(length: number): number {
    let total = 0;
    for (let cell = 0; cell < this.count; cell++) {
      const height = this.heights[cell] + length * this.heightSteps[cell];
      const width = this.widths[cell] + length * this.widthSteps[cell];
      total +=
        height * (this.heightPrices[cell] + length * this.heightPriceSteps[cell]) +
        width * (this.widthPrices[cell] + length * this.widthPriceSteps[cell]) +
        2 * this.sides[cell] * (this.crossPrices[cell] + length * this.crossPriceSteps[cell]);
    }
    return total;
  }

  advance(length: number): void {
    const { heights, widths } = this;
    for (let cell = 0; cell < this.count; cell++) {
      const heightStep = length * this.heightSteps[cell];
      const widthStep = length * this.widthSteps[cell];
      // Updated, not recomputed: near the optimum, height * width - area would be mostly rounding error.
      this.determinants[cell] += heights[cell] * widthStep + widths[cell] * heightStep + heightStep * widthStep;
      heights[cell] += heightStep;
      widths[cell] += widthStep;
      this.heightPrices[cell] += length * this.heightPriceSteps[cell];
      this.widthPrices[cell] += length * this.widthPriceSteps[cell];
      this.crossPrices[cell] += length * this.crossPriceSteps[cell];
    }
  }
}

/** The reciprocal of the least positive root of a determinant `c + b·t + a·t²`; 0 or less if it has none. */
function urgency(c: number, b: number, a: number): number {
  if (c <= 0) return Infinity;
  return (Math.sqrt(Math.max(0, b * b - 4 * a * c)) - b) / (2 * c);
}
