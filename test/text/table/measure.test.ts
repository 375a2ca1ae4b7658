import { layoutTable, rowHeights, tableHeight } from "../../../src/text/table/layout";
import { measureTable } from "../../../src/text/table/measure-table";
import { cell, label, laidOut, measureCell, paragraph, picture, RULER, table, text } from "../build";

const measure = (...args) => measureTable(table(...args), RULER);
const heights = (grid, rows, options?) => rowHeights(measure(grid, rows, options), grid);
const height = (grid, rows, options?) => tableHeight(measure(grid, rows, options), grid);
const covered = cell("", { covered: true });
const sized = (rule, value, cells) => ({ cells, height: { rule, value } });

describe("a cell's frame", () => {
  const borders = { top: 10, right: 40, bottom: 10, left: 40 };

  test("takes the margin on each side, or half the border if that is more", () => {
    expect(measureCell(cell("a", { margins: { left: 108, right: 5 }, borders })).inset).toBe(128);
  });

  test("takes the row's largest top and bottom margins", () => {
    expect(heights([500, 500], [["a\nb", cell("c", { margins: { top: 30, bottom: 20 } })]])).toEqual([450]);
  });

  test("counts a border between rows once, and the last one with the table", () => {
    const rows = [[cell("a", { borders })], [cell("b", { borders })]];
    expect(heights([500], rows)).toEqual([210, 210]);
    expect(height([500], rows)).toBe(430);
  });

  test("has a border that only the row above asks for within its top margin", () => {
    const borrowing = (top) => [cell("a", { margins: { top }, borders: { top: 20 }, borderColours: {} })];
    expect(heights([500], [borrowing(100), borrowing(5)])).toEqual([300, 220]);
  });

  test("does not add one cell's top border to another's margin", () => {
    const row = [cell("a", { borders: { top: 15 } }), cell("b", { margins: { top: 100 } })];
    expect(heights([500, 500], [row])).toEqual([300]);
  });

  test("leaves room for the top border of a cell that continues a merge", () => {
    const rows = [
      [cell("a", { rowSpan: 2 }), "b"],
      [cell("", { covered: true, borders: { top: 30 } }), "c"],
    ];
    expect(heights([500, 500], rows)).toEqual([200, 230]);
  });

  test("has twice the cell spacing between cells and around them", () => {
    const spaced = measure([500, 500, 500], [["a", "b", "c"]], { cellSpacing: 20 });
    expect(spaced.cells.map(({ inset }) => inset)).toEqual([60, 40, 60]);
    expect(tableHeight(spaced, [500, 500, 500])).toBe(280);
  });
});

describe("row heights", () => {
  test("a row is as tall as its tallest cell, at the width of all the columns that each spans", () => {
    expect(
      heights(
        [300, 400, 300],
        [
          [cell("aaa bbb", { columnSpan: 2 }), "c"],
          ["aaa bbb", "b", "c"],
        ],
      ),
    ).toEqual([200, 400]);
  });

  test("a least height is for the text, with margins and border besides", () => {
    const framed = cell("a", { margins: { top: 30, bottom: 20 }, borders: { top: 10 } });
    expect(heights([500], [sized("atLeast", 500, [framed]), sized("atLeast", 100, [framed])])).toEqual([560, 260]);
  });

  test("an exact height clips its cells", () => {
    expect(heights([500], [sized("exact", 300, ["a\nb\nc"])])).toEqual([300]);
  });

  test("an exact height holds the top margin and border, but not the bottom margin", () => {
    const framed = cell("a", { margins: { top: 30, bottom: 20 }, borders: { top: 10 } });
    expect(heights([500], [sized("exact", 300, [framed])])).toEqual([320]);
  });

  test("a deleted row takes no room", () => {
    expect(heights([500], [{ cells: ["a"], absent: true }, ["b"]])).toEqual([0, 200]);
  });

  test("a merged cell makes the last of its rows taller, or the last that is not exact", () => {
    const tall = cell("a\nb\nc\nd", { rowSpan: 2 });
    expect(
      heights(
        [500, 500],
        [
          [tall, "x"],
          [covered, "y"],
        ],
      ),
    ).toEqual([200, 600]);
    expect(heights([500, 500], [[tall, "x"], sized("exact", 300, [covered, "y"])])).toEqual([500, 300]);
  });

  test("overlapping merges share what is added", () => {
    const tall = cell("a\nb\nc", { rowSpan: 2 });
    expect(
      heights(
        [500, 500],
        [
          [tall, "x"],
          [covered, tall],
          ["y", covered],
        ],
      ),
    ).toEqual([200, 400, 200]);
  });

  test("other heights can stand in for the cells' own", () => {
    expect(tableHeight(measure([500], [["a"], ["b"]]), [500], ({ row }) => 1000 * (row + 1))).toBe(3000);
  });
});

describe("what a cell tells the planner", () => {
  test("each word's width, with indents and margins, ascending and without repeats", () => {
    const indented = paragraph("aaa b ccc dd", { indent: { start: 10, end: 5 } });
    expect(measureCell(cell(indented, { margins: { left: 1 } })).wordWidths).toEqual([116, 216, 316]);
  });

  test("a number with hyphens is a word, as are its parts", () => {
    expect(measureCell("2024-01 well-being").wordWidths).toEqual([200, 500, 700]);
  });

  test("pictures and nested tables are words, and East Asian text is not one word", () => {
    expect(
      measureCell([paragraph([picture(700, 10)]), table([400, 500], [["a", "b"]]), "日本語の文書"]).wordWidths,
    ).toEqual([200, 700, 900]);
  });

  test("a no-wrap cell is one word under AutoFit only", () => {
    const unbroken = cell("aa bb", { noWrap: true });
    expect(measureCell(unbroken, { autoFit: true }).wordWidths).toEqual([200, 500]);
    expect(measureCell(unbroken).wordWidths).toEqual([200]);
  });

  test("white space is blank, but a list label is not", () => {
    expect(measureCell([" \t", "", "\u00a0"])).toMatchObject({ blank: true, wordWidths: [] });
    expect(measureCell(paragraph("", { label: label("1.") })).blank).toBe(false);
  });

  test("the unwrapped width is that of the longest line", () => {
    expect(measureCell(["aa bb\ncc dd ee  ", "f"]).unwrappedWidth).toBe(800);
  });

  test("its area is in its own average characters", () => {
    const mixed = paragraph(["aa", ...text("bb", { scale: 2 })], { indent: { start: 70 } });
    expect(measureCell(mixed).area).toEqual({ characters: 4, characterWidth: 150, lineHeight: 200, indent: 70 });
  });

  test("it is in doubt as far as justified spaces shrink, and italics and squeezed lines need leeway", () => {
    expect(measureCell("aa bb")).toMatchObject({ doubt: 0, leeway: 0 });
    expect(measureCell(paragraph("aa bb", { alignment: "justify" })).doubt).toBeCloseTo(25 / 500);
    expect(measureCell(paragraph(text("aa", { italic: true }))).leeway).toBe(17);
    const compressing = { settings: { characterSpacingControl: "compressPunctuation" } };
    expect(measureCell(paragraph("日本。", { alignment: "justify" }), compressing).leeway).toBe(300);
  });

  test("vertical text is one line tall at any width, and needs width for its lines", () => {
    const turned = measureCell(cell(["aaaa bb", "c"], { vertical: true }));
    expect(turned.shapes(100, 5000)).toEqual([[100, 200]]);
    expect(turned).toMatchObject({ wordWidths: [], unwrappedWidth: 400 });
  });
});

describe("layout", () => {
  test("places cells, and lines within their margins", () => {
    const padded = cell("aa bb", { margins: { left: 50, top: 10 } });
    const layout = layoutTable(
      measure(
        [300, 400],
        [
          ["x", "y"],
          ["z", padded],
        ],
      ),
      [300, 400],
    );
    expect(layout).toMatchObject({ height: 610, rowHeights: [200, 410] });
    expect(layout.cells[3]).toMatchObject({ row: 1, index: 1, x: 300, y: 200, width: 400, height: 410 });
    expect(layout.cells[3].blocks[0].lines).toMatchObject([
      { text: "aa ", x: 50, y: 10, width: 200 },
      { text: "bb", x: 50, y: 210 },
    ]);
  });

  test.each([
    [{ alignment: "center" }, 400],
    [{ alignment: "end" }, 800],
    [{ rightToLeft: true, indent: { start: 100 } }, 700],
  ])("puts a line with %j at %i", (format, x) => expect(laidOut(paragraph("aa", format), 1000)[0].x).toBe(x));

  test("stretches justified lines but the last", () => {
    expect(laidOut(paragraph("a b ccc", { alignment: "justify" }), 450).map(({ width }) => width)).toEqual([450, 300]);
  });

  test("gives each line the format of most of it", () => {
    expect(laidOut(paragraph(["a", ...text("bbb", { bold: true })]), 1000)[0].format.bold).toBe(true);
  });

  test("has an entry for every block, nested tables included", () => {
    const blocks = [paragraph("a", { markAbsent: true }), "b", table([300], [["c"]]), ""];
    expect(layoutTable(measure([500], [[blocks]]), [500]).cells[0].blocks).toMatchObject([
      { lines: [] },
      { lines: [{ text: "ab" }] },
      { kind: "table", y: 200, layout: { height: 200 } },
      { lines: [] },
    ]);
  });

  test("wraps vertical text in the height of its row", () => {
    const layout = layoutTable(measure([900], [sized("atLeast", 500, [cell("aa bb cc", { vertical: true })])]), [900]);
    expect(layout.cells[0].blocks[0].lines.map((line) => line.text)).toEqual(["aa bb ", "cc"]);
  });
});
