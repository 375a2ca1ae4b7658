// Good guesses at layouts and prices. They make the search quicker, and no result depends on their being right.
import { sum } from "../cover";
import { bandHeights, type Box, heightOf, widthsOf } from "./box";
import { groupWidths, narrowestWidths } from "./grid";
import { levelAt, type Levels, type Live, type Model } from "./model";

/** A first guess: columns in proportion to the square root of their area, which is best if all rows are alike. */
export function proportionalWidths({ grid }: Model): number[] {
  const areas = grid.maxWidths.map(() => 0);
  for (const { columns, shapes } of grid.cells) {
    const middle = shapes[shapes.length >> 1];
    const area = (middle[0] * middle[1]) / (columns.end - columns.start);
    for (let column = columns.start; column < columns.end; column++) areas[column] += area;
  }
  const roots = areas.map(Math.sqrt);
  const scale = grid.width / sum(roots);
  return roots.map((root) => root * scale || 0);
}

/** One band in every so many. */
const SAMPLE_STRIDE = 11;

/** Some of the bands that stand alone, if there are so many that widths which suit the sample will suit them all. */
export function sampleBands({ bands, lowest }: Model, live: Live): Live | undefined {
  const sample: Live = { settled: 0, bands: [], floors: [], ends: [], demands: [] };
  for (let index = 1; index < live.bands.length; index += SAMPLE_STRIDE) {
    if (bands[live.bands[index]].linked) continue;
    for (let at = live.ends[index - 1]; at < live.ends[index]; at++) sample.demands.push(live.demands[at]);
    sample.bands.push(live.bands[index]);
    sample.floors.push(live.floors[index]);
    sample.ends.push(sample.demands.length);
  }
  return sample.bands.length >= 20 * lowest.length ? sample : undefined;
}

/** The height that a unit of width saves, when all groups grow in proportion. */
export function marginalPrice(model: Model, live: Live, levels: Levels): number {
  const { levelWidths, lowest, highest, width } = model;
  const heightAt = (scale: number): number => {
    const scaled = levels.map((level, at) => levelAt(levelWidths, scale * levelWidths[level], lowest[at], highest[at]));
    return heightOf(model, live, scaled);
  };
  return (heightAt(0.95) - heightAt(1.05)) / (0.1 * width);
}

interface Guess {
  levels: Levels;
  work: number;
}

/** Levels in the box near the given columns' widths. Limits on columns, and rounding, can leave them too wide. */
export function layoutNear(model: Model, live: Live, box: Box, wanted: number[]): Guess {
  const { grid } = model;
  const least = narrowestWidths(grid, widthsOf(model, box.low));
  const extras = least.map((width, column) => Math.max(0, wanted[column] - width));
  const share = (grid.width - sum(least)) / sum(extras);
  const widths = least.map((width, column) =>
    extras[column] > 0 ? Math.min(grid.maxWidths[column], width + share * extras[column]) : width,
  );
  return spend(model, live, box, needed(model, live, box, reached(model, box, widths)));
}

function reached({ grid, levelWidths }: Model, { low, high }: Box, widths: number[]): Levels {
  return groupWidths(grid, widths).map((width, group) => levelAt(levelWidths, width, low[group], high[group]));
}

/** The lowest levels at which every band is as short as at the given ones. */
function needed(model: Model, live: Live, box: Box, levels: Levels): Levels {
  const { demandGroups, demandLevels, demandHeights } = model;
  const { ends, demands } = live;
  const heights = bandHeights(model, live, levels);
  const lowest = box.low.slice();
  for (let band = 0, from = 0; band < ends.length; from = ends[band++]) {
    for (let at = from; at < ends[band] && demandHeights[demands[at]] > heights[band]; at++) {
      const group = demandGroups[demands[at]];
      lowest[group] = Math.max(lowest[group], demandLevels[demands[at]]);
    }
  }
  return lowest;
}

/** Spends the spare width on one band's next saving after another, each time the one that saves most for its width. */
function spend(model: Model, live: Live, box: Box, start: Levels): Guess {
  const { grid, levelWidths, demandGroups, demandLevels, demandHeights } = model;
  const { ends, demands, floors } = live;
  const next = ends.map((_, band) => (band > 0 ? ends[band - 1] : 0));
  let widths = narrowestWidths(grid, widthsOf(model, start));
  let work = 6 * demands.length;
  for (let turn = 0; turn < 2 * start.length; turn++) {
    work += 5 * ends.length + 30 * start.length;
    const room = groupWidths(grid, widths);
    const spare = grid.width - sum(widths);
    let best = { from: 0, to: 0, worth: 0 };
    for (let band = 0; band < ends.length; band++) {
      let from = next[band];
      while (from < ends[band] && levelWidths[demandLevels[demands[from]]] <= room[demandGroups[demands[from]]]) from++;
      next[band] = from;
      if (from === ends[band]) continue;
      const height = demandHeights[demands[from]];
      let to = from;
      let cost = 0;
      for (; to < ends[band] && demandHeights[demands[to]] === height; to++) {
        cost += Math.max(0, levelWidths[demandLevels[demands[to]]] - room[demandGroups[demands[to]]]);
      }
      const worth = (height - (to < ends[band] ? demandHeights[demands[to]] : floors[band])) / cost;
      if (cost <= spare && worth > best.worth) best = { from, to, worth };
    }
    if (best.worth === 0) break;
    const raised = reached(model, box, widths);
    for (let at = best.from; at < best.to; at++) {
      const group = demandGroups[demands[at]];
      raised[group] = Math.max(raised[group], demandLevels[demands[at]]);
    }
    widths = narrowestWidths(grid, widthsOf(model, raised));
  }
  return { levels: reached(model, box, widths), work };
}
