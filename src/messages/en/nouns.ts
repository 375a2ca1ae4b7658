// Counted nouns that several subjects use.
import type { Format } from "../format";

export const pageCount = (count: number, f: Format): string => f.plural(count, { one: "# page", other: "# pages" });
export const tableCount = (count: number, f: Format): string => f.plural(count, { one: "# table", other: "# tables" });
export const rowCount = (count: number, f: Format): string => f.plural(count, { one: "# row", other: "# rows" });
export const columnCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# column", other: "# columns" });

/** "column 2", "columns 2 and 4". */
export const columnList = (columns: number[], f: Format): string =>
  `${f.plural(columns.length, { one: "column", other: "columns" })} ${f.list(columns)}`;
