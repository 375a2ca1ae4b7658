import { message } from "../../messages/message";
import { UnreadableTable } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { cellsOf, rowsOf } from "../structure";
import type { XmlElement } from "../xml/element";
import { readCellProperties, readRowProperties, readTableProperties } from "./properties";
import type { CellProperties, RowProperties, TableProperties } from "./properties";

/** A table's rows and cells, placed on its grid, with their direct formatting only. */
export interface Skeleton {
  element: XmlElement;
  properties: TableProperties;
  rows: SkeletonRow[];
  /** As many as the longest row covers, whatever `w:tblGrid` lists. */
  columns: number;
}

export interface SkeletonRow {
  element: XmlElement;
  properties: RowProperties;
  /** `w:tblPrEx`: table properties that differ in this row. */
  exceptions: TableProperties;
  cells: SkeletonCell[];
  /** The grid columns of the first cell, and after the last. */
  start: number;
  end: number;
}

export interface SkeletonCell {
  element: XmlElement;
  /** Cells that state the same share one object. */
  properties: CellProperties;
  column: number;
  span: number;
}

const NONE: TableProperties & RowProperties & CellProperties = {};

export function readSkeleton(table: XmlElement): Skeleton {
  const listed = table.child("tblGrid")?.children("gridCol").length ?? 0;
  let columns = 0;
  const rows = rowsOf(table).map((element): SkeletonRow => {
    const properties = element.child("trPr")?.readOnce(readRowProperties) ?? NONE;
    const start = properties.gridBefore ?? 0;
    let end = start;
    const cells = cellsOf(element).map((cell): SkeletonCell => {
      const stated = cell.child("tcPr")?.readOnce(readCellProperties) ?? NONE;
      const span = stated.span ?? 1;
      return { element: cell, properties: stated, column: (end += span) - span, span };
    });
    // Columns after the last cell count only as far as the grid has them (§17.4.14).
    columns = Math.max(columns, end, Math.min(end + (properties.gridAfter ?? 0), listed));
    const exceptions = element.child("tblPrEx")?.readOnce(readTableProperties) ?? NONE;
    return { element, properties, exceptions, cells, start, end };
  });
  if (columns > LIMITS.columns) throw tooLarge("columns");
  if (!rows.some(({ cells }) => cells.length)) throw new UnreadableTable(message("unreadable/no-cells"));
  return { element: table, properties: table.child("tblPr")?.readOnce(readTableProperties) ?? NONE, rows, columns };
}
