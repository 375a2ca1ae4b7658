import type { Twips } from "../../units";
import { tableHeight } from "../../text/table/layout";
import type { MeasuredCell, MeasuredTable, Shape } from "../../text/table/measured";
import { widthOf } from "./span-widths";

/** How far a line's measured width may be from the drawn one even with known metrics, which are rounded. */
const METRIC_ERROR: Twips = 5;

/** The least gain worth changing a table for: less than any line of readable text, more than rounding. */
export const REAL_GAIN: Twips = 80;

/** The width to give a cell so that it surely has `width`, though the measure be off. */
export function withSafetyMargin(cell: MeasuredCell, width: Twips): Twips {
  return Math.ceil(width + METRIC_ERROR + cell.leeway + cell.doubt * Math.max(0, width - cell.inset));
}

/** The width of the longest word that is whole at `width`; 0 if none is. */
export function longestWhole({ wordWidths }: MeasuredCell, width: Twips): Twips {
  let index = wordWidths.length - 1;
  while (index >= 0 && wordWidths[index] > width) index--;
  return wordWidths[index] ?? 0;
}

/** The inverse of `withAllowance`, but a word that fits is taken to stay whole. */
function surely(cell: MeasuredCell, width: Twips): Twips {
  const sure = Math.floor((width - METRIC_ERROR - cell.leeway + cell.doubt * cell.inset) / (1 + cell.doubt));
  return Math.min(width, Math.max(sure, longestWhole(cell, width)));
}

/** The shapes that a cell surely has between two widths. */
export function sureShapes(cell: MeasuredCell, from: Twips, to: Twips): Shape[] {
  const [first, ...rest] = cell.shapes(surely(cell, from), Math.max(from, to));
  return startingAt(
    [[from, first[1]], ...rest.map(([width, height]): Shape => [withSafetyMargin(cell, width), height])],
    from,
  );
}

/** The part of a staircase from `width` on. */
export function startingAt(shapes: Shape[], width: Twips): Shape[] {
  let first = 0;
  while (first + 1 < shapes.length && shapes[first + 1][0] <= width) first++;
  return first === 0 && shapes[0][0] >= width ? shapes : [[width, shapes[first][1]], ...shapes.slice(first + 1)];
}

function heightWith(
  measured: MeasuredTable,
  widths: Twips[],
  adjust: (cell: MeasuredCell, width: Twips) => Twips,
): Twips {
  return tableHeight(measured, widths, (cell) => cell.heightAt(adjust(cell, widthOf(cell, widths))));
}

/** The table's height if all its text is a little wider than measured. */
export function sureHeight(measured: MeasuredTable, widths: Twips[]): Twips {
  return heightWith(measured, widths, surely);
}

/** A gain is real if it is there both as measured and with wider text, and is no loss with narrower text. */
export function isRealGain(measured: MeasuredTable, widths: Twips[], least: Twips): boolean {
  const present = measured.table.grid;
  return (
    tableHeight(measured, present) - tableHeight(measured, widths) >= least &&
    sureHeight(measured, present) - sureHeight(measured, widths) >= least &&
    heightWith(measured, present, withSafetyMargin) >= heightWith(measured, widths, withSafetyMargin)
  );
}
