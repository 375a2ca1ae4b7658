// The lower bound. Put a price on width instead of a limit, and what is left can be solved exactly: each saving in a
// band's height requires some levels, each level costs its width, and the best set of savings is a closure.
import type { Box } from "./box";
import { Closure } from "./closure";
import type { Levels, Live, Model } from "./model";
import type { SearchNode } from "./node";

interface Pricing {
  /** What a unit of each group's width costs. */
  prices: number[];
  /** What a unit of each live band's height costs. */
  weights: number[];
}

interface Relaxed {
  /** No levels in the box cost less. */
  cost: number;
  work: number;
}

export class Relaxation {
  private readonly model: Model;
  private readonly closure: Closure;
  /** The share of its band's saving that each demand last paid towards its level. */
  private readonly payments: Float64Array;
  /** The closure's node for each level that is in demand, otherwise -1. */
  private readonly levelNodes: Int32Array;
  // The nodes form chains, in which each requires the one before: first each group's levels, then each band's savings.
  private chainEnds: number[] = [];
  private readonly nodeLevels: Int32Array;
  private readonly demandNodes: Int32Array;
  private readonly values: Float64Array;
  private readonly regrets: Float64Array;

  constructor(model: Model) {
    const demands = model.demandLevels.length;
    const levels = model.levelWidths.length;
    this.model = model;
    this.closure = new Closure(demands + levels, 2 * demands + levels);
    this.payments = new Float64Array(demands);
    this.levelNodes = new Int32Array(levels);
    this.nodeLevels = new Int32Array(levels);
    this.demandNodes = new Int32Array(demands);
    this.values = new Float64Array(demands + levels);
    this.regrets = new Float64Array(demands + levels);
  }

  /** Finds the cheapest levels, and takes out of the box all that can only be part of a cost of `limit` or more. */
  solve(part: SearchNode, pricing: Pricing, limit: number): Relaxed & { levels: Levels } {
    const { closure, nodeLevels, payments } = this;
    const { demands } = part.live;
    const untouched = this.addNodes(part, pricing);
    this.addRequirements(part.live);
    const work = closure.solve(untouched * 1e-14) + 10 * (closure.nodes + demands.length);
    for (let at = 0; at < demands.length; at++) payments[demands[at]] = closure.flows[at];

    const levels = part.low.slice();
    for (let group = 0, node = 0; group < levels.length; node = this.chainEnds[group++]) {
      for (; node < this.chainEnds[group] && closure.chosen[node]; node++) levels[group] = nodeLevels[node];
    }
    return { cost: this.conclude(part, untouched, limit), levels, work };
  }

  /**
   * A weaker bound in one pass: each saving pays all that it has towards whichever of the levels it requires is
   * furthest beyond `widths`, a good layout's. It narrows the box nearly as much.
   */
  skim(part: SearchNode, pricing: Pricing, limit: number, widths: number[]): Relaxed {
    const { demandNodes, payments, values } = this;
    const { levelWidths, demandLevels, demandGroups } = this.model;
    const { demands, ends } = part.live;
    const untouched = this.addNodes(part, pricing);
    for (let band = 0, at = 0; band < ends.length; band++) {
      for (let furthest = demands[at], most = 0; at < ends[band]; at++) {
        const demand = demands[at];
        const ratio = levelWidths[demandLevels[demand]] / widths[demandGroups[demand]];
        if (ratio > most) {
          furthest = demand;
          most = ratio;
        }
        payments[demand] = 0;
        const node = demandNodes[at];
        if (at + 1 === ends[band] || demandNodes[at + 1] !== node) payments[furthest] += values[node];
      }
    }
    return { cost: this.conclude(part, untouched, limit), work: 10 * demands.length };
  }

  /** Returns the cost with no node chosen. */
  private addNodes(part: SearchNode, { prices, weights }: Pricing): number {
    this.closure.clear();
    this.chainEnds = [];
    return this.addLevels(part.live, part, prices) + this.addSavings(part.live, weights);
  }

  private conclude(part: SearchNode, untouched: number, limit: number): number {
    const cost = untouched - this.settle(part.live);
    if (cost < limit) this.exclude(part.live, part, limit - cost);
    return cost;
  }

  /** Returns the cost of the lowest levels. */
  private addLevels({ demands }: Live, { low, high }: Box, prices: number[]): number {
    const { closure, levelNodes, nodeLevels, values } = this;
    const { levelWidths, demandLevels } = this.model;
    for (let group = 0; group < low.length; group++) {
      for (let level = low[group]; level <= high[group]; level++) levelNodes[level] = -1;
    }
    for (let at = 0; at < demands.length; at++) levelNodes[demandLevels[demands[at]]] = 0;
    let cost = 0;
    for (let group = 0; group < low.length; group++) {
      let width = levelWidths[low[group]];
      cost += prices[group] * width;
      for (let level = low[group] + 1; level <= high[group]; level++) {
        if (levelNodes[level] < 0) continue;
        const value = prices[group] * (width - levelWidths[level]);
        const node = closure.addNode(value);
        values[node] = value;
        levelNodes[level] = node;
        nodeLevels[node] = level;
        width = levelWidths[level];
      }
      this.chainEnds.push(closure.nodes);
    }
    return cost;
  }

  /** Returns the weighted height with no demand met. */
  private addSavings({ demands, ends, floors, settled }: Live, weights: number[]): number {
    const { closure, demandNodes, values } = this;
    const { demandHeights } = this.model;
    let cost = settled;
    for (let band = 0, at = 0; band < ends.length; band++) {
      const end = ends[band];
      cost += weights[band] * (at < end ? demandHeights[demands[at]] : floors[band]);
      while (at < end) {
        const height = demandHeights[demands[at]];
        while (at < end && demandHeights[demands[at]] === height) demandNodes[at++] = closure.nodes;
        const value = weights[band] * (height - (at < end ? demandHeights[demands[at]] : floors[band]));
        values[closure.addNode(value)] = value;
      }
      this.chainEnds.push(closure.nodes);
    }
    return cost;
  }

  private addRequirements({ demands }: Live): void {
    const { closure, chainEnds, demandNodes, levelNodes, payments, regrets: owed } = this;
    const { demandLevels } = this.model;
    const { balances } = closure;
    for (let at = 0; at < demands.length; at++) {
      closure.require(demandNodes[at], levelNodes[demandLevels[demands[at]]], payments[demands[at]]);
    }
    // Start each chain with the flow that is best for it alone, which the closure would take many steps to find.
    for (let chain = 0, first = 0; chain < chainEnds.length; first = chainEnds[chain++]) {
      for (let node = first, debt = 0; node < chainEnds[chain]; node++) {
        owed[node] = debt = Math.max(0, debt - balances[node]);
      }
      for (let node = chainEnds[chain] - 1; node > first; node--) {
        closure.require(node, node - 1, Math.max(0, Math.min(balances[node], owed[node - 1])));
      }
    }
  }

  /**
   * With the demands' payments made, each chain can choose for itself how far to go. Returns what they gain by that,
   * which bounds the true gain whether or not the flow is exact. Leaves in `values` how far short of its chain's best
   * it is to stop just before each node, and in `regrets` the same for stopping just after.
   */
  private settle({ demands }: Live): number {
    const { chainEnds, demandNodes, levelNodes, payments, values, regrets } = this;
    const { demandLevels } = this.model;
    for (let at = 0; at < demands.length; at++) {
      const payment = payments[demands[at]];
      values[demandNodes[at]] -= payment;
      values[levelNodes[demandLevels[demands[at]]]] += payment;
    }
    let gain = 0;
    for (let chain = 0, first = 0; chain < chainEnds.length; first = chainEnds[chain++]) {
      let best = 0;
      for (let node = first, total = 0; node < chainEnds[chain]; node++) {
        regrets[node] = total += values[node];
        if (total > best) best = total;
      }
      for (let node = first, before = best; node < chainEnds[chain]; node++) {
        values[node] = before;
        regrets[node] = before = best - regrets[node];
      }
      gain += best;
    }
    return gain;
  }

  /** Narrows the box to the levels at which a group, and the bands that it holds up, fall less than `margin` short. */
  private exclude({ demands, ends }: Live, { low, high }: Box, margin: number): void {
    const { chainEnds, demandNodes, levelNodes, nodeLevels, values, regrets } = this;
    const { demandLevels, demandGroups } = this.model;
    // What bands lose if a group stops before a node, beyond what they lose if it stops just after.
    const losses = this.closure.balances.fill(0, 0, chainEnds[low.length - 1]);
    const lastBands = low.map(() => -1);
    const lastNodes = low.map(() => 0);
    for (let band = 0, from = 0; band < ends.length; from = ends[band++]) {
      let loss = Infinity;
      for (let at = from; at < ends[band]; at++) {
        loss = Math.min(loss, values[demandNodes[at]]);
        if (loss <= 0) break;
        const group = demandGroups[demands[at]];
        const node = levelNodes[demandLevels[demands[at]]];
        if (lastBands[group] === band) {
          if (node <= lastNodes[group]) continue;
          losses[lastNodes[group]] -= loss;
        }
        losses[node] += loss;
        lastBands[group] = band;
        lastNodes[group] = node;
      }
    }
    for (let group = 0, first = 0; group < low.length; first = chainEnds[group++]) {
      if (first === chainEnds[group]) continue;
      let loss = 0;
      let lowest = -1;
      for (let node = chainEnds[group] - 1; node >= first; node--) {
        if (regrets[node] + loss < margin) lowest = nodeLevels[node];
        else if (lowest < 0) high[group] = nodeLevels[node] - 1;
        loss += losses[node];
      }
      if (lowest >= 0 && values[first] + loss >= margin) low[group] = lowest;
    }
  }
}
