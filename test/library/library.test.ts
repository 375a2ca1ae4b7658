import * as library from "../../src";
import { docx, table } from "../support/docx";
import { proseRows } from "../support/prose";

const { fitDocx, measureDocx, DocumentError, FitError } = library;
const WORDY = table([3120, 3120, 3120], proseRows(5, [3, 40, 12]));
const TWO = docx(`${WORDY}<w:p/>${WORDY}`);

test("the package exports four functions and their errors", () => {
  expect(Object.keys(library).sort()).toEqual([
    "DocumentError",
    "FitError",
    "InfeasibleError",
    "fitDocx",
    "measureDocx",
    "solveAreas",
    "solveShapes",
  ]);
});

test("measureDocx gives every cell its place, its lines and heights in points", async () => {
  const rows = [
    [{ text: "one two three", vMerge: "restart" }, "a"],
    [{ vMerge: "continue" }, "b"],
  ];
  const [measured] = (await measureDocx(docx(table([1100, 2000], rows)))).tables;
  expect(measured.rows[0].cells[0].paragraphs).toEqual([{ lines: ["one two ", "three"] }]);
  expect(measured.rows[1].cells.map((cell) => cell.paragraphs)).toEqual([[{ lines: [] }], [{ lines: ["b"] }]]);
  expect(measured).toMatchObject({ height: 23, widths: [55, 100], pages: 1 });
});

test("fitDocx reports the heights and widths that measureDocx finds, and leaves its input alone", async () => {
  const input = TWO.slice();
  const { bytes, tables } = await fitDocx(input);
  const outline = async (file) =>
    (await measureDocx(file)).tables.map(({ widths, height, pages }) => ({ widths, height, pages }));
  expect(tables.map((report) => report.before)).toEqual(await outline(TWO));
  expect(tables.map((report) => report.after)).toEqual(await outline(bytes));
  expect(tables[0]).toMatchObject({ table: 1, status: "fitted", method: "exact", proven: true, gap: 0 });
  expect(input).toEqual(TWO);
});

test("tables and columns count from 1, and lengths are points or text", async () => {
  const { bytes, tables } = await fitDocx(TWO, {
    tables: [2],
    width: "6 in",
    lock: [1],
    columns: [{ column: 3, min: 100, max: "100pt" }],
  });
  expect(tables.map((report) => report.table)).toEqual([2]);
  expect((await measureDocx(bytes)).tables.map((measured) => measured.widths)).toEqual([
    [156, 156, 156],
    [156, 176, 100],
  ]);
});

test("advice comes on request, counted from 1", async () => {
  expect((await fitDocx(TWO)).tables[0].advice).toBeUndefined();
  const [cut] = (await fitDocx(TWO, { advice: true })).tables[0].advice.cuts;
  expect(cut.message).toContain(`Row ${cut.row}, column ${cut.column}:`);
  expect(cut.saves).toBe(11.5);
});

test("a table that can't meet the limits is left alone with the reason, and the others are fitted", async () => {
  const { tables } = await fitDocx(docx(`${table([2000], [["a"]])}<w:p/>${WORDY}`), { width: 450, lock: [1] });
  expect(tables).toMatchObject([
    { status: "skipped", reason: expect.stringContaining("limits") },
    { status: "fitted" },
  ]);
});

test("a document without tables is a notice, and comes back as it was", async () => {
  const empty = docx("");
  expect(await fitDocx(empty)).toEqual({
    bytes: empty,
    tables: [],
    notices: [expect.objectContaining({ code: "no-tables" })],
  });
});

test("an ArrayBuffer and a slice of a larger buffer are read alike", async () => {
  const padded = Buffer.concat([Buffer.alloc(7), TWO]).subarray(7);
  const expected = await measureDocx(TWO);
  expect(await measureDocx(padded)).toEqual(expected);
  expect(await measureDocx(TWO.slice().buffer)).toEqual(expected);
});

test.each([
  [{ tables: [3] }, "There is no table 3: the document has 2 tables."],
  [{ tables: [0] }, "counted from 1"],
  [{ tables: 1 }, "must be an array"],
  [{ lock: [0] }, "There is no column 0"],
  [{ width: "wide" }, "is not a length"],
  [{ width: -1 }, "more than zero"],
  [{ width: "2 m" }, "is not a length"],
  [{ method: "best" }, 'There is no method "best"'],
  [{ colTol: NaN }, "col_tol"],
  [{ pages: 1.5 }, "whole number"],
  [{ pages: 1, levers: ["colour"] }, 'There is no lever "colour"'],
  [{ col_tol: 2 }, 'There is no option "col_tol"'],
])("%j is refused", async (options, message) => {
  const error = await fitDocx(TWO, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FitError);
  expect(error.message).toContain(message);
});

test("what is not a Word file is refused", async () => {
  await expect(fitDocx(new TextEncoder().encode("hello"))).rejects.toBeInstanceOf(DocumentError);
  await expect(fitDocx("report.docx")).rejects.toThrow("Pass the file's bytes");
});

test("progress is reported, and a signal stops the work between tables", async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (done, total) => {
    seen.push([done, total]);
    if (done === 1) controller.abort(new Error("enough"));
  };
  await expect(fitDocx(TWO, { signal: controller.signal, onProgress })).rejects.toThrow("enough");
  expect(seen).toEqual([
    [0, 2],
    [1, 2],
  ]);
});
