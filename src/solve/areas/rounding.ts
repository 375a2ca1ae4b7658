import { say } from "../../messages/say";
import { FLOAT_ERROR, sum } from "../cover";
import { InfeasibleError } from "../errors";
import { limitAt } from "../input";
import { coverCells, leastWidth, narrowestFeasible } from "./feasibility";
import { type AreaCell, type AreaModel, rowHeights } from "./model";

/** The widths may be this far from a whole number and still be taken for it. */
const NEAR = 1e-6;

/** Whole widths near the given optimal ones, within all bounds, and with the same total as far as they allow. */
export function roundWidths(exact: AreaModel, optimal: number[]): number[] {
  if (sum(optimal) > Number.MAX_SAFE_INTEGER) throw new RangeError(say("solver/too-large-to-round"));
  const model = withWholeLimits(exact);
  const need = (cell: AreaCell): number => Math.ceil(leastWidth(exact, cell) * (1 - FLOAT_ERROR));
  const narrowest = narrowestFeasible(model, need, true);
  const total = Math.max(sum(narrowest), Math.min(Math.round(sum(optimal)), model.width, sum(model.maxWidths)));

  // Round down. If the cells' needs then take too much, give way towards the narrowest widths until they don't.
  const floors = optimal.map((width, column) => Math.max(model.minWidths[column], Math.floor(width + NEAR)));
  let widths = narrowest;
  for (let retreat = 0; retreat <= 2 * total; retreat = 2 * retreat || 1) {
    const from = floors.map((floor, column) =>
      Math.min(model.maxWidths[column], Math.max(model.minWidths[column], floor - retreat)),
    );
    const covered = coverCells(model, from, need);
    if (sum(covered) > total) continue;
    widths = covered;
    break;
  }

  // Hand out what is left, each unit where it saves most, or else where the width is furthest below the optimal one.
  while (sum(widths) < total) {
    const open = [...widths.keys()].filter((column) => widths[column] < model.maxWidths[column]);
    const short = open.filter((column) => widths[column] < optimal[column]);
    const choices = (short.length > 0 ? short : open).map((column) => {
      const wider = widths.map((width, other) => (other === column ? width + 1 : width));
      return { wider, height: sum(rowHeights(model, wider)), lack: optimal[column] - widths[column] };
    });
    widths = choices.sort((a, b) => a.height - b.height || b.lack - a.lack)[0].wider;
  }
  return widths;
}

function withWholeLimits(model: AreaModel): AreaModel {
  const minWidths = model.minWidths.map(Math.ceil);
  const maxWidths = model.maxWidths.map(Math.floor);
  const at = minWidths.findIndex((least, column) => least > maxWidths[column]);
  if (at >= 0) {
    const limits = {
      least: limitAt("minWidths", model.minWidths, at),
      most: limitAt("maxWidths", model.maxWidths, at),
    };
    throw new InfeasibleError(say("solver/no-whole-number", limits), "maxWidths", at);
  }
  return { ...model, width: Math.floor(model.width), minWidths, maxWidths };
}
