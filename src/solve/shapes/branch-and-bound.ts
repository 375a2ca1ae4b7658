// Branch and bound. Parts are taken lowest bound first, so a search that is cut short has the best bound it could.
import { type Axis, columnAxis, excesses, rowAxis, sharesAt, shift } from "./blend";
import { bandHeights, fits, heightOf, narrowBox, narrowLive, stack, topLevels, widthsOf } from "./box";
import { layoutNear, marginalPrice, proportionalWidths, sampleBands } from "./guess";
import { Heap } from "./heap";
import { Incumbent } from "./incumbent";
import type { WorkBudget } from "./work-budget";
import type { Levels, Live, Model } from "./model";
import { dot, type Estimate, estimate, type SearchNode, split } from "./node";
import { Relaxation } from "./relaxation";

/**
 * How long to go on bounding a part before cutting it, and by what factor the price may move in a round: answers found
 * far from the right price suggest wild ones. Later parts inherit a price and shares that are nearly right.
 */
const EFFORT = { whole: { rounds: 20, reach: 1.5 }, part: { rounds: 4, reach: 1.2 } };
/** With more live demands than this, it pays to thin them out before the first minimum cut. */
const MANY_DEMANDS = 2000;

export interface SearchResult {
  levels: Levels;
  /** Infinity if nothing is shorter than `levels`. */
  lowerBound: number;
}

/** `starts` must fit. */
export function search(model: Model, starts: Levels[], budget: WorkBudget): SearchResult {
  if (fits(model, model.highest)) return { levels: model.highest, lowerBound: Infinity };
  const live = narrowLive(model, model.live, { low: model.lowest, high: model.highest });
  return new BranchAndBound(model, live, new Relaxation(model), budget).run(starts);
}

class BranchAndBound {
  private readonly model: Model;
  private readonly relaxation: Relaxation;
  private readonly budget: WorkBudget;
  private readonly columns: Axis;
  private readonly best: Incumbent;
  private readonly whole: SearchNode;
  private readonly open = new Heap<SearchNode>();
  private current: SearchNode | undefined;

  constructor(model: Model, live: Live, relaxation: Relaxation, budget: WorkBudget) {
    this.model = model;
    this.relaxation = relaxation;
    this.budget = budget;
    this.columns = columnAxis(model);
    this.best = new Incumbent(model, live);
    this.current = this.whole = {
      low: model.lowest.slice(),
      high: model.highest.slice(),
      live,
      bound: stack(model, live, live.floors),
      narrow: model.lowest,
      wide: model.highest,
      price: 0,
      columnShares: this.columns.spans.map(() => 0),
      rowShares: rowAxis(model, live).spans.map(() => 0),
    };
  }

  run(starts: Levels[]): SearchResult {
    const { best, open, whole, budget } = this;
    for (const start of starts) this.offer(whole, start);
    const standing = (): { height: number; lowerBound: number } => ({
      height: best.height,
      lowerBound: best.roundUp(Math.min(open.least, this.current?.bound ?? Infinity)),
    });
    budget.standing = standing;
    this.prepare();
    while (this.current && !budget.shouldStop()) {
      const [likely, other] = this.examine(this.current) ?? [];
      if (other) open.push(other);
      // Staying with the likelier half finds layouts sooner, as long as it is nearly the most promising part.
      const stay = likely && likely.bound <= 0.9 * open.least + 0.1 * best.limit;
      if (likely && !stay) open.push(likely);
      this.current = stay ? likely : open.least < best.limit ? open.pop() : undefined;
    }
    const { lowerBound } = standing();
    return { levels: best.levels, lowerBound: lowerBound < best.height ? lowerBound : Infinity };
  }

  /** Finds a first layout and a first price. The better they are, the more levels the first bound rules out. */
  private prepare(): void {
    const { model, best, whole, budget } = this;
    this.tryNear(whole, proportionalWidths(model));
    // In the area model, a hundredth more width saves a hundredth of the height.
    whole.price = best.height / model.width;
    if (whole.rowShares.length > 0) {
      whole.rowShares = sharesAt(rowAxis(model, whole.live), bandHeights(model, whole.live, best.levels));
    }
    if (whole.live.demands.length < MANY_DEMANDS || budget.shouldStop()) return;

    const sample = sampleBands(model, whole.live);
    if (sample) {
      const trial = new BranchAndBound(model, sample, this.relaxation, budget);
      trial.prepare();
      trial.examine(trial.whole);
      this.tryNear(whole, widthsOf(model, trial.best.levels));
    }
    whole.price = marginalPrice(model, whole.live, best.levels) || whole.price;
    const top = this.narrow(whole);
    if (!top) return;
    const { widthWeights, heightWeights } = estimate(model, whole, top, this.columns, rowAxis(model, whole.live));
    const allowance = whole.price * model.width;
    const pricing = { prices: widthWeights.map((weight) => weight * whole.price), weights: heightWeights };
    const { cost, work } = this.relaxation.skim(whole, pricing, best.limit + allowance, widthsOf(model, best.levels));
    budget.work += work;
    whole.bound = Math.max(whole.bound, cost - allowance);
  }

  /** Bounds and narrows a part for a few rounds. Returns its halves, unless it turns out to hold nothing better. */
  private examine(part: SearchNode): [SearchNode, SearchNode] | undefined {
    const { model, best, columns } = this;
    const effort = part === this.whole ? EFFORT.whole : EFFORT.part;
    for (let round = 0, reach = 1, stuck = false; ; round++) {
      const top = this.narrow(part);
      if (!top) return undefined;
      const rows = rowAxis(model, part.live);
      const guess = estimate(model, part, top, columns, rows);
      const last = stuck || round === effort.rounds || this.budget.shouldStop();
      if (last || (part === this.whole && round > 0)) this.tryNear(part, guess.widths);
      if (part.bound >= best.limit) return undefined;
      if (last) return split(model, part, top, guess, excesses(columns, guess.widths));

      const price = guess.price > 0 ? Math.max(part.price / reach, Math.min(part.price * reach, guess.price)) : 0;
      reach = price === guess.price || round === 0 ? effort.reach : reach * reach;
      const bound = this.relax(part, guess, price);
      if (part.bound >= best.limit) return undefined;
      // Once no price could close half the gap, only other shares can help.
      if (guess.height - bound <= (best.limit - bound) / 2) stuck = !this.reshare(part, guess, rows, bound);
    }
  }

  /** Drops what the part's box rules out. Returns the highest levels in demand, unless that settles the part. */
  private narrow(part: SearchNode): Levels | undefined {
    const { model, best } = this;
    this.budget.work += 6 * part.live.demands.length + 30 * part.live.bands.length + 60 * part.low.length + 500;
    if (!narrowBox(model, part)) return undefined;
    const live = (part.live = narrowLive(model, part.live, part));
    const least = stack(model, live, live.floors);
    part.bound = Math.max(part.bound, least);
    if (part.bound >= best.limit) return undefined;
    const top = topLevels(model, live, part);
    if (!fits(model, top)) return top;
    best.offer(top, least);
    return undefined;
  }

  /** Returns the bound at one price. */
  private relax(part: SearchNode, { widthWeights, heightWeights }: Estimate, price: number): number {
    const { model, best } = this;
    const allowance = price * model.width;
    const pricing = { prices: widthWeights.map((weight) => weight * price), weights: heightWeights };
    const { cost, levels, work } = this.relaxation.solve(part, pricing, best.limit + allowance);
    this.budget.work += work;
    part.bound = Math.max(part.bound, cost - allowance);
    if (price > 0) part.price = price;
    if (dot(widthsOf(model, levels), widthWeights) > model.width) part.wide = levels;
    else this.offer(part, (part.narrow = levels));
    return cost - allowance;
  }

  /** Moves the spans' shares by Polyak's step towards a bound that would end the part. False if none can move. */
  private reshare(part: SearchNode, { widths, heights }: Estimate, rows: Axis, bound: number): boolean {
    const movable = (slopes: number[], shares: number[], scale: number): number[] =>
      slopes.map((slope, span) => ((slope > 0 ? shares[span] < 1 : shares[span] > 0) ? slope * scale : 0));
    const across = movable(excesses(this.columns, widths), part.columnShares, part.price);
    const down = movable(excesses(rows, heights), part.rowShares, 1);
    const step = (this.best.limit - bound) / (dot(across, across) + dot(down, down));
    if (!Number.isFinite(step)) return false;
    part.columnShares = shift(this.columns, part.columnShares, across, step);
    part.rowShares = shift(rows, part.rowShares, down, step);
    this.budget.work += 100 * (across.length + down.length);
    return true;
  }

  private tryNear(part: SearchNode, widths: number[]): void {
    const { levels, work } = layoutNear(this.model, part.live, part, widths);
    this.budget.work += work;
    this.offer(part, levels);
  }

  private offer(part: SearchNode, levels: Levels): void {
    if (fits(this.model, levels)) this.best.offer(levels, heightOf(this.model, part.live, levels));
  }
}
