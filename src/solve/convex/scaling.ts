// Brings a problem in any units to the interior-point method, and its answer back.
import { sum } from "../cover";
import { optimise, type Optimum } from "./interior";
import { type AreaModel, coverCells, leastWidth, rowHeights } from "./model";

/** `narrowest` are the model's feasible widths of least total. The widths returned meet every bound. */
export function findOptimum(model: AreaModel, narrowest: number[]): Optimum {
  const { cells, widthCost } = model;
  if (cells.every(({ area }) => area === 0)) {
    return { widths: narrowest, heightPrices: cells.map(() => 0), widthPrices: cells.map(() => 0) };
  }
  const widths = startingWidths(model, narrowest);
  const free = rowHeights({ ...model, maxHeights: model.maxHeights.map(() => Infinity) }, widths);
  const height = sum(free) / free.length;
  if (!(height < Infinity)) throw new RangeError("The areas are too large for this width: the height overflows.");
  // The perimeter adds widths to heights, so there they must share a unit.
  const across = widthCost ? Math.max(height, sum(widths) / widths.length) : sum(widths) / widths.length;
  const down = widthCost ? across : height || 1;
  const over = (unit: number, sizes: number[]): number[] => sizes.map((size) => size / unit);
  // A limit far beyond any size is as good as none, and would overflow.
  const loosen = (limit: number): number => (limit > 1e50 ? Infinity : limit);
  const scaled: AreaModel = {
    width: Math.min(model.width / across, 1e50),
    rowTol: model.rowTol / down,
    widthCost,
    minWidths: over(across, model.minWidths),
    maxWidths: over(across, model.maxWidths).map(loosen),
    minHeights: over(down, model.minHeights),
    maxHeights: over(down, model.maxHeights).map(loosen),
    cells: cells.map(({ rows, columns, area, lost }) => ({
      rows,
      columns,
      area: area / across / down,
      lost: lost / across,
    })),
  };
  const heights = free.map((size) => (1.5 * size + height / 2) / down || 1);
  const found = optimise(scaled, { widths: over(across, widths), heights });
  const unscaled = found.widths.map((width) => width * across);
  return {
    widths: withinBounds(model, unscaled, narrowest),
    heightPrices: found.heightPrices,
    widthPrices: found.widthPrices.map((price) => (price * down) / across),
  };
}

/** Shares the spare width by the square root of each column's area, which is optimal if all rows are alike. */
function startingWidths({ cells, width, widthCost, maxWidths }: AreaModel, narrowest: number[]): number[] {
  const areas = narrowest.map(() => 0);
  for (const { columns, area } of cells) {
    for (let at = columns.start; at < columns.end; at++)
      areas[at] += area / (columns.end - columns.start) / cells.length;
  }
  const roots = areas.map(Math.sqrt);
  const total = Math.min(width, sum(maxWidths));
  const available = Math.max(total - sum(narrowest), total * 1e-3);
  const spare = widthCost ? Math.min(available, sum(roots) * Math.sqrt(cells.length)) : available;
  const shares = roots.map((root) => 0.9 * (root / sum(roots) || 0) + 0.1 / roots.length);
  return narrowest.map((least, column) => least + Math.max(spare * shares[column], least * 1e-3));
}

/** Removes the last traces of infeasibility, moving towards the narrowest widths if the total is too much. */
function withinBounds(model: AreaModel, widths: number[], narrowest: number[]): number[] {
  const { width, minWidths, maxWidths } = model;
  const clamped = widths.map((size, column) => Math.max(minWidths[column], Math.min(maxWidths[column], size)));
  const covered = coverCells(model, clamped, (cell) => leastWidth(model, cell));
  const excess = sum(covered) - width;
  if (excess <= 0) return covered;
  const kept = Math.max(0, 1 - excess / (sum(covered) - sum(narrowest)) - 4 * Number.EPSILON);
  return covered.map((size, column) => (kept < 1 ? narrowest[column] + kept * (size - narrowest[column]) : size));
}
