// Puts a table on its pages for the preview. A long table has thousands of lines, so every page is placed, but only
// those that can be seen are filled. Lengths are twips from a page's top left corner.
import { visibleColumns } from "../../table/columns";
import type { Position, Table } from "../../table/table";
import { layoutCell } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import { cellWidth, endRow, rowHeights } from "../../text/table/row-heights";
import { sum, type Twips } from "../../units";
import { addCell, joined, noShapes, type Shapes } from "./shapes";

export interface Drawing {
  /** Of the whole table. */
  height: Twips;
  paperWidth: Twips;
  /** What lies between the side margins. */
  text: Extent;
  /** The columns that a reader sees, in reading order. */
  columns: Extent[];
  rightToLeft: boolean;
  /** The pages are the document's own. Otherwise the table is taken to start at the top of one. */
  placed: boolean;
  pages: DrawnPage[];
}

export interface Extent {
  x: Twips;
  width: Twips;
}

export interface DrawnPage {
  number: number;
  height: Twips;
  /** Where the table begins and ends on this page. */
  top: Twips;
  bottom: Twips;
  /** How many rows have begun by its end. */
  rowsBegun: number;
  /** Only on the pages that were asked for. */
  shapes?: Shapes;
}

/** Where a table falls. */
export interface Standing {
  /** Where each page after the first begins, as a depth in the table. */
  breaks: Twips[];
  /** `depth` is how far below the top margin it begins. */
  start?: { page: number; depth: Twips };
}

/** Stands for the top and bottom margins, and for the side margins of a nested table. */
const PAGE_MARGIN: Twips = 720;

/** Fills the pages from `first` to `last`, which count from 0. */
export function draw(
  measured: MeasuredTable,
  widths: readonly Twips[],
  { breaks, start }: Standing,
  [first, last]: [number, number],
): Drawing {
  const { table } = measured;
  const { pageHeight, textWidth, paper } = table.room;
  const margins = paper ?? { start: PAGE_MARGIN, end: PAGE_MARGIN };
  const paperWidth = margins.start + textWidth + margins.end;
  const tops = [0];
  for (const height of rowHeights(measured, widths)) tops.push(tops.at(-1)! + height);
  const tableHeight = tops.at(-1)!;

  /** Places what lies `offset` from the table's leading edge. */
  const across = (offset: Twips, width: Twips, position: Position = table.room): Extent => {
    const free = textWidth - sum(widths);
    const x = margins.start + { start: position.offset, center: free / 2, end: free }[position.alignment] + offset;
    return { x: table.rightToLeft ? paperWidth - x - width : x, width };
  };

  /** Adds the part of the table between two depths, with its top at `top`. */
  function addRows(shapes: Shapes, from: Twips, to: Twips, top: Twips): void {
    for (const source of measured.cells) {
      const { cell, row, index } = source;
      if (tops[row] >= to) break;
      const height = tops[endRow(source, measured)] - tops[row];
      if (tops[row] + height <= from) continue;
      const extent = across(sum(widths, 0, cell.column), cellWidth(source, widths), table.rows[row].position);
      const box = { ...extent, y: top + tops[row] - from, height };
      const blocks = layoutCell(source, box.width, height, table.rightToLeft);
      const shown = addCell(shapes, { cell, box, blocks, rightToLeft: table.rightToLeft }, [top, top + to - from]);
      shapes.cells.push({ ...shown, row, index });
    }
  }

  const header = tops[headerRows(table)];
  const depths = [0, ...breaks, tableHeight];
  let rowsBegun = 0;
  const pages = depths.slice(1).map((to, index): DrawnPage => {
    const from = depths[index];
    // Word repeats no header that would fill the page.
    const repeated = from >= header && index > 0 && header < 0.9 * pageHeight ? header : 0;
    const top = PAGE_MARGIN + (index === 0 && start ? Math.max(0, start.depth) : 0);
    const bottom = top + repeated + to - from;
    while (tops[rowsBegun] < to) rowsBegun++;
    const page = { number: (start?.page ?? 1) + index, top, bottom, rowsBegun };
    const height = Math.max(PAGE_MARGIN + pageHeight, bottom) + PAGE_MARGIN;
    if (index < first || index > last) return { ...page, height };
    const shapes = noShapes();
    addRows(shapes, 0, repeated, top);
    addRows(shapes, from, to, top + repeated);
    const lines = { gridlines: joined(shapes.gridlines), borders: joined(shapes.borders) };
    return { ...page, height, shapes: { ...shapes, ...lines } };
  });

  return {
    height: tableHeight + measured.extraHeight,
    paperWidth,
    text: { x: table.rightToLeft ? margins.end : margins.start, width: textWidth },
    columns: visibleColumns(table).map(({ from, to }) => across(sum(widths, 0, from), sum(widths, from, to))),
    rightToLeft: table.rightToLeft,
    placed: start !== undefined,
    pages,
  };
}

function headerRows({ rows }: Table): number {
  const firstOfBody = rows.findIndex((row) => !row.header && !row.absent);
  return Math.max(0, firstOfBody);
}
