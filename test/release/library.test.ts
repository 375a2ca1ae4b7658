// Pins the library of release 0.1.0: its exports, options, results and error classes.
import {
  DocumentError,
  FitError,
  InfeasibleError,
  fitDocx,
  measureDocx,
  solveAreas,
  solveShapes,
} from "../../src/index";
import { WORDY, wordyTable } from "../cli/harness";
import { docx, table } from "../support/docx";
import { FULL_REPORT, NUMBER, TEXT } from "./reports";

test("fitDocx returns the fitted file, a full report and notices", async () => {
  const onProgress = jest.fn();
  const options = { tables: [1], width: "page", pages: 1, minFont: 8, levers: ["margins", "spacing", "font"] };
  const result = await fitDocx(WORDY, { ...options, advice: true, budget: 2e8, onProgress });
  expect(result).toMatchObject({ tables: [FULL_REPORT], notices: [] });
  const { before, after } = result.tables[0];
  expect(after.height).toBeLessThan(before.height);
  expect((await measureDocx(result.bytes)).tables[0].widths).toEqual(after.widths);
  expect(onProgress.mock.calls.map((call) => call.slice(0, 2))).toEqual([
    [0, 1],
    [1, 1],
  ]);
});

test("fitDocx takes the area method, locks and limits", async () => {
  const columns = [{ column: 2, min: "1 in", max: 100 }];
  const [report] = (await fitDocx(WORDY, { method: "area", colTol: 3, lock: [1], columns })).tables;
  expect([report.method, report.after.widths[0]]).toEqual(["area", 156]);
  expect(report.after.widths[1]).toBeLessThanOrEqual(100);
});

test("fitDocx rejects with a signal's reason, and with a FitError for a wrong option", async () => {
  await expect(fitDocx(WORDY, { signal: AbortSignal.abort("Stop") })).rejects.toBe("Stop");
  await expect(fitDocx(WORDY, { tables: [2] })).rejects.toBeInstanceOf(FitError);
  await expect(fitDocx(WORDY, { misspelt: true })).rejects.toBeInstanceOf(FitError);
});

test("measureDocx takes an ArrayBuffer, and gives lines and lengths in points", async () => {
  const { tables } = await measureDocx(new Uint8Array(docx(table([2000], [["One"]]))).buffer);
  const rows = [{ height: NUMBER, cells: [{ paragraphs: [{ lines: ["One"] }] }] }];
  expect(tables).toMatchObject([{ height: NUMBER, widths: [100], pages: 1, warnings: [], rows }]);
});

test("a table that can't be understood has a problem, and is skipped with a reason", async () => {
  const bytes = docx(`${table([2000], [])}<w:p/>${wordyTable()}`);
  expect((await measureDocx(bytes)).tables[0]).toMatchObject({ problem: TEXT, rows: [], height: 0 });
  expect((await fitDocx(bytes)).tables).toMatchObject([
    { table: 1, status: "skipped", reason: TEXT, warnings: [] },
    { table: 2, status: "fitted" },
  ]);
});

test("solveShapes solves the documented example, and names the bound that can't be met", () => {
  const cell = (column, ...shapes) => ({ row: 0, column, rowSpan: 1, columnSpan: 1, shapes });
  const problem = {
    width: 100,
    columns: 2,
    rows: 1,
    cells: [cell(0, [20, 4], [40, 2], [80, 1]), cell(1, [30, 3], [50, 2])],
  };
  expect(solveShapes(problem)).toMatchObject({
    widths: [40, 50],
    heights: [2],
    height: 2,
    lowerBound: 2,
    proven: true,
    gap: 0,
    work: NUMBER,
    cancelled: false,
  });
  expect(() => solveShapes({ ...problem, width: 10 })).toThrow(InfeasibleError);
  expect(() => solveShapes({ ...problem, maxWidths: [null, 5] })).toThrow(
    expect.objectContaining({ bound: "maxWidths", index: 1 }),
  );
});

test("solveAreas solves the documented example", () => {
  const near = (value) => expect.closeTo(value, 1);
  const three = [NUMBER, NUMBER, NUMBER];
  expect(
    solveAreas({
      areas: [
        [92, 266, 47],
        [70, 45, 157],
        [35, 21, 58],
      ],
      width: 60,
      colTol: 6,
    }),
  ).toMatchObject({
    widths: [13.15, 25.71, 21.14].map(near),
    heights: three,
    height: near(28.76),
    lowerBound: near(28.76),
    duals: { width: near(-0.685), cells: [three, three, three] },
  });
});

test.each([
  ["FitError", new FitError("Why."), {}],
  ["DocumentError", new DocumentError("damaged", "Why."), { code: "damaged" }],
  ["InfeasibleError", new InfeasibleError("Why.", "minWidths", 2), { bound: "minWidths", index: 2 }],
])("%s keeps its constructor and fields", (name, error, fields) => {
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name, message: "Why.", ...fields });
});
