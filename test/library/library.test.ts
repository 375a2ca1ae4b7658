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

test("every entry for a column applies", async () => {
  const columns = [
    { column: 1, min: 120 },
    { column: 1, max: 130 },
    { column: 1, min: 50 },
  ];
  const [width] = (await fitDocx(TWO, { columns })).tables[0].after.widths;
  expect(width).toBeGreaterThanOrEqual(120);
  expect(width).toBeLessThanOrEqual(130);
});

test.each([[[1, 3]], [[[1, 3]]]])("equal: %j gives those columns one width", async (equal) => {
  const { widths } = (await fitDocx(TWO, { equal })).tables[0].after;
  expect([widths[0], widths[1] > 156]).toEqual([widths[2], true]);
});

test("a percentage is of the text width", async () => {
  const { widths } = (await fitDocx(TWO, { width: "75%" })).tables[0].after;
  expect(widths.reduce((a, b) => a + b)).toBeCloseTo(0.75 * 468);
});

test("totals are the whole document's, as measureDocx finds them before and after", async () => {
  const long = docx(`${table([3120, 3120, 3120], proseRows(12, [3, 40, 6]))}<w:p/>${WORDY}`);
  const size = async (file) => {
    const { pages, tables } = await measureDocx(file);
    return { pages, height: expect.closeTo(tables[0].height + tables[1].height) };
  };
  const { bytes, totals } = await fitDocx(long, { tables: [1] });
  expect(totals).toMatchObject({
    tables: { shorter: 1, unchanged: 0 },
    before: await size(long),
    after: await size(bytes),
  });
  expect(totals.after.pages).toBeLessThan(totals.before.pages);
});

test("measureDocx places each table on its pages, in points from the paper's top", async () => {
  const newPage = "<w:p><w:pPr><w:pageBreakBefore/></w:pPr></w:p>";
  const { pages, pagesSure, tables } = await measureDocx(docx(WORDY + newPage + WORDY));
  expect([pages, pagesSure]).toEqual([2, true]);
  expect(tables.map(({ place }) => place)).toEqual([
    { firstPage: 1, top: 72, lastPage: 1, bottom: 72 + tables[0].height },
    { firstPage: 2, top: 83.5, lastPage: 2, bottom: 83.5 + tables[1].height },
  ]);
});

test("a bad font file gets a notice, and the fit goes on", async () => {
  const { tables, notices } = await fitDocx(TWO, { fonts: [{ name: "bad.ttf", bytes: new Uint8Array(40) }] });
  expect(tables[0].status).toBe("fitted");
  expect([...notices, ...tables[0].warnings].map(({ message }) => message)).toEqual([
    expect.stringContaining("bad.ttf"),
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
    totals: expect.objectContaining({ before: { height: 0, pages: 1 }, after: { height: 0, pages: 1 } }),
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
  [{ tables: [0] }, "There is no table 0"],
  [{ tables: 1 }, "must be an array"],
  [{ lock: [0] }, "There is no column 0"],
  [{ width: "wide" }, '"wide" is not'],
  [{ width: -1 }, "more than zero"],
  [{ width: "2 m" }, "is not a length"],
  [{ method: "best" }, 'There is no method "best"'],
  [{ colTol: NaN }, "col_tol"],
  [{ pages: 1.5 }, "whole number"],
  [{ pages: 1, levers: ["colour"] }, 'There is no lever "colour"'],
  [{ columns: [{ column: 1, minimum: 50 }] }, 'has no key "minimum"'],
  [{ columns: [2] }, "must be an object"],
  [{ equal: [0, 1] }, "There is no column 0"],
  [{ clean: ["everything"] }, "everything"],
  [{ documentPages: 0 }, "whole number"],
  [{ fonts: [7] }, 'The option "fonts" must be'],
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
