// Branch and bound. Parts are taken lowest bound first, so a search that is cut short has the best bound it could.
import { type Axis, columnAxis, excesses, rowAxis, shift } from "./blend";
import { fits, heightOf, narrowBox, narrowLive, stack, topLevels, widthsOf } from "./box";
import { layoutNear, proportionalWidths } from "./greedy";
import { Heap } from "./heap";
import { Incumbent } from "./incumbent";
import type { Meter } from "./meter";
import type { Levels, Model } from "./model";
import { dot, type Estimate, estimate, type Part, split } from "./part";
import { Relaxation } from "./relaxation";
import { T } from "./tune";
export { T };

export interface Found {
  levels: Levels;
  /** Infinity if nothing is shorter than `levels`. */
  lowerBound: number;
}

/** `starts` must fit. */
export function search(model: Model, starts: Levels[], meter: Meter): Found {
  return fits(model, model.highest)
    ? { levels: model.highest, lowerBound: Infinity }
    : new Search(model, meter).run(starts);
}

class Search {
  private readonly model: Model;
  private readonly meter: Meter;
  private readonly relaxation: Relaxation;
  private readonly columns: Axis;
  private readonly best: Incumbent;
  private readonly open = new Heap<Part>();
  private current: Part | undefined;

  constructor(model: Model, meter: Meter) {
    const box = { low: model.lowest.slice(), high: model.highest.slice() };
    const live = narrowLive(model, model.live, box);
    this.model = model;
    this.meter = meter;
    this.relaxation = new Relaxation(model);
    this.columns = columnAxis(model);
    this.best = new Incumbent(model, live);
    this.current = {
      low: box.low,
      high: box.high,
      live,
      bound: stack(model, live, live.floors),
      narrow: model.lowest,
      wide: model.highest,
      price: 0,
      columnShares: this.columns.spans.map(() => 0),
      rowShares: rowAxis(model, live).spans.map(() => 0),
    };
  }

  run(starts: Levels[]): Found {
    const { model, best, open } = this;
    const root = this.current!;
    for (const start of starts) best.offer(start, heightOf(model, root.live, start));
    this.tryNear(root, proportionalWidths(model));
    // In the area model, a hundredth more width saves a hundredth of the height.
    root.price = best.height / model.width;

    for (let first = true; this.current && !this.shouldStop(); first = false) {
      T.nodes++;
      const [likely, other] = this.examine(this.current, first) ?? [];
      if (other) open.push(other);
      // Staying with the likelier half finds layouts sooner, as long as it is nearly the most promising part.
      const stay = likely && likely.bound <= open.least + T.dive * (best.limit - open.least);
      if (likely && !stay) open.push(likely);
      this.current = stay ? likely : open.least < best.limit ? open.pop() : undefined;
    }
    const lowerBound = this.lowerBound();
    return { levels: best.levels, lowerBound: lowerBound < best.height ? lowerBound : Infinity };
  }

  private lowerBound(): number {
    return this.best.roundUp(Math.min(this.open.least, this.current?.bound ?? Infinity));
  }

  private shouldStop(): boolean {
    return this.meter.shouldStop(() => ({ height: this.best.height, lowerBound: this.lowerBound() }));
  }

  /** Bounds and narrows a part for a few rounds. Returns its halves, unless it turns out to hold nothing better. */
  private examine(part: Part, isRoot: boolean): [Part, Part] | undefined {
    const { model, best, columns } = this;
    let rounds = isRoot ? T.root : T.rounds;
    // How far the price may move in a round. Answers found far from the right price suggest wild ones.
    let reach = 1;
    for (;;) {
      const top = this.narrow(part);
      if (!top) return undefined;
      const rows = rowAxis(model, part.live);
      const guess = estimate(model, part, top, columns, rows);
      const last = rounds-- <= 0 || this.shouldStop();
      if (last || (isRoot && reach > 1)) this.tryNear(part, guess.widths);
      if (part.bound >= best.limit) return undefined;
      if (last) return split(model, part, top, guess, excesses(columns, guess.widths));

      const price = guess.price > 0 ? Math.max(part.price / reach, Math.min(part.price * reach, guess.price)) : 0;
      reach = price === guess.price || reach === 1 ? (isRoot ? T.rtrust : T.trust) : reach * reach;
      const bound = this.relax(part, guess, price);
      if (part.bound >= best.limit) return undefined;
      const priceIsRight = guess.height - bound <= T.conv * (best.limit - bound);
      if (priceIsRight && !this.reshare(part, guess, rows, bound)) rounds = 0;
    }
  }

  /** Drops what the part's box rules out. Returns the highest levels in demand, unless that settles the part. */
  private narrow(part: Part): Levels | undefined {
    const { model, best } = this;
    this.meter.work += 6 * part.live.demands.length + 30 * part.live.bands.length + 60 * part.low.length + 500;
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
  private relax(part: Part, { widthWeights, heightWeights }: Estimate, price: number): number {
    const { model, best } = this;
    const allowance = price * model.width;
    const prices = widthWeights.map((weight) => weight * price);
    const { cost, levels, work } = this.relaxation.solve(
      part.live,
      part,
      prices,
      heightWeights,
      best.limit + allowance,
    );
    this.meter.work += work;
    T.flows++;
    if (T.log)
      console.log(T.nodes, (cost - allowance) | 0, best.height, part.live.demands.length, work | 0, price.toFixed(3));
    part.bound = Math.max(part.bound, cost - allowance);
    if (price > 0) part.price = price;
    if (dot(widthsOf(model, levels), widthWeights) > model.width) part.wide = levels;
    else this.offer(part, (part.narrow = levels));
    return cost - allowance;
  }

  /** Moves the spans' shares by Polyak's step towards a bound that would end the part. False if none can move. */
  private reshare(part: Part, { widths, heights }: Estimate, rows: Axis, bound: number): boolean {
    const movable = (slopes: number[], shares: number[], scale: number): number[] =>
      slopes.map((slope, span) => ((slope > 0 ? shares[span] < 1 : shares[span] > 0) ? slope * scale : 0));
    const across = movable(excesses(this.columns, widths), part.columnShares, part.price);
    const down = movable(excesses(rows, heights), part.rowShares, 1);
    const step =
      (T.kappa * Math.min(this.best.limit - bound, T.cap * this.best.height)) / (dot(across, across) + dot(down, down));
    if (!Number.isFinite(step)) return false;
    part.columnShares = shift(this.columns, part.columnShares, across, step);
    part.rowShares = shift(rows, part.rowShares, down, step);
    return true;
  }

  private tryNear(part: Part, widths: number[]): void {
    this.meter.work += 6 * part.live.demands.length + 10 * part.low.length * (part.live.bands.length + part.low.length);
    this.offer(part, layoutNear(this.model, part.live, part, widths));
  }

  private offer(part: Part, levels: Levels): void {
    if (fits(this.model, levels)) this.best.offer(levels, heightOf(this.model, part.live, levels));
  }
}
