// How far a table as read is from the table that is wanted.
import { readSkeleton } from "../../ooxml/table/skeleton";
import type { Paragraph } from "../../table/paragraph";
import type { Row, Table } from "../../table/table";
import { sum } from "../../units";
import type { Twips } from "../../units";
import { LEVER_MARKUP, WIDTH_MARKUP } from "../read/canonical";
import { paragraphsOf } from "../read/exported-table";
import type { ExportedTable } from "../read/exported-table";

/** Word may round a width, by up to a point; more than that, and it has not taken it. */
export const WIDTH_TOLERANCE: Twips = 20;

/**
 * The width before a row's first cell, then that of each cell. Word keeps widths by row and makes up the grid when it
 * exports, so grids themselves can't be compared.
 */
export function rowWidths({ cells }: Row, grid: Twips[]): Twips[] {
  const last = cells.at(-1);
  const lines = [0, ...cells.map(({ column }) => column), ...(last ? [last.column + last.columnSpan] : [])];
  return lines.slice(1).map((line, index) => sum(grid, lines[index], line));
}

/** Pairs of rows, or undefined if the tables differ in their cells. A tracked replacement adds deleted rows. */
function pairRows(now: Table, wanted: Table): [Row, Row][] | undefined {
  const same = now.rows.length === wanted.rows.length;
  const [rows, others] = [now, wanted].map((table) => table.rows.filter((row) => same || !row.absent));
  const alike = rows.length === others.length && rows.every((row, r) => row.cells.length === others[r].cells.length);
  return alike ? rows.map((row, r) => [row, others[r]]) : undefined;
}

/** The most by which any cell's width differs. */
export function widthError(now: Table, wanted: Table): Twips {
  let error = 0;
  const pairs = pairRows(now, wanted);
  for (const [row, other] of pairs ?? []) {
    const widths = rowWidths(other, wanted.grid);
    rowWidths(row, now.grid).forEach((width, c) => (error = Math.max(error, Math.abs(width - widths[c]))));
  }
  return pairs ? error : Infinity;
}

/** The width that each cell asks for, by row; undefined for a percentage or an automatic width. */
export function statedWidths({ element }: ExportedTable): (Twips | undefined)[][] {
  return readSkeleton(element).rows.map(({ cells }) => cells.map(({ properties }) => properties.width?.twips));
}

/** The font sizes in a paragraph, in order, its mark aside. */
export function sizesOf({ inlines }: Paragraph): number[] {
  return inlines.map(({ format }) => format.size).filter((size, index, sizes) => size !== sizes[index - 1]);
}

/** Whether all that a page goal may change is alike, in the cells that are drawn. */
export function sameFormatting(now: Table, wanted: Table): boolean {
  const describe = ({ cells }: Row): string =>
    JSON.stringify(
      cells
        .filter(({ covered }) => !covered)
        .map((cell) => [
          [cell.margins.top, cell.margins.right, cell.margins.bottom, cell.margins.left],
          paragraphsOf(cell).map((paragraph) => {
            const { spacing, line } = paragraph.format;
            return [spacing.before, spacing.after, line.rule, line.value, paragraph.mark.size, sizesOf(paragraph)];
          }),
        ]),
    );
  return pairRows(now, wanted)?.every(([row, other]) => describe(row) === describe(other)) ?? false;
}

/** The elements that may differ once `now` has become `wanted`. */
export function changingMarkup(now: Table, wanted: Table): string[] {
  return [...WIDTH_MARKUP, ...(sameFormatting(now, wanted) ? [] : LEVER_MARKUP)];
}

export function looksLike({ reading: { table } }: ExportedTable, wanted: Table): boolean {
  return table !== undefined && widthError(table, wanted) <= WIDTH_TOLERANCE && sameFormatting(table, wanted);
}

/** Desktop Word follows the cells' own widths and the web the grid, so both must be as wanted. */
export function hasTaken(sight: ExportedTable, wanted: Table): boolean {
  const { table } = sight.reading;
  if (!table || !looksLike(sight, wanted) || (table.autoFit && !wanted.autoFit)) return false;
  return statedWidths(sight).every((stated, r) => {
    const [, ...widths] = rowWidths(table.rows[r], table.grid);
    return table.rows[r].absent || stated.every((width, c) => !width || Math.abs(width - widths[c]) <= WIDTH_TOLERANCE);
  });
}
