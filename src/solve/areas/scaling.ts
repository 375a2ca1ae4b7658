// Brings a problem in any units to the interior-point method, and its answer back.
import { say } from "../../messages/say";
import { sum } from "../cover";
import { coverCells, leastWidth } from "./feasibility";
import { optimise, type Optimum } from "./interior";
import { type AreaModel, rowHeights } from "./model";

/** `narrowest` are the model's feasible widths of least total. The widths returned meet every bound. */
export function findOptimum(model: AreaModel, narrowest: number[]): Optimum {
  const { cells, widthCost } = model;
  if (cells.every(({ area }) => area === 0)) {
    return {
      widths: narrowest,
      heightPrices: new Float64Array(cells.length),
      widthPrices: new Float64Array(cells.length),
    };
  }
  // Widths are counted from the narrowest, which may be nearly all of them.
  const extras = startingExtras(model, narrowest);
  const widths = narrowest.map((least, column) => least + extras[column]);
  const free = rowHeights({ ...model, maxHeights: model.maxHeights.map(() => Infinity) }, widths);
  const height = sum(free) / free.length;
  if (!(height < Infinity)) throw new RangeError(say("solver/overflow"));
  // The perimeter adds widths to heights, so there they must share a unit.
  const across = Math.max(widthCost * height, sum(extras) / extras.length);
  const down = widthCost ? across : height || 1;
  // A limit far beyond any size is as good as none, and would overflow.
  const scaleWidth = (width: number, column: number): number => loosen((width - narrowest[column]) / across);
  const scaleHeight = (size: number): number => loosen(size / down);
  const scaled: AreaModel = {
    width: Math.min(Math.max(0, model.width - sum(narrowest)) / across, FAR),
    rowTol: model.rowTol / down,
    widthCost,
    minWidths: model.minWidths.map(scaleWidth),
    maxWidths: model.maxWidths.map(scaleWidth),
    minHeights: model.minHeights.map(scaleHeight),
    maxHeights: model.maxHeights.map(scaleHeight),
    cells: cells.map(({ rows, columns, area, lost }) => ({
      rows,
      columns,
      area: area / across / down,
      lost: (lost - sum(narrowest, columns.start, columns.end)) / across,
    })),
  };
  const heights = free.map((size) => (1.5 * size + height / 2) / down || 1);
  const found = optimise(scaled, { widths: extras.map((extra) => extra / across), heights });
  const unscaled = found.widths.map((extra, column) => narrowest[column] + extra * across);
  return {
    widths: withinBounds(model, unscaled, narrowest),
    heightPrices: found.heightPrices,
    widthPrices: found.widthPrices.map((price) => (price * down) / across),
  };
}

const FAR = 1e50;

function loosen(limit: number): number {
  return limit > FAR ? Infinity : limit;
}

/** Shares the spare width by the square root of each column's area, which is optimal if all rows are alike. */
function startingExtras(model: AreaModel, narrowest: number[]): number[] {
  const { cells, width, widthCost, maxWidths, minHeights, rowTol } = model;
  const areas = narrowest.map(() => 0);
  for (const { columns, area } of cells) {
    const share = area / (columns.end - columns.start) / cells.length;
    for (let at = columns.start; at < columns.end; at++) areas[at] += share;
  }
  const roots = areas.map(Math.sqrt);
  const total = sum(roots);
  // The least perimeter is about square, however wide the page.
  const square = total * Math.sqrt(cells.length) + sum(narrowest) + sum(minHeights) + rowTol;
  const spare = Math.min(Math.max(0, width - sum(narrowest)), widthCost ? square : Infinity);
  const extras = roots.map((root, column) =>
    Math.min(spare * (0.9 * (root / total || 0) + 0.1 / roots.length), maxWidths[column] - narrowest[column]),
  );

  // The method needs room in every column, even one that is pinned. It gets a little of what its narrowest text has.
  const widths = narrowest.map((least, column) => least + extras[column]);
  const sliver = width - sum(narrowest) < width * 1e-9 ? width * 1e-9 : 0;
  const mean = sum(widths) / widths.length;
  const rooms = widths.map(() => mean);
  for (const { columns, area, lost } of cells) {
    const room = area > 0 ? sum(widths, columns.start, columns.end) - lost : Infinity;
    // On a full page, a mere sliver is there because a span took the width, which it may share otherwise.
    if (room < sliver) continue;
    for (let at = columns.start; at < columns.end; at++) rooms[at] = Math.min(rooms[at], room);
  }
  return extras.map((extra, column) => Math.max(extra, rooms[column] / 10));
}

/** Removes the last traces of infeasibility, moving towards the narrowest widths if the total is too much. */
function withinBounds(model: AreaModel, widths: number[], narrowest: number[]): number[] {
  const { width, minWidths, maxWidths } = model;
  const clamped = widths.map((size, column) => Math.max(minWidths[column], Math.min(maxWidths[column], size)));
  const covered = coverCells(model, clamped, (cell) => leastWidth(model, cell));
  const excess = sum(covered) - width;
  if (excess <= 0) return covered;
  const share = Math.min(1, excess / Math.max(excess, sum(covered) - sum(narrowest)) + 4 * Number.EPSILON);
  const moves = covered.map((size, column) => share * (narrowest[column] - size));
  // If even the narrowest widths fill the page, they may be far away and no narrower. A rounding error is better.
  if (moves.some((move) => Math.abs(move) > width * 1e-7)) return covered;
  return covered.map((size, column) => Math.max(minWidths[column], Math.min(maxWidths[column], size + moves[column])));
}
