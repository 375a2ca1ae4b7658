// Finding tables, rows and cells, and reading and writing where their edges stand.
import { below, child, element } from "./xml";

/** Text boxes, which stand inside paragraphs, are not looked into. */
export const tablesIn = (node) => below(node, ["w:tbl"], ["w:p"]);
export const rowsOf = (table) => below(table, ["w:tr"]);
export const cellsOf = (row) => below(row, ["w:tc"]);
export const paragraphsIn = (node) => below(node, ["w:p"]);
export const everyTable = (node) => tablesIn(node).flatMap((inner) => [inner, ...everyTable(inner)]);
export const tableAt = (body, path) => path.reduce((parent, index) => parent && tablesIn(parent)[index], body);

export const total = (widths) => widths.reduce((a, b) => a + b, 0);

const count = (node, fallback) => Number(node?.attributes["w:val"] ?? fallback);
const TWIPS = { pt: 20, in: 1440, cm: 1440 / 2.54, mm: 144 / 2.54 };

function twips(node) {
  const text = node?.attributes["w:w"] ?? "0";
  return (node?.attributes["w:type"] ?? "dxa") === "dxa"
    ? Math.round(parseFloat(text) * (TWIPS[text.slice(-2)] ?? 1))
    : 0;
}

export const isFixed = (table) => child(table, "w:tblPr", "w:tblLayout")?.attributes["w:type"] === "fixed";
export const widthType = (table) => child(table, "w:tblPr", "w:tblW")?.attributes["w:type"] ?? "auto";
export const isMergedDown = (cell) => Boolean(child(cell, "w:tcPr", "w:vMerge"));
export const continuesMerge = (cell) =>
  isMergedDown(cell) && child(cell, "w:tcPr", "w:vMerge").attributes["w:val"] !== "restart";

/** The grid, and for each row its cells with the grid lines they run between. */
export function layoutOf(table) {
  const rows = rowsOf(table).map((row) => {
    const before = count(child(row, "w:trPr", "w:gridBefore"), 0);
    let line = before;
    const cells = cellsOf(row).map((cell) => {
      const from = line;
      return { cell, from, to: (line += count(child(cell, "w:tcPr", "w:gridSpan"), 1)) };
    });
    return { row, before, cells, end: line };
  });
  const grid = below(child(table, "w:tblGrid") ?? element(""), ["w:gridCol"], ["w:tblGridChange"]).map(twips);
  for (const { cell, from, to } of rows.flatMap((row) => row.cells)) {
    const share = Math.round(twips(child(cell, "w:tcPr", "w:tcW")) / (to - from)) || 1440;
    for (let column = from; column < to; column++) grid[column] ||= share;
  }
  return { rows, grid: Array.from(grid, (width) => width ?? 0) };
}

/** Each row's edges, from the table's leading edge. */
export function edgesOf({ rows, grid }) {
  return rows.map(({ before, cells }) => [before, ...cells.map(({ to }) => to)].map((to) => total(grid.slice(0, to))));
}

export function hasColumns(table) {
  const edges = edgesOf(layoutOf(table)).map(String);
  return edges.every((row) => row === edges[0]) && below(table, ["w:hMerge"], ["w:p", "w:tbl"]).length === 0;
}

/**
 * Word keeps widths by row, and derives the grid from the rows' edges. Cells in `stated` get a preferred width in
 * twips; the others keep theirs.
 */
export function writeEdges(editor, table, edges, stated = []) {
  const lines = [...new Set<number>([0, ...edges.flat()])].sort((a, b) => a - b);
  const grid = editor.put(table, ["w:tblGrid"]);
  editor.assign(grid, "children", [
    ...lines.slice(1).map((line, index) => element("w:gridCol", { "w:w": String(line - lines[index]) })),
    ...below(grid, ["w:tblGridChange"]),
  ]);
  const setCount = (owner, properties, name, value, usual) => {
    if (value === count(child(owner, properties, name), usual)) return;
    if (value === usual) editor.remove(child(owner, properties), name);
    else editor.put(owner, [properties, name], { "w:val": value });
  };
  rowsOf(table).forEach((row, r) => {
    const at = edges[r].map((edge) => lines.indexOf(edge));
    const skipped = {
      Before: [at[0], edges[r][0]],
      After: [lines.length - 1 - at.at(-1), lines.at(-1) - edges[r].at(-1)],
    };
    for (const [side, [columns, width]] of Object.entries(skipped)) {
      setCount(row, "w:trPr", `w:grid${side}`, columns, 0);
      if (child(row, "w:trPr", `w:w${side}`))
        editor.put(row, ["w:trPr", `w:w${side}`], { "w:w": width, "w:type": "dxa" });
    }
    cellsOf(row).forEach((cell, c) => {
      setCount(cell, "w:tcPr", "w:gridSpan", at[c + 1] - at[c], 1);
      const width = { "w:w": edges[r][c + 1] - edges[r][c], "w:type": "dxa" };
      if (stated.includes(cell)) editor.put(cell, ["w:tcPr", "w:tcW"], width);
    });
  });
}

/** On opening a document, Word settles every table's grid, and a fixed table's preferred widths with it. */
export function settleTables(editor, node) {
  for (const table of tablesIn(node)) {
    const layout = layoutOf(table);
    const cells = layout.rows.flatMap((row) => row.cells.map(({ cell }) => cell));
    const stated = isFixed(table) ? cells.filter((cell) => twips(child(cell, "w:tcPr", "w:tcW"))) : [];
    const scale = twips(child(table, "w:tblPr", "w:tblW")) / total(layout.grid) || 1;
    const edges = edgesOf(layout);
    // A grid that is far from the table's own width is not one that Word laid out.
    const scaled = edges.map((row) => row.map((edge) => Math.round(edge * scale)));
    const far = Math.abs(scale - 1) > 0.1;
    if (cells.length) writeEdges(editor, table, far ? scaled : edges, far ? cells : stated);
    settleTables(editor, table);
  }
}
