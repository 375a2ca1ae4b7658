import type { Format } from "../format";

export const pageCount = (count: number, f: Format): string => f.plural(count, { one: "# página", other: "# páginas" });
export const tableCount = (count: number, f: Format): string => f.plural(count, { one: "# tabla", other: "# tablas" });
export const columnCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# columna", other: "# columnas" });
export const characterCount = (count: number, f: Format): string =>
  f.plural(count, { one: "# carácter", other: "# caracteres" });
