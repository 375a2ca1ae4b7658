import { DocxDocument } from "../../src/document/docx-document";
import { say } from "../../src/messages/say";
import { DocumentError } from "../../src/ooxml/errors";
import { docx, paragraph, table } from "../support/docx";

const BYTES = docx(
  Array(3)
    .fill(table([3000, 3000], [["a", "b"]]))
    .join(paragraph()),
);
const edit = (serial, index, change, batch = serial) => ({ serial, batch, path: [index], change });
const grids = ({ file }) => file.tables.map(({ table }) => table.grid[0]);

describe("a file with edits", () => {
  test("refuses what is not a .docx file", () => {
    expect(() => new DocxDocument(new TextEncoder().encode("%PDF-1.7"))).toThrow(DocumentError);
  });

  test("has any of its edits without the others, and with none is the very bytes that were opened", async () => {
    const document = new DocxDocument(BYTES);
    const edits = [edit(1, 0, { widths: [1000, 5000] }), edit(2, 1, { widths: [5000, 1000] })];
    expect(grids(await document.version(edits))).toEqual([1000, 5000, 3000]);
    expect(grids(await document.version(edits.slice(1)))).toEqual([3000, 5000, 3000]);
    expect((await document.version([])).bytes).toBe(BYTES);
  });

  test("applies a second compaction to the result of the first", async () => {
    const change = { widths: [3000, 3000], compaction: { font: { step: 1, floor: 16 } } };
    const { file } = await new DocxDocument(BYTES).version([edit(1, 0, change), edit(2, 0, change)]);
    expect(file.tables[0].table.rows[0].cells[0].blocks[0].inlines[0].format.size).toBe(18);
  });

  test("refuses only the edit that can't be written", async () => {
    const added = [[1000, 5000], [6000], [2000, 4000]].map((widths, index) => edit(index + 1, index, { widths }, 1));
    const refused = await new DocxDocument(BYTES).refusals([], added);
    expect([...refused.keys()]).toEqual([2]);
    expect(say(refused.get(2))).toMatch(/2 columns/);
  });
});
