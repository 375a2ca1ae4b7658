// Writes a peer's column widths into a table.
import { openPackage, zip } from "./package";
import { attribute, child, children, markup, members, tag, type Element } from "./xml";

/** `widths` are in twips, one for each grid column. The result is for LibreOffice, and may not be in schema order. */
export function withWidths(docx: Uint8Array, index: number, widths: number[]): Uint8Array {
  const source = openPackage(docx);
  const { main, mainName } = source;
  const table = source.tables[index];
  const replaced = new Map<Element | undefined, string>();
  const width = (name: string, from: number, count: number): string =>
    tag(table, name, { w: widths.slice(from, from + count).reduce((a, b) => a + b, 0), type: "dxa" });

  const fixed = tag(table, "tblLayout", { type: "fixed" });
  replaced.set(child(table, "tblPr", "tblLayout"), "");
  replaced.set(child(table, "tblPr", "tblW"), width("tblW", 0, widths.length) + fixed);
  const columns = children(child(table, "tblGrid"), "gridCol");
  if (columns.length !== widths.length)
    throw new Error(`The grid has ${columns.length} columns, not ${widths.length}.`);
  columns.forEach((column, at) => replaced.set(column, tag(table, "gridCol", { w: widths[at] })));
  for (const row of members(table, "tr")) {
    let column = Number(attribute(child(row, "trPr", "gridBefore")) ?? 0);
    replaced.set(child(row, "trPr", "wBefore"), width("wBefore", 0, column));
    for (const cell of members(row, "tc")) {
      const span = Number(attribute(child(cell, "tcPr", "gridSpan")) ?? 1);
      replaced.set(child(cell, "tcPr", "tcW"), width("tcW", column, span));
      column += span;
    }
    replaced.set(child(row, "trPr", "wAfter"), width("wAfter", column, widths.length));
  }
  const written = markup(main, table, (element) => replaced.get(element));
  return zip({ ...source.files, [mainName]: main.text.slice(0, table.start) + written + main.text.slice(table.end) });
}
