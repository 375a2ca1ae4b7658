import type { Place } from "../fit/document/document-plan";
import { distinct } from "../messages/message";
import { say } from "../messages/say";
import { layoutTable } from "../text/table/layout";
import { paginate } from "../text/pages/paginate";
import type { FontLibrary } from "../text/fonts/library";
import type { MeasuredTable } from "../text/table/measured";
import { toPoints } from "../units";
import { open, type DocxBytes } from "./open";
import type { MeasureOptions } from "./options";
import { toWarning, type Warning } from "./report";

export interface DocumentMeasure {
  tables: TableMeasure[];
  pages: number;
  /** Whether `pages` can be relied on. */
  pagesSure: boolean;
  /** About the document as a whole. */
  notices: Warning[];
}

/** Lengths are in points. Every `w:tr`, `w:tc` and `w:p` has its place, so that indexes match the file's. */
export interface TableMeasure {
  height: number;
  widths: number[];
  /** If the table starts at the top of a page. */
  pages: number;
  /** Where it stands: pages from 1, and points from the paper's top edge. Absent if it can't be understood. */
  place?: Place;
  rows: RowMeasure[];
  warnings: Warning[];
  /** Why the table can't be understood. It then has no rows, and a height of 0. */
  problem?: string;
}

export interface RowMeasure {
  height: number;
  /** Lines keep their trailing spaces and leave out list labels. A paragraph that is not drawn has no lines. */
  cells: { paragraphs: { lines: string[] }[] }[];
}

function measure(measured: MeasuredTable, place: Place | undefined, fonts: FontLibrary): TableMeasure {
  const { table } = measured;
  const layout = layoutTable(measured, table.grid);
  const rows = table.rows.map((row, index): RowMeasure => ({
    height: toPoints(layout.rowHeights[index]),
    cells: row.cells.map(({ blocks }) => ({
      paragraphs: blocks.filter(({ kind }) => kind === "paragraph").map(() => ({ lines: [] })),
    })),
  }));
  for (const { row, index, blocks } of layout.cells) {
    rows[row].cells[index].paragraphs = blocks.flatMap((block) =>
      block.kind === "paragraph" ? { lines: block.lines.map(({ text }) => text) } : [],
    );
  }
  return {
    height: toPoints(layout.height),
    widths: table.grid.map(toPoints),
    pages: paginate(measured, table.grid, fonts).pages,
    ...(place && {
      place: {
        firstPage: place.firstPage,
        top: toPoints(place.top),
        lastPage: place.lastPage,
        bottom: toPoints(place.bottom),
      },
    }),
    rows,
    warnings: distinct([...table.warnings, ...measured.warnings]).map(toWarning),
  };
}

/**
 * Predicts the document's pages and every line of its top-level tables, as it stands. Rejects with a `DocumentError`
 * if it can't be read.
 */
export async function measureDocx(bytes: DocxBytes, options: MeasureOptions = {}): Promise<DocumentMeasure> {
  const { file, fitter, fonts, notices } = await open(bytes, options);
  const { pages, sure, places } = fitter.measure()!;
  const tables = file.tables.map((reading, index): TableMeasure => {
    if (reading.table) return measure(fitter.measured(index)!, places[index], fonts);
    return { height: 0, widths: [], pages: 0, rows: [], warnings: [], problem: say(reading.problem) };
  });
  return { tables, pages, pagesSure: sure, notices: notices.map(toWarning) };
}
