// Short pieces of a table's text, by which to know a cell, a column or the table.
import type { Cell, Table } from "../../table/table";

const LONGEST_EXCERPT = 80;

export function cellText({ blocks }: Cell): string {
  const inlines = blocks
    .slice(0, 5)
    .flatMap((block) => (block.kind === "paragraph" ? [...block.inlines, undefined] : []));
  const text = inlines.map((inline) => (inline?.kind === "text" ? inline.text : " ")).join("");
  return text.replace(/\s+/g, " ").trim().slice(0, LONGEST_EXCERPT);
}

/** The text of the first row that has any, to know the table by. */
export function tableExcerpt({ rows }: Table): string {
  const texts = rows.slice(0, 3).map(({ cells }) => cells.map(cellText).filter(Boolean).join(" · "));
  return texts.find(Boolean)?.slice(0, LONGEST_EXCERPT) ?? "";
}

/** For each grid column, the text of the topmost cell that stands in it alone. */
export function columnHeadings({ grid, rows }: Table): string[] {
  const cells = rows.slice(0, 3).flatMap((row) => row.cells.filter((cell) => cell.columnSpan === 1 && !cell.covered));
  return grid.map((_, column) => {
    const top = cells.find((cell) => cell.column === column);
    return top ? cellText(top) : "";
  });
}
