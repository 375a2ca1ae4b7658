import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openDocx } from "../../../src/ooxml/document";
import { predictWidths } from "../../../src/text/autofit/predict-widths";
import { loadFonts } from "../../../src/text/fonts/library";
import { firstTable } from "../../ooxml/read";
import { paragraph, table } from "../../support/docx";
import { describeWith, SHARED } from "../../support/needs";
import { RULER } from "../build";

// A letter is 100 twips wide, a cell's margins take 216, and the text is 9,360 wide.
const words = (count) => Array(count).fill("word").join(" ");
const stated = (widths, rows) => table(widths, rows, { tblPr: "" });
/** As pandoc writes a table: a nominal grid, and no other width. */
const automatic = (rows, tblW = '<w:tblW w:w="0" w:type="auto"/>', columns = rows.at(-1).length) =>
  stated(Array(columns).fill(1980), rows)
    .replace(/<w:tcW [^>]*>/g, "")
    .replace(/<w:tblW [^>]*>/, tblW);
const predicted = (xml) => predictWidths(firstTable(xml), RULER);
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("columns hug their text where all of it fits", () => {
  expect(predicted(automatic([["No.", "A name", ""]])).grid).toEqual([516, 816, 222]);
});

test("otherwise each gets its longest word, and the rest by how much more it could use", () => {
  // Beyond their words, the last two could use 10,000 and 30,000.
  expect(predicted(automatic([["Number", words(21), words(61)]])).grid).toEqual([816, 616 + 1828, 616 + 5484]);
});

test("a wider table's spare width is shared in proportion", () => {
  expect(predicted(automatic([["a", "abcdefgh"]], '<w:tblW w:w="2664" w:type="dxa"/>')).grid).toEqual([632, 2032]);
});

test("a column with a width of its own keeps it while others can give way", () => {
  const xml = automatic([["Short", words(60)]]).replace("<w:tcPr>", '$&<w:tcW w:w="3000" w:type="dxa"/>');
  expect(predicted(xml).grid).toEqual([3000, 6360]);
});

test("a spanning cell widens its columns only by what they lack", () => {
  const under = (title) => predicted(automatic([[{ text: title, span: 2 }], ["a", "abcdefgh"]])).grid;
  expect([under("Title"), under("x".repeat(24) + " ")]).toEqual([
    [316, 1016],
    [621, 1995],
  ]);
});

test("a cell of automatic width that must not wrap keeps its line", () => {
  expect(predicted(automatic([[{ text: words(10), tcPr: "<w:noWrap/>" }, words(60)]])).grid).toEqual([5116, 4244]);
});

test("words are split only to keep the table on the page", () => {
  const [first, second] = predicted(automatic([["x".repeat(200), "x".repeat(100)]])).grid;
  expect([first + second, first > 1.9 * second]).toEqual([9360, true]);
});

test("a nested table is predicted in the room that its cell turns out to have", () => {
  const inner = automatic([["Number", words(60)]]);
  const outer = predicted(automatic([["Label", { xml: inner + paragraph() }]]));
  expect([outer.grid, outer.rows[0].cells[1].blocks[0].grid]).toEqual([
    [716, 8644],
    [816, 7612],
  ]);
});

describe("a table whose widths are stated, as by python-docx", () => {
  const holding = (text) => stated([2000, 2000], [[text, "b"]]);

  test("keeps them, with no warning, while its words fit", () => {
    const result = predicted(holding(words(30)));
    expect([result.grid, result.widthsAre, codes(result)]).toEqual([[2000, 2000], "recorded", []]);
  });

  test("gives a column the room for a longer word, and says that this is a guess", () => {
    const result = predicted(holding("x".repeat(25)));
    expect([result.grid, result.widthsAre, codes(result)]).toEqual([[2716, 1284], "predicted", ["widths-estimated"]]);
  });

  test("is left as it is once Word has saved it, or with AutoFit off", () => {
    const long = holding("x".repeat(25));
    for (const xml of [long.replace("<w:tr>", '<w:tr w:rsidR="00A1">'), table([2000, 2000], [["x".repeat(25), "b"]])]) {
      const read = firstTable(xml);
      expect(predictWidths(read, RULER)).toBe(read);
    }
  });
});

test("a nominal grid is to be mended only if a viewer that goes by it draws the table taller", () => {
  const widthsAre = (text) => predicted(automatic([["No.", text]])).widthsAre;
  expect([widthsAre(words(2)), widthsAre(words(12))]).toEqual(["predicted", "disagreeing"]);
});

test("predicting again changes nothing", () => {
  const once = predicted(automatic([["Number", words(60)]]));
  expect(predictWidths(once, RULER)).toBe(once);
});

describeWith(["shared"], "against the grids that Word saved", () => {
  test("a document's tables get Word's widths, within 2% of each table's, once Word's signs are taken out", async () => {
    const bytes = readFileSync(join(SHARED, "corpus/word-layout/calibri-asvs4.docx"));
    const parts = unzipSync(bytes);
    const unsaved = strFromU8(parts["word/document.xml"]).replace(/<w:tr [^>]*>/g, "<w:tr>");
    const { tables } = openDocx(zipSync({ ...parts, "word/document.xml": strToU8(unsaved) }, { level: 0 }));
    const saved = openDocx(bytes).tables.map(({ table }) => table);
    const fonts = await loadFonts(saved);
    const errors = tables.flatMap(({ table }, index) => {
      const { grid, widthsEstimated } = predictWidths(table, fonts);
      const total = grid.reduce((a, b) => a + b);
      return widthsEstimated ? Math.max(...grid.map((width, c) => Math.abs(width - saved[index].grid[c]) / total)) : [];
    });
    expect(errors.length).toBeGreaterThan(70);
    expect(Math.max(...errors)).toBeLessThan(0.02);
  });
});
