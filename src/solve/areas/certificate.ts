// Weak duality. For any prices p and r on a cell's height and width, p·height + r·width is at least 2√(p·r·area). So
// the objective is at least the sum of those, plus the least that rows and columns can cost net of the prices. This
// holds however the prices were found.
import { sum } from "../cover";
import type { AreaModel } from "./model";

/** For each of the model's cells, what a unit more of its height, and of its width, is worth. */
export interface Prices {
  heightPrices: Float64Array;
  widthPrices: Float64Array;
}

interface Certificate {
  lowerBound: number;
  /** What the objective falls by for each unit more of the page's width. */
  pagePrice: number;
  /** What it rises by for each unit more of each of the model's cells. */
  areaPrices: number[];
}

/** `attained` is the objective of some layout, which no size in an optimal one can pass. */
export function certify(model: AreaModel, { heightPrices, widthPrices }: Prices, attained: number): Certificate {
  const { cells, rowTol, widthCost, minWidths, maxWidths, minHeights, maxHeights } = model;
  const rowCosts = minHeights.map(() => 1);
  const columnCosts = minWidths.map((): number => widthCost);
  const leastWidths = minWidths.slice();
  let lowerBound = 0;
  const areaPrices = cells.map(({ rows, columns, area, lost }, index) => {
    const mean = Math.sqrt(heightPrices[index]) * Math.sqrt(widthPrices[index]);
    lowerBound += 2 * mean * Math.sqrt(area) + heightPrices[index] * rowTol + widthPrices[index] * lost;
    for (let row = rows.start; row < rows.end; row++) rowCosts[row] -= heightPrices[index];
    for (let column = columns.start; column < columns.end; column++) columnCosts[column] -= widthPrices[index];
    if (columns.end - columns.start === 1) leastWidths[columns.start] = Math.max(leastWidths[columns.start], lost);
    return area > 0 ? mean / Math.sqrt(area) : 0;
  });
  lowerBound += cheapest(rowCosts, minHeights, maxHeights, attained).cost;
  const width = widthCost ? Math.min(model.width, attained) : model.width;
  const { cost, price } = cheapest(columnCosts, leastWidths, maxWidths, width);
  return { lowerBound: lowerBound + cost, pagePrice: width < model.width ? 0 : price, areaPrices };
}

/** The least cost of sizes within their limits and a total, and what one unit more of that total would save. */
function cheapest(costs: number[], least: number[], most: number[], total: number): { cost: number; price: number } {
  let cost = sum(costs.map((unit, index) => unit * least[index]));
  let spare = Math.max(0, total - sum(least));
  const gaining = [...costs.keys()].filter((index) => costs[index] < 0).sort((a, b) => costs[a] - costs[b]);
  for (const index of gaining) {
    const room = most[index] - least[index];
    cost += costs[index] * Math.min(room, spare);
    if (room > spare) return { cost, price: -costs[index] };
    spare -= room;
  }
  return { cost, price: 0 };
}
