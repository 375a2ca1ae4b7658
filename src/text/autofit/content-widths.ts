// What AutoFit knows of a column: the least width that leaves its words whole, and the width at which nothing wraps.
import { UNBOUNDED, sum, type Twips } from "../../units";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";
import { EXACTLY, wrap } from "../paragraph/wrap";
import type { MeasuredCell, MeasuredTable } from "../table/measured";
import { cellWidth } from "../table/row-heights";

export interface ContentWidths {
  min: Twips[];
  max: Twips[];
}

/** What an empty cell takes between its margins, by the grids that Word saves for such columns. */
const EMPTY: Twips = 6;

export function contentWidths({ table, cells }: MeasuredTable): ContentWidths {
  const min = table.grid.map(() => 0);
  const max = [...min];
  // Stated widths keep their proportions, so that the slivers between ragged borders stay slivers.
  const stated = table.preferredWidths?.columns;
  const weights = stated?.every((width) => width !== undefined) ? stated : max;
  // Cells of one column size it first. A spanning cell widens its columns only by what they then lack.
  for (const cell of [...cells].sort((a, b) => a.cell.columnSpan - b.cell.columnSpan)) {
    const [least, most] = contentOf(cell, table.preferredWidths?.columns[cell.cell.column] === undefined);
    const [from, to] = [cell.cell.column, cell.cell.column + cell.cell.columnSpan];
    widen(min, from, to, least, weights);
    widen(max, from, to, most, weights);
    for (let column = from; column < to; column++) max[column] = Math.max(max[column], min[column]);
  }
  return { min, max };
}

/** Whether some word, picture or nested table is wider than its cell at the table's present widths. */
export function hasWordTooWide({ table, cells }: MeasuredTable): boolean {
  return cells.some((cell) => {
    const width = cellWidth(cell, table.grid);
    return (cell.wordWidths.at(-1) ?? 0) > width && contentOf(cell, false)[0] > width;
  });
}

/** Makes some columns come to `width` at least, each in proportion to its weight. */
function widen(widths: Twips[], from: number, to: number, width: Twips, weights: number[]): void {
  const lacking = width - sum(widths, from, to);
  if (lacking <= 0) return;
  const weight = sum(weights, from, to);
  for (let column = from; column < to; column++)
    widths[column] += lacking * (weight ? weights[column] / weight : 1 / (to - from));
}

/** `noWrap` keeps a cell's lines whole only if the cell has no width of its own (§17.4.29). */
function contentOf({ cell, flow, inset, unwrappedWidth }: MeasuredCell, automatic: boolean): [min: Twips, max: Twips] {
  if (cell.vertical) return [unwrappedWidth, unwrappedWidth];
  let [least, most] = [EMPTY, EMPTY];
  for (const { content } of flow.items) {
    if (content.kind === "table") {
      const { grid, preferredWidths } = content.measured.table;
      const { min, max } = preferredWidths ? contentWidths(content.measured) : { min: grid, max: grid };
      [least, most] = [Math.max(least, sum(min)), Math.max(most, sum(max))];
    } else {
      [least, most] = [Math.max(least, longestWord(content)), Math.max(most, wrap(content, UNBOUNDED).narrowest)];
    }
  }
  most = Math.max(most, least);
  return [inset + (cell.noWrap && automatic ? most : least), inset + most];
}

function longestWord({ breaks, reach, x, firstStart, source }: MeasuredParagraph): Twips {
  const { indent } = source.format;
  let longest = 0;
  for (let word = 0; word < breaks.length; word++) {
    const start = word ? indent.start - x[breaks[word - 1]] : firstStart;
    longest = Math.max(longest, start + reach[word] + indent.end);
  }
  return Math.ceil(longest - EXACTLY);
}
