import { readFileSync } from "node:fs";
import { join } from "node:path";
import { localUnit, reportLines } from "../../src/cli/report";
import { fitDocx } from "../../src/index";
import { docx, table } from "../support/docx";
import { ROOT } from "../support/needs";
import { folderWith, posixTest, WORDY, wordyTable } from "./harness";

const SAMPLE = readFileSync(join(ROOT, "assets/sample.docx"));
const TOTALS = {
  tables: { shorter: 1, unchanged: 0, taller: 0, skipped: 1 },
  before: { height: 1080, pages: 3 },
  after: { height: 684, pages: 2 },
  pagesSure: true,
};
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

describe("the report for people", () => {
  test("gives a ragged table's widths as a reader sees them", async () => {
    const rows = [
      ["Name", { text: "What it is for", span: 2 }],
      [{ text: "Key", span: 2 }, "Opens the door"],
      ["Lamp", { text: "Lights the room", span: 2 }],
    ];
    const result = await fitDocx(docx(table([2880, 40, 4280], rows)));
    expect(result.tables[0]).toMatchObject({ columns: 2, before: { widths: [144, 2, 214], columnWidths: [144, 216] } });
    const lines = reportLines({ input: "a.docx", status: "unchanged", output: null, ...result }, "in");
    expect(lines[2]).toMatch(/5 in wide: 2 \+ 3$/);
  });

  test("sets before over after, with the gap, the goal, the warnings and the three cheapest cuts", () => {
    const fitted = {
      table: 1,
      status: "fitted",
      rows: 9,
      columns: 2,
      method: "exact",
      gap: 0.0123,
      before: { widths: [234, 234], height: 1080, pages: 2 },
      after: { widths: [72, 396], height: 684, pages: 2 },
      shortestSaves: 72,
      cleaned: ["Something removed."],
      goal: { pages: 1, reached: false, message: "Missed.", changes: [], excess: 36, remedies: ["A remedy."] },
      warnings: [
        { code: "brought-inside", message: "A note." },
        { code: "some-warning", message: "A warning." },
      ],
      advice: {
        causes: [{ message: "A cause." }],
        cuts: ["First", "Second", "Third", "Fourth"].map((message) => ({ message })),
        nextWidth: { width: 486, height: 666 },
        landscape: { width: 648, height: 432 },
      },
    };
    const skipped = { table: 2, status: "skipped", reason: "A reason.", warnings: [] };
    const file = {
      input: "a.docx",
      status: "fitted",
      output: "b.docx",
      tables: [fitted, skipped],
      totals: TOTALS,
      notices: [],
    };
    expect(reportLines(file, "in")).toEqual([
      "a.docx",
      "  Table 1 (9 rows, 2 columns): 5.5 in shorter",
      "    Before    15 in tall, 2 pages, 6.5 in wide: 3.25 + 3.25",
      "    After    9.5 in tall, 2 pages, 6.5 in wide:    1 +  5.5",
      "    Search   Stopped at its budget, within 1.3% of the shortest.",
      "    Cleaned  Something removed.",
      "    Goal     Missed.",
      "             A remedy.",
      "    Note     A note.",
      "    Warning  A warning.",
      "    Advice   A cause.",
      "             --shortest would save 1 in more, at the cost of looks",
      "             First",
      "             Second",
      "             Third",
      "             A width of 6.75 in would save 0.25 in",
      "             In landscape it would be 6 in tall",
      "  Table 2 was left alone: A reason.",
      "  Wrote b.docx",
      "  2 tables: 1 shorter, 0 unchanged, 0 taller, 1 left alone. Height saved: 5.5 in. Pages: 3 → 2.",
    ]);
  });

  test("prints a warning that several tables share once, and says when the pages are not sure", () => {
    const warnings = [{ code: "font-estimated", message: "Shared." }];
    const tables = [1, 2, 3, 5].map((table) => ({ table, status: "skipped", reason: "A reason.", warnings }));
    const file = { input: "a.docx", output: null, tables, totals: { ...TOTALS, pagesSure: false }, notices: [] };
    const lines = reportLines(file, "cm");
    expect(lines.filter((line) => line.includes("Shared."))).toEqual(["  Warning  Tables 1–3 and 5: Shared."]);
    expect(lines.at(-1)).toContain("Pages: 3 → 2 (an estimate");
  });

  test("uses the locale's unit unless --units names another", async () => {
    expect(localUnit({ LANG: "en_US.UTF-8" })).toBe("in");
    expect(localUnit({ LANG: "en_US.UTF-8", LC_MEASUREMENT: "de_DE" })).toBe("cm");
    expect((await folderWith({ "a.docx": WORDY }).fit("./a.docx", "--units", "mm")).stdout).toMatch(/\d mm shorter/);
  });
});

test("--document-pages exits with 0 when the document gets there, and with 3 when it can't", async () => {
  const { fit } = folderWith({ "a.docx": docx(wordyTable(12)), "b.docx": docx(wordyTable(90)) });
  const outcome = async (name) => {
    const { status, stdout } = await fit(name, "--document-pages", "1", "--json");
    const { goal, totals } = JSON.parse(stdout).files[0];
    return [status, goal.reached, totals.after.pages === 1];
  };
  expect([await outcome("./a.docx"), await outcome("./b.docx")]).toEqual([
    [0, true, true],
    [3, false, false],
  ]);
});

test("--json has the library's whole report for each file, and the failures too", async () => {
  const long = docx(wordyTable(12));
  const { status, stdout } = await folderWith({ "a.docx": long }).fit("./a.docx", "./b.docx", "--json");
  const { tables, totals } = await fitDocx(long, { advice: true });
  const name = (end) => expect.stringContaining(end);
  expect(tables[0].advice.cuts.length).toBeGreaterThan(3);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files).toEqual([
    { input: name("a.docx"), status: "fitted", output: name("a.fitted.docx"), tables, totals, notices: [] },
    {
      input: name("b.docx"),
      status: "failed",
      output: null,
      tables: [],
      notices: [],
      error: { code: "cannot-read", message: "Can't read it: there is no such file or folder." },
    },
  ]);
});

describe("the sample document", () => {
  const fitSample = (...args) => folderWith({ "a.docx": SAMPLE }).fit("./a.docx", "--no-advice", ...args);

  test("has a first table that goes from two pages to one, and a blank column that keeps its width", async () => {
    const [plan, , checklist] = JSON.parse((await fitSample("--json")).stdout).files[0].tables;
    expect([plan.before.pages, plan.after.pages]).toEqual([2, 1]);
    expect([checklist.status, checklist.after.widths[2]]).toEqual(["fitted", checklist.before.widths[2]]);
  });

  test("has a last table that reaches one page with the levers", async () => {
    const { status, stdout } = await fitSample("--table", "5", "--pages", "1");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/Fits on 1 page.*\n.*cell margins/)]);
  });

  test("misses that goal without them, which exits with 3 but still writes the widths", async () => {
    const { status, stdout } = await fitSample("--table", "5", "--pages", "1", "--levers", "none");
    expect([status, stdout]).toEqual([3, expect.stringMatching(/Does not fit on 1 page.*Wrote a.fitted.docx/s)]);
  });
});

describe("the terminal", () => {
  test("shows progress within its width, and clears it before the report", async () => {
    const { fitOnTerminal } = folderWith({ "a rather long name.docx": docx(`${wordyTable()}<w:p/>${wordyTable()}`) });
    const term = jest.replaceProperty(process, "env", { ...process.env, TERM: "xterm" });
    const { stderr } = await fitOnTerminal("./a rather long name.docx");
    term.restore();
    const steps = stderr.split("\r\x1b[K");
    expect(steps).toContain("Fitting table 2 of 2 in a rather long n");
    expect(steps.at(-1)).toBe("");
  });

  test.each([[[]], [["--json"]]])("gets no control or bidi character from a document, with %j", async (args) => {
    const { fit } = folderWith({ "a.docx": docx(wordyTable(), { font: "Odd\u009b2J\u202e&#13;Font" }) });
    const { stdout } = await fit("./a.docx", ...args);
    expect(stdout).toContain("Odd");
    expect(stdout).not.toMatch(UNSAFE);
  });

  posixTest("gets none from a file's name either, though JSON still parses to that name", async () => {
    const name = "a\x1b[2J\n\u202e\u0085.docx";
    const { fit } = folderWith({ [name]: "" });
    const { stdout, stderr } = await fit(`./${name}`, "--json");
    expect(stderr).toMatch(/^fit-table: a\\u001b\[2J\\u000a\\u202e\\u0085\.docx: .*\n$/);
    expect(stdout).not.toMatch(UNSAFE);
    expect(JSON.parse(stdout).files[0].input).toBe(name);
  });
});
