import { openDocx } from "../../src/ooxml/document";
import { cleanTable } from "../../src/table/clean";

/** What a table's layout rests on. A nested table is only named, since its room follows its cell. */
function layoutOf({ grid, rows }) {
  const block = ({ kind, inlines, format, mark }) => (kind === "table" ? kind : { inlines, format, mark });
  // A cell's top and bottom borders are the thickest that it touches, and only the row's thickest takes room.
  const row = ({ cells, ...own }) => ({
    ...own,
    top: Math.max(...cells.map(({ borders, covered }) => (covered ? 0 : borders.top))),
    cells: cells.map((cell) => ({
      ...cell,
      borders: [cell.borders.left, cell.borders.right],
      blocks: cell.blocks.map(block),
    })),
  });
  return [grid.join(), ...rows.map((each) => JSON.stringify(row(each)))];
}

/** Cleans every table in the model and in the file, checks that the two agree for good, and gives the model's results. */
export function expectCleaningKept(bytes, clean) {
  const file = openDocx(bytes);
  const results = file.tables.map(({ table }) => cleanTable(table, clean));
  const edits = results.flatMap(({ table, kinds }, index) =>
    kinds.length ? { path: [index], change: { widths: table.grid, clean } } : [],
  );
  const written = openDocx(file.toDocx(edits));
  for (const { path } of edits) {
    const { table } = written.table(path);
    expect(layoutOf(table)).toEqual(layoutOf(results[path[0]].table));
    expect([table.widthsAre, cleanTable(table, clean).kinds]).toEqual(["recorded", []]);
  }
  return results;
}
