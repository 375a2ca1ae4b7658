// Branch and bound over boxes of levels.
import { type Axis, excesses, shift, weigh } from "./blend";
import { bandHeights, type Box, clip, fits, heightOf, narrowBox, narrowLive, stack, widthsOf } from "./box";
import { Heap } from "./heap";
import { Incumbent } from "./incumbent";
import type { Meter } from "./meter";
import type { Levels, Live, Model } from "./model";
import { Relaxation } from "./relaxation";

interface Part extends Box {
  live: Live;
  bound: number;
  narrow: Levels;
  wide: Levels;
  price: number;
  columnShares: number[];
  rowShares: number[];
}

function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

function rowAxis({ bands }: Model, live: Live): Axis {
  const axis: Axis = { singles: [], spans: [] };
  for (let index = 0; index < live.bands.length; index++) {
    const { start, end, linked } = bands[live.bands[index]];
    const count = axis.singles.length;
    if (end - start > 1) axis.spans.push({ start: count - (end - start), end: count, index });
    else if (linked) axis.singles.push(index);
  }
  return axis;
}

export const T: Record<string, number> = { rounds: 4, root: 30, kappa: 1, dive: 1, nodes: 0, flows: 0 };

export function search(model: Model, starts: Levels[], meter: Meter): { levels: Levels; lowerBound: number } {
  const { grid, levelWidths } = model;
  const columns = grid.maxWidths.length;
  const box = { low: model.lowest.slice(), high: model.highest.slice() };
  const rootLive = narrowLive(model, model.live, box);
  const best = new Incumbent(model, rootLive);
  for (const start of starts) best.offer(start, heightOf(model, rootLive, start));
  if (fits(model, model.highest)) return { levels: model.highest, lowerBound: Infinity };
  const relaxation = new Relaxation(model);
  const columnAxis: Axis = {
    singles: grid.maxWidths.map((_, column) => column),
    spans: grid.groups.map(({ start, end }, index) => ({ start, end, index })).slice(columns),
  };
  const open = new Heap<Part>();
  let current: Part | undefined = {
    ...box,
    live: rootLive,
    bound: heightOf(model, rootLive, box.high),
    narrow: box.low,
    wide: box.high,
    price: 0,
    columnShares: columnAxis.spans.map(() => 0),
    rowShares: rowAxis(model, rootLive).spans.map(() => 0),
  };
  const standing = (): { height: number; lowerBound: number } => ({
    height: best.height,
    lowerBound: best.roundUp(Math.min(open.least, current?.bound ?? Infinity)),
  });

  function weighUp(part: Part, rounds: number): Part[] {
    let pick = -1;
    let at = 0;
    for (let round = 0; ; round++) {
      meter.work += 4 * part.live.demands.length + 20 * (part.live.bands.length + part.low.length) + 200;
      if (!narrowBox(model, part)) return [];
      const live = (part.live = narrowLive(model, part.live, part));
      const least = stack(model, live, live.floors);
      if (least >= best.limit) return [];
      const top = part.low.slice();
      for (const demand of live.demands) {
        const group = model.demandGroups[demand];
        if (model.demandLevels[demand] > top[group]) top[group] = model.demandLevels[demand];
      }
      if (fits(model, top)) {
        best.offer(top, least);
        return [];
      }
      part.bound = Math.max(part.bound, least);

      const rows = rowAxis(model, live);
      const widthWeights = weigh(columnAxis, part.columnShares, top.length);
      const heightWeights = weigh(rows, part.rowShares, live.bands.length);
      const tryOut = (levels: Levels) => {
        const widths = widthsOf(model, levels);
        const heights = bandHeights(model, live, levels);
        const width = dot(widths, widthWeights);
        if (width <= model.width) {
          const height = stack(model, live, heights);
          if (height < best.height && fits(model, levels)) best.offer(levels, height);
        }
        return { levels, widths, heights, width, height: live.settled + dot(heights, heightWeights) };
      };
      let narrow = tryOut(clip(part.narrow, { low: part.low, high: top }));
      let wide = tryOut(clip(part.wide, { low: part.low, high: top }));
      if (narrow.width > model.width) [narrow, wide] = [tryOut(part.low.slice()), narrow];
      else if (wide.width <= model.width) [narrow, wide] = [wide, tryOut(top)];
      part.narrow = narrow.levels;
      part.wide = wide.levels;
      const slack = wide.width <= model.width;
      const price = slack ? 0 : Math.max(0, (narrow.height - wide.height) / (wide.width - narrow.width));
      const mix = slack ? 1 : (model.width - narrow.width) / (wide.width - narrow.width);
      const hope = narrow.height + mix * (wide.height - narrow.height);
      const widths = narrow.widths.map((width, group) => width + mix * (wide.widths[group] - width));
      const heights = narrow.heights.map((height, band) => height + mix * (wide.heights[band] - height));
      const widthSlopes = excesses(columnAxis, widths);
      if (round >= rounds || meter.shouldStop(standing)) round = Infinity;
      else {
        const priced = price * model.width;
        const prices = widthWeights.map((weight) => weight * price);
        const { cost, levels, work } = relaxation.solve(live, part, prices, heightWeights, best.limit + priced);
        T.flows++;
        meter.work += work;
        const bound = cost - priced;
        part.bound = Math.max(part.bound, bound);
        const found = tryOut(levels);
        if (part.bound >= best.limit) return [];
        if (found.width > model.width) part.wide = levels;
        else part.narrow = levels;
        if (price > 0) part.price = price;
        if (hope - bound > 0.2 * (best.limit - bound)) continue;
        const scale = part.price || best.height / model.width;
        const across = widthSlopes.map((slope, span) => (slope > 0 || part.columnShares[span] > 0 ? slope * scale : 0));
        const down = excesses(rows, heights).map((slope, span) =>
          (slope > 0 ? part.rowShares[span] < 1 : part.rowShares[span] > 0) ? slope : 0,
        );
        const norm = dot(across, across) + dot(down, down);
        if (norm > 0) {
          const step = (T.kappa * Math.min(best.limit - bound, 0.03 * bound)) / norm;
          part.columnShares = shift(columnAxis, part.columnShares, across, step);
          part.rowShares = shift(rows, part.rowShares, down, step);
          continue;
        }
        rounds = 0;
        continue;
      }

      let most = -Infinity;
      for (let group = 0; group < top.length; group++) {
        if (top[group] === part.low[group]) continue;
        const spread = Math.abs(wide.widths[group] - narrow.widths[group]);
        const range = levelWidths[top[group]] - levelWidths[part.low[group]];
        let score =
          group < columns
            ? spread
            : Math.max(
                spread * widthWeights[group],
                widths[group] > levelWidths[part.low[group]] ? widthSlopes[group - columns] : 0,
              );
        score += range * 0.01;
        if (score > most) {
          most = score;
          pick = group;
        }
      }
      const a = Math.min(narrow.levels[pick], wide.levels[pick]);
      const b = Math.max(narrow.levels[pick], wide.levels[pick]);
      at = a < b ? (a + b + 1) >> 1 : pick >= columns && b > part.low[pick] ? b : (part.low[pick] + top[pick] + 1) >> 1;
      const below = { ...part, low: part.low.slice(), high: part.high.slice() };
      below.high[pick] = at - 1;
      part.low[pick] = at;
      return widths[pick] >= levelWidths[at] ? [part, below] : [below, part];
    }
  }

  for (let rounds = T.root; current && !meter.shouldStop(standing); rounds = T.rounds) {
    T.nodes++;
    const [first, second]: Part[] = weighUp(current, rounds);
    if (second) open.push(second);
    current = first ?? (open.least < best.limit ? open.pop() : undefined);
  }
  const { height, lowerBound } = standing();
  return { levels: best.levels, lowerBound: lowerBound < height ? lowerBound : Infinity };
}
