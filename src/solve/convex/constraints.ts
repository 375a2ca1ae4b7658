// The two kinds of constraint in the interior-point method. Each keeps a slack and a price (its dual variable) strictly
// positive, and works out its own part of the Newton step towards slack × price = target.

/** `sign * (size - limit) >= 0`. The slack starts positive even if the constraint doesn't hold, and then catches up. */
export class Linear {
  slack: number;
  price: number;
  /** How far the slack is from its true value. */
  error: number;
  private slackStep = 0;
  private priceStep = 0;
  private aim = 0;

  constructor(room: number, leastSlack: number, product: number) {
    this.slack = Math.max(room, leastSlack);
    this.error = room - this.slack;
    this.price = product / this.slack;
  }

  get stiffness(): number {
    return this.price / this.slack;
  }

  /** The price that the step would end at if the size didn't move. `correct` allows for the last step's curvature. */
  pull(target: number, correct: boolean): number {
    this.aim = (target - (correct ? this.slackStep * this.priceStep : 0)) / this.slack;
    return this.aim - this.stiffness * this.error;
  }

  /** Given the step in the room, returns the reciprocal of the longest multiple of it that stays inside. */
  follow(roomStep: number): number {
    this.slackStep = roomStep + this.error;
    this.priceStep = this.aim - this.price - this.stiffness * this.slackStep;
    return Math.max(-this.slackStep / this.slack, -this.priceStep / this.price);
  }

  productAfter(length: number): number {
    return (this.slack + length * this.slackStep) * (this.price + length * this.priceStep);
  }

  advance(length: number): void {
    this.slack += length * this.slackStep;
    this.price += length * this.priceStep;
    this.error *= 1 - length;
  }
}

/**
 * `height * width >= area`, as the condition that S = [height, √area; √area, width] is positive definite. Its price is
 * the matrix Z = [heightPrice, crossPrice; crossPrice, widthPrice], and steps follow the HKM direction (Helmberg,
 * Kojima, Monteiro), which is the same in any units.
 */
export class Cone {
  heightPrice: number;
  widthPrice: number;
  /** What `pull` found. */
  heightPull = 0;
  widthPull = 0;
  private crossPrice: number;
  private crossPull = 0;
  private height: number;
  private width: number;
  private readonly side: number;
  private determinant: number;
  private heightStep = 0;
  private widthStep = 0;
  private heightPriceStep = 0;
  private widthPriceStep = 0;
  private crossPriceStep = 0;

  constructor(area: number, height: number, width: number, product: number) {
    this.side = Math.sqrt(area);
    this.height = height;
    this.width = width;
    this.determinant = height * width - area;
    this.heightPrice = (product * width) / this.determinant;
    this.widthPrice = (product * height) / this.determinant;
    this.crossPrice = (-product * this.side) / this.determinant;
  }

  get heightStiffness(): number {
    return (this.heightPrice * this.width) / this.determinant;
  }

  get widthStiffness(): number {
    return (this.widthPrice * this.height) / this.determinant;
  }

  get crossStiffness(): number {
    return (-this.crossPrice * this.side) / this.determinant;
  }

  /** The price that the step would end at if the sizes didn't move: (target·I − dZ·dS) S⁻¹, made symmetric. */
  pull(target: number, correct: boolean): void {
    const { height, width, side, determinant } = this;
    const heightStep = correct ? this.heightStep : 0;
    const widthStep = correct ? this.widthStep : 0;
    const first = target - this.heightPriceStep * heightStep;
    const second = target - this.widthPriceStep * widthStep;
    const upper = -this.crossPriceStep * widthStep;
    const lower = -this.crossPriceStep * heightStep;
    this.heightPull = (first * width - upper * side) / determinant;
    this.widthPull = (second * height - lower * side) / determinant;
    this.crossPull = (upper * height + lower * width - (first + second) * side) / (2 * determinant);
  }

  /** Given the steps in the sizes, returns the reciprocal of the longest multiple of them that stays inside. */
  follow(heightStep: number, widthStep: number): number {
    const { height, width, side, determinant, heightPrice, widthPrice, crossPrice } = this;
    this.heightStep = heightStep;
    this.widthStep = widthStep;
    const up = this.heightPull - heightPrice - this.heightStiffness * heightStep - this.crossStiffness * widthStep;
    const along = this.widthPull - widthPrice - this.crossStiffness * heightStep - this.widthStiffness * widthStep;
    const turn =
      heightStep * (crossPrice * width - heightPrice * side) + widthStep * (crossPrice * height - widthPrice * side);
    const across = this.crossPull - crossPrice - turn / (2 * determinant);
    this.heightPriceStep = up;
    this.widthPriceStep = along;
    this.crossPriceStep = across;
    return Math.max(
      urgency(determinant, height * widthStep + width * heightStep, heightStep * widthStep),
      urgency(
        heightPrice * widthPrice - crossPrice * crossPrice,
        heightPrice * along + widthPrice * up - 2 * crossPrice * across,
        up * along - across * across,
      ),
    );
  }

  productAfter(length: number): number {
    return (
      (this.height + length * this.heightStep) * (this.heightPrice + length * this.heightPriceStep) +
      (this.width + length * this.widthStep) * (this.widthPrice + length * this.widthPriceStep) +
      2 * this.side * (this.crossPrice + length * this.crossPriceStep)
    );
  }

  advance(length: number): void {
    const heightStep = length * this.heightStep;
    const widthStep = length * this.widthStep;
    // Updated, not recomputed: near the optimum, height * width - area would be mostly rounding error.
    this.determinant += this.height * widthStep + this.width * heightStep + heightStep * widthStep;
    this.height += heightStep;
    this.width += widthStep;
    this.heightPrice += length * this.heightPriceStep;
    this.widthPrice += length * this.widthPriceStep;
    this.crossPrice += length * this.crossPriceStep;
  }
}

/** The reciprocal of the least positive root of a determinant `c + b·t + a·t²`; 0 or less if it has none. */
function urgency(c: number, b: number, a: number): number {
  if (c <= 0) return Infinity;
  return (Math.sqrt(Math.max(0, b * b - 4 * a * c)) - b) / (2 * c);
}
