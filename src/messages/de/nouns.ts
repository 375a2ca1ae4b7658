import type { Format } from "../format";

export const pageCount = (count: number, f: Format): string => f.plural(count, { one: "# Seite", other: "# Seiten" });
export const tableCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# Tabelle", other: "# Tabellen" });
export const columnCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# Spalte", other: "# Spalten" });
