import { say } from "../messages/say";
import type { TableReading } from "../table/table";
import { toPoints } from "../units";
import type { FontLibrary } from "../text/fonts/library";
import { layoutTable } from "../text/table/layout";
import { measureTable } from "../text/table/measure-table";
import { paginate } from "../text/pages/paginate";
import { fontsFor, open, type DocxBytes } from "./open";
import { toWarning, type Warning } from "./report";

/** Lengths are in points. Every `w:tr`, `w:tc` and `w:p` has its place, so that indexes match the file's. */
export interface TableMeasure {
  height: number;
  widths: number[];
  /** If the table starts at the top of a page. */
  pages: number;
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

function measure(reading: TableReading, fonts: FontLibrary): TableMeasure {
  const { table } = reading;
  if (!table) return { height: 0, widths: [], pages: 0, rows: [], warnings: [], problem: say(reading.problem) };
  const measured = measureTable(table, fonts);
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
    rows,
    warnings: [...table.warnings, ...measured.warnings].map(toWarning),
  };
}

/** Predicts every line of every top-level table as the document stands. Rejects with a `DocumentError` if it can't be read. */
export async function measureDocx(bytes: DocxBytes): Promise<{ tables: TableMeasure[] }> {
  const { tables } = open(bytes);
  const fonts = await fontsFor(tables);
  return { tables: tables.map((reading) => measure(reading, fonts)) };
}
