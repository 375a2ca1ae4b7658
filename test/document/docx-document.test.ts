import { DocxDocument } from "../../src/document/docx-document";
import { openDocx } from "../../src/ooxml/document";
import { DocumentError } from "../../src/ooxml/errors";
import { docx, paragraph, table } from "../support/docx";

const inner = table([1000, 1000], [["x", "y"]]);
const BYTES = docx(
  table([3000, 3000], [["a", "b"]]) + paragraph() + table([4000, 2000], [[{ xml: inner + paragraph() }, "d"]]),
);
const gridOf = (document, path) => openDocx(document.bytes()).table(path).table.grid;
const sizeOf = ({ reading }) => reading.table.rows[0].cells[0].blocks[0].inlines[0].format.size;

describe("a .docx file as a document", () => {
  test("refuses what is not a .docx file", () => {
    expect(() => new DocxDocument(new TextEncoder().encode("%PDF-1.7"))).toThrow(DocumentError);
  });

  test("lists nested tables after their parents, and starts on the first table", async () => {
    const document = new DocxDocument(BYTES);
    expect(document.outline().map(({ path }) => path)).toEqual([[0], [1], [1, 0]]);
    expect((await document.all()).map(({ reading }) => reading.path)).toEqual([[0], [1]]);
    expect((await document.selected()).reading.path).toEqual([0]);
  });

  test("has no selection if it has no tables", async () => {
    expect(await new DocxDocument(docx(paragraph())).selected()).toBeNull();
  });

  test("tells listeners of a new selection until they stop listening", async () => {
    const document = new DocxDocument(BYTES);
    const listener = jest.fn();
    const stop = document.onSelectionChange(listener);
    document.select([1, 0]);
    stop();
    document.select([1]);
    expect(listener).toHaveBeenCalledTimes(1);
  });

  test("writes widths, reads them back, and restores the very bytes that were opened", async () => {
    const document = new DocxDocument(BYTES);
    const result = await document.apply(await document.selected(), { widths: [1000, 5000] });
    expect(result.snapshot.reading.table.grid).toEqual([1000, 5000]);
    expect(gridOf(document, [0])).toEqual([1000, 5000]);
    expect([document.isEdited([0]), document.isEdited([1])]).toEqual([true, false]);
    await result.restore();
    expect(document.bytes()).toEqual(BYTES);
    expect(document.revision).toBe("");
  });

  test("restores one table and keeps the later fit of another", async () => {
    const document = new DocxDocument(BYTES);
    const [first, second] = await document.all();
    const result = await document.apply(first, { widths: [1000, 5000] });
    await document.apply(second, { widths: [5000, 1000] });
    await result.restore();
    expect([gridOf(document, [0]), gridOf(document, [1])]).toEqual([
      [3000, 3000],
      [5000, 1000],
    ]);
  });

  test("applies a second compaction to the result of the first, and restores one at a time", async () => {
    const document = new DocxDocument(BYTES);
    const change = { widths: [3000, 3000], compaction: { font: { step: 1, floor: 16 } } };
    const once = await document.apply(await document.selected(), change);
    const twice = await document.apply(once.snapshot, change);
    expect(sizeOf(twice.snapshot)).toBe(18);
    expect(sizeOf((await twice.restore()).snapshot)).toBe(19);
  });

  test("won't write from a snapshot taken before the table, or the table around it, changed", async () => {
    const document = new DocxDocument(BYTES);
    document.select([1, 0]);
    const nested = await document.selected();
    const parent = (await document.all())[1];
    await document.apply(parent, { widths: [5000, 1000] });
    expect(await document.apply(parent, { widths: [2000, 4000] })).toEqual({ status: "stale" });
    expect(await document.apply(nested, { widths: [500, 1500] })).toEqual({ status: "stale" });

    const fresh = await document.reread(nested);
    expect(fresh.reading.table.room.textWidth).toBe(nested.reading.table.room.textWidth + 1000);
    await document.apply(fresh, { widths: [500, 1500] });
    expect(gridOf(document, [1, 0])).toEqual([500, 1500]);
  });

  test("drops a change that can't be written, and keeps the fits before it", async () => {
    const document = new DocxDocument(BYTES);
    const fitted = await document.apply(await document.selected(), { widths: [1000, 5000] });
    await document.apply(fitted.snapshot, { widths: [6000] });
    expect(() => document.bytes()).toThrow(/2 columns/);
    expect(gridOf(document, [0])).toEqual([1000, 5000]);
  });
});
