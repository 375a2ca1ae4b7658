// What differs between a document and its fitted copy, found without src/.
import { Package } from "../../bench/docx/package";
import { attribute, child, children, descendants, is, markup, members } from "../../bench/docx/xml";

export { Package };

/** Names of the parts, other than the main one, that were added, dropped or changed. */
export function otherPartsChanged(before: Package, after: Package): string[] {
  const same = (name) =>
    before.files[name] && after.files[name] && !Buffer.compare(before.files[name], after.files[name]);
  return Object.keys({ ...before.files, ...after.files }).filter((name) => name !== before.mainName && !same(name));
}

/** The table that a fit is meant for: the one inside, if this has one cell that holds one table. */
export function unwrapped(table) {
  const cells = members(table, "tr").flatMap((row) => members(row, "tc"));
  const inside = cells.length === 1 ? members(cells[0], "tbl") : [];
  return inside.length === 1 ? unwrapped(inside[0]) : table;
}

function widthMarkup(table) {
  const rows = members(table, "tr");
  return [
    ...children(child(table, "tblPr"), "tblW", "tblLayout"),
    ...children(child(table, "tblGrid"), "gridCol"),
    ...rows.flatMap((row) => children(child(row, "tblPrEx"), "tblW", "tblLayout")),
    ...rows.flatMap((row) => children(child(row, "trPr"), "wBefore", "wAfter")),
    ...rows.flatMap((row) => members(row, "tc")).flatMap((cell) => children(child(cell, "tcPr"), "tcW", "noWrap")),
  ];
}

/** Cell margins, paragraph spacing, font sizes and what keeps rows together, but not what a tracked change remembers. */
function compactionMarkup(table) {
  const holders = {
    tblCellMar: "tblPr",
    tcMar: "tcPr",
    spacing: "pPr",
    sz: "rPr",
    szCs: "rPr",
    keepNext: "pPr",
    cantSplit: "trPr",
  };
  return Object.entries(holders).flatMap(([name, holder]) =>
    descendants(table, name).filter(({ parent }) => is(parent, holder) && !parent.parent.name.endsWith("Change")),
  );
}

/** Empty paragraphs, row heights that are not exact, and where cells stand on the grid. */
function cleanedMarkup(table, text: string) {
  const rows = members(table, "tr");
  const cells = rows.flatMap((row) => members(row, "tc"));
  const holdsNothing = (element) =>
    is(element, "p", "r")
      ? children(element).every(holdsNothing)
      : is(element, "t")
        ? /^<[^>]*>(<[^>]*>)?$/.test(text.slice(element.start, element.end))
        : is(element, "pPr", "rPr", "proofErr", "lastRenderedPageBreak") &&
          !/:(author|id)=|sectPr/.test(text.slice(element.start, element.end));
  return [
    ...cells.flatMap((cell) => children(cell, "p").filter(holdsNothing)),
    ...cells.flatMap((cell) => children(child(cell, "tcPr"), "gridSpan")),
    ...rows
      .flatMap((row) => children(child(row, "trPr"), "trHeight", "gridBefore", "gridAfter"))
      .filter((element) => attribute(element, "hRule") !== "exact"),
  ];
}

const HOLDERS = ["tblPr", "tblGrid", "trPr", "tcPr", "pPr", "rPr"];

/**
 * The main part's source text without what a fit may change in the given top-level tables. Property elements that
 * are then empty go too, since a fit may have had to add them.
 */
export function allThatMustStay(
  source: Package,
  tables: number[],
  { compacted = false, cleaned = false } = {},
): string {
  const { main } = source;
  const fitted = source.tables.filter((_, index) => tables.includes(index));
  const free = new Set(
    fitted.flatMap((table) => [
      // A nested table whose width follows its cell's is given its present width in twips.
      ...[table, ...descendants(table, "tbl")].flatMap(widthMarkup),
      ...(cleaned ? cleanedMarkup(unwrapped(table), main.text) : []),
      ...(compacted ? compactionMarkup(table) : []),
    ]),
  );
  const vanishes = (element) => free.has(element) || (is(element, ...HOLDERS) && children(element).every(vanishes));
  let text = "";
  let from = 0;
  for (const table of fitted) {
    text += main.text.slice(from, table.start) + markup(main, table, (element) => (vanishes(element) ? "" : undefined));
    from = table.end;
  }
  // The writer signs each grid with a space.
  return (text + main.text.slice(from)).replace(/\s+(<\/(\w+:)?tblGrid>)/g, "$1");
}

/** Where two long texts first differ, short enough to read; nothing if they are the same. */
export function firstDifference(before: string, after: string) {
  if (before === after) return undefined;
  let at = 0;
  while (before[at] === after[at]) at++;
  const around = (text) => text.slice(Math.max(0, at - 150), at + 150);
  return { before: around(before), after: around(after) };
}

/** Desktop Word follows the cells' widths and the web follows the grid, so all must say the same as `widths` (twips). */
export function widthsThatDisagree(table, widths: number[]): string[] {
  const wrong = [];
  const check = (what, element, from, to) => {
    const wanted = widths.slice(from, to).reduce((a, b) => a + b, 0);
    const [value, type = "dxa"] = [attribute(element, "w") ?? "nothing", attribute(element, "type")];
    const twips = value.endsWith("pt") ? Math.round(parseFloat(value) * 20) : Number(value);
    if (type !== "dxa" || twips !== wanted) wrong.push(`${what} is ${value} ${type}, not ${wanted}`);
  };
  const grid = children(child(table, "tblGrid"), "gridCol");
  if (grid.length !== widths.length) wrong.push(`the grid has ${grid.length} columns, not ${widths.length}`);
  grid.forEach((column, index) => check(`grid column ${index}`, column, index, index + 1));
  check("the table", child(table, "tblPr", "tblW"), 0, widths.length);
  members(table, "tr").forEach((row, index) => {
    const count = (name) => Number(attribute(child(row, "trPr", name)) ?? 0);
    let column = count("gridBefore");
    if (column > 0) check(`the gap before row ${index}`, child(row, "trPr", "wBefore"), 0, column);
    for (const cell of members(row, "tc")) {
      const span = Number(attribute(child(cell, "tcPr", "gridSpan")) ?? 1);
      check(`row ${index}, column ${column}`, child(cell, "tcPr", "tcW"), column, (column += span));
    }
    const after = count("gridAfter");
    if (after > 0) check(`the gap after row ${index}`, child(row, "trPr", "wAfter"), column, column + after);
  });
  return wrong;
}
