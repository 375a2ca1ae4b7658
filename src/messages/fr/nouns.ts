import type { Format } from "../format";

export const pageCount = (count: number, f: Format): string => f.plural(count, { one: "# page", other: "# pages" });
export const tableCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# tableau", other: "# tableaux" });
export const columnCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# colonne", other: "# colonnes" });
export const characterCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# caractère", other: "# caractères" });
