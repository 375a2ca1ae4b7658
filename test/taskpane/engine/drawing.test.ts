import { openDocx } from "../../../src/ooxml/document";
import { createResponder } from "../../../src/taskpane/engine/operations";
import { docx, paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";

async function draw(xml) {
  const reply = await createResponder()({ table: openDocx(docx(xml)).tables[0].table, job: { name: "preview" } });
  return reply.result.drawing;
}

describe("a drawing", () => {
  test("places a centred table in the text width, and widens its frame for one that sticks out", async () => {
    const centred = { tblPr: '<w:jc w:val="center"/><w:tblLayout w:type="fixed"/>' };
    expect((await draw(table([2000, 1360], [["a", "b"]], centred))).cells.map(({ x }) => x)).toEqual([3000, 5000]);
    expect((await draw(table([6000, 4360], [["a", "b"]], centred))).frame).toMatchObject({ x: -500, width: 10360 });
  });

  test("mirrors a right-to-left table", async () => {
    const xml = paragraph(run("שלום", "<w:rtl/>"), "<w:bidi/>");
    const tblPr = '<w:bidiVisual/><w:tblLayout w:type="fixed"/>';
    const { cells, lines } = await draw(table([2000, 3000], [[{ xml }, ""]], { tblPr }));
    expect(cells.map(({ x }) => x)).toEqual([7360, 4360]);
    expect(lines[0].x + lines[0].width).toBeCloseTo(9360 - 108, 0);
  });

  test("shows the cells and text of a nested table inside their parent", async () => {
    const xml = table([1000, 1000], [["x", "y"]]) + paragraph();
    const { objects, lines } = await draw(table([2000, 3000], [["a", { xml }]]));
    expect(objects.map(({ x }) => x)).toEqual([2108, 3108]);
    expect(lines.map(({ text }) => text)).toEqual(["a", "x", "y"]);
  });

  test("leaves out the lines that a row of exact height clips", async () => {
    const row = { cells: ["word ".repeat(50)], trPr: '<w:trHeight w:val="480" w:hRule="exact"/>' };
    expect((await draw(table([2000], [row]))).lines).toHaveLength(2);
  });

  test("holds only the first rows of a long table, but the height and pages of all of it", async () => {
    const drawing = await draw(table([3000, 3000], proseRows(1000, [10, 10])));
    expect(drawing.rowsShown).toBeLessThan(400);
    expect(drawing.cells).toHaveLength(2 * drawing.rowsShown);
    expect(drawing.height).toBeGreaterThan(2.5 * drawing.frame.height);
    expect(drawing.pages).toBeGreaterThan(2.5 * drawing.pageBreaks.length);
  });

  test("stays light when one cell is enormous", async () => {
    expect((await draw(table([600], [["word ".repeat(10_000)]]))).lines.length).toBeLessThanOrEqual(3000);
  });
});
