// How far a table as Word exported it is from the table that is wanted.
import { inlineText, type Paragraph } from "../../table/paragraph";
import type { Cell, Row, Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { ExportedTable } from "../export/protocol";

/** Word may round a width, by up to a point; more than that, and it has not taken it. */
export const WIDTH_TOLERANCE: Twips = 20;
/** Under AutoFit the grid is a result of layout, and is reported to stray from even shares by more than a point. */
const AUTOFIT_TOLERANCE: Twips = 60;

export function paragraphsOf(cell: Cell): Paragraph[] {
  return cell.blocks.filter((block) => block.kind === "paragraph");
}

export function textOf({ inlines }: Paragraph): string {
  return inlines.map(inlineText).join("");
}

/**
 * The width before a row's first cell, then that of each cell. Word keeps widths by row and makes up the grid when it
 * exports, so grids themselves can't be compared.
 */
export function rowWidths({ cells }: Row, grid: Twips[]): Twips[] {
  const last = cells.at(-1);
  const lines = [0, ...cells.map(({ column }) => column), ...(last ? [last.column + last.columnSpan] : [])];
  return lines.slice(1).map((line, index) => sum(grid, lines[index], line));
}

/** A table that was understood, at the widths that Word draws it with. Those are the ones to go back to. */
export function asDrawn({ reading, grid }: Pick<ExportedTable, "reading" | "grid">): Table {
  const table = reading.table!;
  return grid.length === table.grid.length && sum(grid) > 0 ? { ...table, grid } : table;
}

export function widthsByRow({ rows, grid }: Table): Twips[][] {
  return rows.map((row) => rowWidths(row, grid));
}

/** The most by which two tables' widths differ; Infinity if their cells do. An unknown width differs from none. */
export function widthError(one: (Twips | undefined)[][], other: Twips[][]): Twips {
  if (one.length !== other.length || one.some((row, r) => row.length !== other[r].length)) return Infinity;
  let error = 0;
  one.forEach((row, r) =>
    row.forEach((width, c) => (error = Math.max(error, Math.abs((width ?? other[r][c]) - other[r][c])))),
  );
  return error;
}

/** Whether the cells ask for the widths. Desktop Word follows these, and the web the grid. */
export function statesWidths({ stated }: ExportedTable, widths: Twips[][]): boolean {
  const ofCells = widths.map((row) => row.slice(1));
  return widthError(stated, ofCells) <= WIDTH_TOLERANCE;
}

export function drawsWidths(found: ExportedTable, widths: Twips[][]): boolean {
  const laidOut = found.reading.table?.autoFit && found.stated.flat().some(Boolean) && statesWidths(found, widths);
  return widthError(found.drawn, widths) <= (laidOut ? AUTOFIT_TOLERANCE : WIDTH_TOLERANCE);
}

/** Whether setting the widths could change nothing. Under AutoFit it is enough that every cell asks for its own. */
export function hasWidths(found: ExportedTable, widths: Twips[][]): boolean {
  const asksForThem = String(found.stated) === String(widths.map((row) => row.slice(1)));
  const isLaidOut = Boolean(found.reading.table?.autoFit) && asksForThem && drawsWidths(found, widths);
  return isLaidOut || widthError(found.drawn, widths) === 0;
}

/** The font sizes in a paragraph, in order, its mark aside. */
export function sizesOf({ inlines }: Paragraph): number[] {
  return inlines.map(({ format }) => format.size).filter((size, index, sizes) => size !== sizes[index - 1]);
}

/** Whether the margins, spacing and font sizes are alike, in the cells that are drawn. */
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
  return (
    now.rows.length === wanted.rows.length && now.rows.every((row, r) => describe(row) === describe(wanted.rows[r]))
  );
}
