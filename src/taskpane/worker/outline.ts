// Short pieces of a table's text, by which to know a cell, a column or the table. The page never holds a whole file.
import type { Message } from "../../messages/message";
import { visibleColumns, type ColumnRun } from "../../table/columns";
import type { Cell, Table, TablePath, TableReading } from "../../table/table";
import { sum, type Twips } from "../../units";

/** A table in a list. */
export interface Listed {
  path: TablePath;
  /** Its caption or the heading above it, or else its first words. */
  title: string;
  problem?: Message;
}

export interface Outline {
  title: string;
  /** Those that a reader sees, with their present widths. */
  columns: (ColumnRun & { heading: string; width: Twips })[];
}

const LONGEST_EXCERPT = 80;

export function cellText({ blocks }: Cell): string {
  const inlines = blocks
    .slice(0, 5)
    .flatMap((block) => (block.kind === "paragraph" ? [...block.inlines, undefined] : []));
  const text = inlines.map((inline) => (inline?.kind === "text" ? inline.text : " ")).join("");
  return text.replace(/\s+/g, " ").trim().slice(0, LONGEST_EXCERPT);
}

function titleOf({ caption, heading, rows }: Table): string {
  const texts = rows.slice(0, 3).map(({ cells }) => cells.map(cellText).filter(Boolean).join(" · "));
  return [caption, heading, ...texts].find(Boolean)?.slice(0, LONGEST_EXCERPT) ?? "";
}

export function outlineOf(table: Table): Outline {
  const cells = table.rows.slice(0, 3).flatMap((row) => row.cells.filter((cell) => !cell.covered));
  const columns = visibleColumns(table).map(({ from, to }) => {
    const top = cells.find(({ column, columnSpan }) => column >= from && column + columnSpan <= to);
    return { from, to, heading: top ? cellText(top) : "", width: sum(table.grid, from, to) };
  });
  return { title: titleOf(table), columns };
}

/** Each table, followed by those inside it. */
export function listTables(readings: TableReading[]): Listed[] {
  return readings.flatMap((reading): Listed[] => {
    const { path, table } = reading;
    if (!table) return [{ path, title: "", problem: reading.problem }];
    const inside = table.rows.flatMap(({ cells }) =>
      cells.flatMap(({ blocks }) => blocks.filter((block) => block.kind === "table")),
    );
    const nested = inside.map((table, index) => ({ path: [...path, index], table }));
    return [{ path, title: titleOf(table) }, ...listTables(nested)];
  });
}
