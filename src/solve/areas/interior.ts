// A primal-dual interior-point method with Mehrotra's predictor and corrector. The feasible set is convex, so it
// reaches the global optimum, and its starting point need not meet the bounds.
import { sum } from "../cover";
import { certify, type Prices } from "./certificate";
import { Cones } from "./cones";
import { Linear } from "./linear";
import type { AreaCell, AreaModel } from "./model";
import { Skyline } from "./skyline";

export interface Optimum extends Prices {
  /** They meet the bounds to within rounding. */
  widths: number[];
}

const PRECISION = 1e-11;
const NEARLY = 1e-6;
const MAX_STEPS = 200;

/** `model` must be feasible and scaled so that the sizes in `start` are about 1. Each cell must have room in `start`. */
export function optimise(model: AreaModel, start: { widths: number[]; heights: number[] }): Optimum {
  const path = new Path(model, start.widths, start.heights);
  let best: { optimum: Optimum; bound: number } | undefined;
  for (let step = 0, setbacks = 0; step < MAX_STEPS && setbacks < 3 && path.advance(); step++) {
    const error = path.error();
    if (error > NEARLY) continue;
    // Where the optimum is not unique, rounding spoils the prices before the widths. So keep the best prices seen.
    const optimum = path.optimum();
    const { value, magnitude } = path.objective();
    const bound = certify(model, optimum, 2 * magnitude).lowerBound;
    if (!best || bound > best.bound) best = { optimum, bound };
    else setbacks++;
    if (error <= PRECISION && value - best.bound <= 100 * PRECISION * magnitude) break;
  }
  const last = path.optimum();
  return { ...(best?.optimum ?? last), widths: last.widths };
}

/**
 * The unknowns of a Newton step are the rows, each followed by one for every cell whose span of rows ends there, and
 * then the columns. In that order the matrix is nearly diagonal but for its last lines, so a step is linear in rows.
 */
function arrange({ minHeights, minWidths, cells }: AreaModel): { rows: number[]; cells: number[]; firsts: number[] } {
  const rowPlaces: number[] = [];
  const cellPlaces: number[] = [];
  const firsts: number[] = [];
  for (let row = 0, index = 0; row < minHeights.length; row++) {
    rowPlaces.push(firsts.length);
    firsts.push(firsts.length);
    for (; index < cells.length && cells[index].rows.end === row + 1; index++) {
      const { start } = cells[index].rows;
      cellPlaces.push(start < row ? firsts.push(rowPlaces[start]) - 1 : -1);
    }
  }
  return { rows: rowPlaces, cells: cellPlaces, firsts: firsts.concat(minWidths.map(() => 0)) };
}

class Path {
  private readonly model: AreaModel;
  private readonly rowPlaces: number[];
  /** -1 for a cell in one row. */
  private readonly cellPlaces: number[];
  private readonly firstColumn: number;
  private readonly matrix: Skyline;
  private readonly sizes: Float64Array;
  private readonly costs: Float64Array;
  private readonly steps: Float64Array;
  private readonly cones: Cones;
  private readonly bounds: { place: number; sign: number; linear: Linear }[] = [];
  private readonly page: Linear;
  /** The share of the starting point's infeasibility that is left. */
  private infeasible = 1;
  /** The sum of every slack times its price. */
  private gap = 0;

  constructor(model: AreaModel, widths: number[], heights: number[]) {
    const { rows, cells, firsts } = arrange(model);
    this.model = model;
    this.rowPlaces = rows;
    this.cellPlaces = cells;
    this.firstColumn = firsts.length - widths.length;
    this.matrix = new Skyline(firsts);
    this.sizes = new Float64Array(firsts.length);
    this.costs = new Float64Array(firsts.length);
    this.steps = new Float64Array(firsts.length);
    const product = (sum(heights) + model.widthCost * sum(widths)) / heights.length;
    const add = (place: number, size: number, cost: number, least: number, most: number): void => {
      this.sizes[place] = size;
      this.costs[place] = cost;
      this.bounds.push({ place, sign: 1, linear: new Linear(size - least, size / 2, product) });
      if (most < Infinity) this.bounds.push({ place, sign: -1, linear: new Linear(most - size, size / 2, product) });
    };
    heights.forEach((size, row) => add(rows[row], size, 1, model.minHeights[row], model.maxHeights[row]));
    widths.forEach((size, at) =>
      add(this.firstColumn + at, size, model.widthCost, model.minWidths[at], model.maxWidths[at]),
    );
    this.page = new Linear(model.width - sum(widths), sum(widths) / 4, product * heights.length);
    this.cones = new Cones(model.cells.length);
    model.cells.forEach(({ rows, columns, area, lost }, cell) => {
      const height = sum(heights, rows.start, rows.end) - model.rowTol;
      this.cones.start(cell, area, height, sum(widths, columns.start, columns.end) - lost, product);
    });
    this.gap = this.gapAfter(0);
  }

  optimum(): Optimum {
    return {
      widths: Array.from(this.sizes.subarray(this.firstColumn)),
      heightPrices: this.cones.heightPrices.slice(),
      widthPrices: this.cones.widthPrices.slice(),
    };
  }

  /** Widths count from the narrowest, so some may be negative; `magnitude` takes them all as positive. */
  objective(): { value: number; magnitude: number } {
    const { sizes, costs } = this;
    let value = 0;
    let magnitude = 0;
    for (let place = 0; place < sizes.length; place++) {
      value += costs[place] * sizes[place];
      magnitude += costs[place] * Math.abs(sizes[place]);
    }
    return { value, magnitude };
  }

  /** How far from the optimum the path still is, as a share. */
  error(): number {
    return Math.max(this.gap / this.objective().magnitude, this.infeasible);
  }

  /** Takes a step, unless rounding leaves none to take. */
  advance(): boolean {
    const { cones, bounds, page, sizes, steps, gap } = this;
    this.factor();
    const predicted = Math.min(1, this.direct(0, false));
    const centring = Math.max(0.02, Math.min(1, this.gapAfter(predicted) / gap) ** 2);
    const target = (centring * gap) / (2 * cones.count + bounds.length + 1);
    let length = Math.min(1, 0.95 * this.direct(target, true));
    if (length < 0.1) length = Math.min(1, 0.9 * this.direct(Math.max(0.5, centring) * (target / centring), false));
    if (!(length > 1e-6)) return false;

    for (let place = 0; place < sizes.length; place++) sizes[place] += length * steps[place];
    cones.advance(length);
    for (const { linear } of bounds) linear.advance(length);
    page.advance(length);
    this.infeasible *= 1 - length;
    this.gap = this.gapAfter(0);
    return true;
  }

  private gapAfter(length: number): number {
    let gap = this.page.productAfter(length) + this.cones.productAfter(length);
    for (const { linear } of this.bounds) gap += linear.productAfter(length);
    return gap;
  }

  private factor(): void {
    const { matrix, cones, rowPlaces, cellPlaces, firstColumn } = this;
    matrix.clear();
    for (const { place, linear } of this.bounds) matrix.add(place, place, linear.stiffness);
    this.addBlock({ start: 0, end: this.sizes.length - firstColumn }, this.page.stiffness);
    for (let index = 0; index < cones.count; index++) {
      const { rows, columns } = this.model.cells[index];
      const heightStiffness = cones.heightStiffness(index);
      const widthStiffness = cones.widthStiffness(index);
      const crossStiffness = cones.crossStiffness(index);
      const own = cellPlaces[index];
      if (own < 0) {
        const place = rowPlaces[rows.start];
        matrix.add(place, place, heightStiffness);
        for (let at = columns.start; at < columns.end; at++) matrix.add(firstColumn + at, place, crossStiffness);
        this.addBlock(columns, widthStiffness);
      } else {
        // Eliminating the cell's own unknown would give the same terms, and tie each of its rows to every other.
        const ratio = crossStiffness / heightStiffness;
        matrix.add(own, own, -1 / heightStiffness);
        for (let row = rows.start; row < rows.end; row++) matrix.add(own, rowPlaces[row], 1);
        for (let at = columns.start; at < columns.end; at++) matrix.add(firstColumn + at, own, ratio);
        this.addBlock(columns, widthStiffness - ratio * crossStiffness);
      }
    }
    matrix.factor();
  }

  private addBlock({ start, end }: AreaCell["columns"], value: number): void {
    const { matrix, firstColumn } = this;
    for (let a = start; a < end; a++)
      for (let b = start; b <= a; b++) matrix.add(firstColumn + a, firstColumn + b, value);
  }

  /** Finds the Newton step towards `target`, and returns the longest multiple of it that stays inside. */
  private direct(target: number, correct: boolean): number {
    const { steps, costs, cones, bounds, page, rowPlaces, firstColumn } = this;
    const { cells } = this.model;
    const pagePull = page.pull(target, correct);
    for (let place = 0; place < steps.length; place++)
      steps[place] = -costs[place] - (place < firstColumn ? 0 : pagePull);
    for (const { place, sign, linear } of bounds) steps[place] += sign * linear.pull(target, correct);
    cones.pull(target, correct);
    for (let index = 0; index < cones.count; index++) {
      const { rows, columns } = cells[index];
      for (let row = rows.start; row < rows.end; row++) steps[rowPlaces[row]] += cones.heightPulls[index];
      for (let at = columns.start; at < columns.end; at++) steps[firstColumn + at] += cones.widthPulls[index];
    }
    this.matrix.solve(steps);

    let urgency = Math.max(0, page.follow(-sum(steps, firstColumn)));
    for (const { place, sign, linear } of bounds) urgency = Math.max(urgency, linear.follow(sign * steps[place]));
    for (let index = 0; index < cones.count; index++) {
      const { rows, columns } = cells[index];
      let heightStep = 0;
      for (let row = rows.start; row < rows.end; row++) heightStep += steps[rowPlaces[row]];
      let widthStep = 0;
      for (let at = columns.start; at < columns.end; at++) widthStep += steps[firstColumn + at];
      cones.move(index, heightStep, widthStep);
    }
    return 1 / Math.max(urgency, cones.follow());
  }
}
