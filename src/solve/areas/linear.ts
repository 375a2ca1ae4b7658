/**
 * A linear constraint in the interior-point method: some room is 0 or more. It keeps a slack and a price (its dual
 * variable) strictly positive, and works out its own part of the Newton step towards slack × price = target. The slack
 * starts positive even if the room isn't, and then the room catches up.
 */
export class Linear {
  private slack = 0;
  private price = 0;
  /** How far the slack is from its true value. */
  private error = 0;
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
