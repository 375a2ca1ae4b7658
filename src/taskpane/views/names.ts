import { count } from "../../fit/phrases";
import type { Cell, Table, TablePath } from "../../table/table";
import type { LayoutName } from "../model/choices";

export const LAYOUT_NAMES: Record<LayoutName, string> = { present: "Present", area: "Area", exact: "Exact" };

/** "Table 4", or "Table 4.1" for the first table inside it. */
export function tableName(path: TablePath): string {
  return `Table ${path.map((index) => index + 1).join(".")}`;
}

export function tableSize({ rows, grid }: Table): string {
  return `${count(rows.length, "row")}, ${count(grid.length, "column")}`;
}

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
