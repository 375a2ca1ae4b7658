import { count } from "./phrases";
import type { Table, TablePath } from "../../table/table";
import type { LayoutName } from "../model/choices";

export const LAYOUT_NAMES: Record<LayoutName, string> = { present: "Present", area: "Area", exact: "Exact" };

/** "Table 4", or "Table 4.1" for the first table inside it. */
export function tableName(path: TablePath): string {
  return `Table ${path.map((index) => index + 1).join(".")}`;
}

export function tableSize({ rows, grid }: Table): string {
  return `${count(rows.length, "row")}, ${count(grid.length, "column")}`;
}
