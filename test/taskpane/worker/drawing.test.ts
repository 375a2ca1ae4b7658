import { measureDocx } from "../../../src";
import { JOBS } from "../../../src/taskpane/worker/jobs";
import { docx, paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";

const MARGIN = 1440;

async function draw(xml, pages = [0, 0]) {
  const input = { subject: { kind: "file", bytes: docx(xml) } };
  return (await JOBS.preview({ path: [0], show: "now", pages }, input)).drawing;
}

const shapesOf = async (xml) => (await draw(xml)).pages[0].shapes;

describe("a drawing", () => {
  test("has the lines that the library measures", async () => {
    const xml = table([2000, 4000], proseRows(4, [5, 30]));
    const { rows } = (await measureDocx(docx(xml))).tables[0];
    const lines = rows.flatMap(({ cells }) => cells.flatMap(({ paragraphs }) => paragraphs[0].lines));
    expect((await shapesOf(xml)).texts.map(({ text }) => text.trimEnd())).toEqual(lines.map((line) => line.trimEnd()));
  });

  test("places a centred table between the margins", async () => {
    const centred = { tblPr: '<w:jc w:val="center"/><w:tblLayout w:type="fixed"/>' };
    const { columns } = await draw(table([2000, 1360], [["a", "b"]], centred));
    expect(columns.map(({ x }) => x - MARGIN)).toEqual([3000, 5000]);
  });

  test("mirrors a right-to-left table", async () => {
    const xml = paragraph(run("שלום", "<w:rtl/>"), "<w:bidi/>");
    const tblPr = '<w:bidiVisual/><w:tblLayout w:type="fixed"/>';
    const { cells, texts } = await shapesOf(table([2000, 3000], [[{ xml }, ""]], { tblPr }));
    expect(cells.map(({ x }) => x - MARGIN)).toEqual([7360, 4360]);
    expect(texts[0].x + texts[0].width - MARGIN).toBeCloseTo(9360 - 108, 0);
  });

  test("shows the text of a nested table inside its parent", async () => {
    const xml = table([1000, 1000], [["x", "y"]]) + paragraph();
    const { texts } = await shapesOf(table([2000, 3000], [["a", { xml }]]));
    expect(texts.map(({ text, x }) => [text, x - MARGIN])).toEqual([
      ["a", 108],
      ["x", 2216],
      ["y", 3216],
    ]);
  });

  test("leaves out the lines that a row of exact height hides", async () => {
    const row = { cells: ["word ".repeat(50)], trPr: '<w:trHeight w:val="480" w:hRule="exact"/>' };
    expect((await shapesOf(table([2000], [row]))).texts).toHaveLength(2);
  });

  test("writes in white on dark shading", async () => {
    const tcPr = '<w:shd w:val="clear" w:fill="102030"/>';
    const { texts, fills } = await shapesOf(table([2000, 2000], [[{ text: "dark", tcPr }, "light"]]));
    expect([fills[0].color, ...texts.map(({ color }) => color)]).toEqual(["#102030", "#ffffff", "#000000"]);
  });

  test("starts where the table stands, breaks where its page ends, and repeats its header", async () => {
    const header = { cells: ["Head"], trPr: "<w:tblHeader/>" };
    const rows = Array.from({ length: 20 }, (_, index) => [`Row ${index + 1}`]);
    // A page holds 56 lines.
    const { pages, placed } = await draw(
      paragraph(run("Text")).repeat(56 + 46) + table([3000], [header, ...rows]),
      [0, 1],
    );
    expect([placed, ...pages.map(({ number }) => number)]).toEqual([true, 2, 3]);
    expect(pages[0].top - pages[1].top).toBeCloseTo(46 * 230, -1);
    expect(pages[1].shapes.texts.slice(0, 2).map(({ text }) => text)).toEqual(["Head", "Row 10"]);
  });

  test("fills only the pages that are asked for", async () => {
    const { pages } = await draw(table([3000, 3000], proseRows(200, [10, 10])), [3, 4]);
    expect(pages.length).toBeGreaterThan(6);
    expect(pages.filter(({ shapes }) => shapes).map(({ number }) => number)).toEqual([4, 5]);
  });
});
