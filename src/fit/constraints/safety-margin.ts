// Measured widths can be a little off, and a line that only just fits may then wrap. So every width that a cell asks
// for is raised by a safety margin, and a gain counts only if it survives the error.
import type { Twips } from "../../units";
import { cellWidth, tableHeight } from "../../text/table/layout";
import type { MeasuredCell, MeasuredTable, Shape } from "../../text/table/measured";

/** How far a line's measured width may be from the drawn one even with known metrics, which are rounded. */
const METRIC_ERROR: Twips = 5;

/** The least gain worth changing a table for: less than any line of readable text, more than rounding. */
export const REAL_GAIN: Twips = 80;

/** The least gap, 6 pt, between the texts of two columns that no border parts. */
const GUTTER: Twips = 120;

/** What a cell's margins lack of a gutter, where it has no border to make up for it. */
export function missingGutter({ inset, cell }: MeasuredCell): Twips {
  return inset >= GUTTER || (cell.borders.left > 0 && cell.borders.right > 0) ? 0 : GUTTER - inset;
}

function fixedMargin(cell: MeasuredCell): Twips {
  return METRIC_ERROR + cell.leeway + missingGutter(cell);
}

/** The width to give a cell so that it surely has `width`, though the measure be off. */
export function withSafetyMargin(cell: MeasuredCell, width: Twips): Twips {
  return Math.ceil(width + fixedMargin(cell) + cell.doubt * Math.max(0, width - cell.inset));
}

/** Of words in ascending order, the width of the longest that is whole at `width`; 0 if none is. */
export function longestWhole(wordWidths: Twips[], width: Twips): Twips {
  let index = wordWidths.length - 1;
  while (index >= 0 && wordWidths[index] > width) index--;
  return index < 0 ? 0 : wordWidths[index];
}

/** The inverse of `withSafetyMargin`, but a word that fits is taken to stay whole. */
function surely(cell: MeasuredCell, width: Twips): Twips {
  const sure = Math.floor((width - fixedMargin(cell) + cell.doubt * cell.inset) / (1 + cell.doubt));
  return Math.min(width, Math.max(sure, longestWhole(cell.wordWidths, width)));
}

/** The shapes that a cell surely has between two widths. */
export function sureShapes(cell: MeasuredCell, from: Twips, to: Twips): Shape[] {
  const shapes = cell.shapes(surely(cell, from), Math.max(from, to));
  let first = 0;
  for (let index = 1; index < shapes.length; index++) {
    shapes[index][0] = withSafetyMargin(cell, shapes[index][0]);
    if (shapes[index][0] <= from) first = index;
  }
  shapes[first][0] = from;
  return first === 0 ? shapes : shapes.slice(first);
}

/** A table's height as measured, if all its text is a little wider, and if all is a little narrower. */
type HeightRange = [measured: Twips, wider: Twips, narrower: Twips];

export function heightRange(measured: MeasuredTable, widths: Twips[]): HeightRange {
  const heightWith = (adjust: (cell: MeasuredCell, width: Twips) => Twips): Twips =>
    tableHeight(measured, widths, (cell) => cell.heightAt(adjust(cell, cellWidth(cell, widths))));
  return [tableHeight(measured, widths), heightWith(surely), heightWith(withSafetyMargin)];
}
