// Pins the command of release 0.1.0: every flag, exit status and field of --json.
import { measureDocx } from "../../src/index";
import { folderWith, WORDY, wordyTable } from "../cli/harness";
import { docx } from "../support/docx";
import { FULL_REPORT, NUMBER, TEXT, withCode } from "./reports";

async function json(bytes, ...args) {
  const { status, stdout } = await folderWith({ "a.docx": bytes }).fit("./a.docx", "--json", ...args);
  return { exit: status, ...JSON.parse(stdout).files[0] };
}
const total = ({ after }) => after.widths.reduce((a, b) => a + b);

test("--json holds the whole report", async () => {
  expect(await json(WORDY, "--width", "page", "--pages", "1")).toMatchObject({
    exit: 0,
    input: "a.docx",
    status: "fitted",
    output: "a.fitted.docx",
    tables: [FULL_REPORT],
    notices: [],
  });
});

test.each([
  ["", "a.fitted.docx"],
  ["-o ./b.docx", "b.docx"],
  ["--output ./b.docx", "b.docx"],
  ["-o ./out/", "out/a.docx"],
  ["--in-place", "a.docx"],
])("'%s' writes %s", async (args, output) => {
  const { fit, read } = folderWith({ "a.docx": WORDY });
  expect((await fit("./a.docx", "--no-advice", ...args.split(" ").filter(Boolean))).status).toBe(0);
  expect((await measureDocx(read(output))).tables[0].widths[1]).toBeGreaterThan(156);
});

test("--dry-run writes nothing", async () => {
  const { fit, list, read } = folderWith({ "a.docx": WORDY });
  expect(JSON.parse((await fit("./a.docx", "--dry-run", "--json")).stdout).files[0].output).toBeNull();
  expect([list(), read("a.docx")]).toEqual([["a.docx"], WORDY]);
});

test.each([
  ["--width page", (table) => total(table) <= 468.01],
  ["--width keep", (table) => Math.abs(total(table) - 468) < 0.1],
  ...["5in", "12,7cm", "127mm", "360pt"].map((length) => [
    `--width ${length}`,
    (table) => Math.abs(total(table) - 360) < 0.1,
  ]),
  ["--lock 1,3", ({ after }) => after.widths[0] === 156 && after.widths[2] === 156],
  ["--min-width 1=3in", ({ after }) => after.widths[0] >= 216],
  ["--max-width 2=2in", ({ after }) => after.widths[1] <= 144],
  ["--method exact", ({ method }) => method === "exact"],
  ["--method area", ({ method }) => method === "area"],
  ["--col-tol 3", ({ method }) => method === "area"],
  ["--budget 1", ({ proven }) => proven === false],
  ["--no-advice", ({ advice }) => advice === undefined],
  ["--pages 1 --min-font 9 --levers margins,spacing,font", ({ goal }) => goal.reached],
])("%s keeps its meaning", async (args, holds) => {
  const { exit, tables } = await json(WORDY, "--no-advice", ...args.split(" "));
  expect([exit, holds(tables[0])]).toEqual([0, true]);
});

test("--nowrap keeps a column's cells on one line", async () => {
  const { fit, read } = folderWith({ "a.docx": WORDY });
  await fit("./a.docx", "--nowrap", "3", "--no-advice");
  const [{ rows }] = (await measureDocx(read("a.fitted.docx"))).tables;
  expect(rows.map(({ cells }) => cells[2].paragraphs[0].lines.length)).toEqual([1, 1, 1, 1]);
});

test("--table takes ranges, and can be repeated", async () => {
  const { tables } = await json(
    docx(`${wordyTable()}<w:p/>`.repeat(4)),
    "--table",
    "1",
    "--table",
    "3-4",
    "--no-advice",
  );
  expect(tables.map(({ table }) => table)).toEqual([1, 3, 4]);
});

test.each([
  ...["cm", "mm", "in", "pt"].map((unit) => [`--units ${unit}`, new RegExp(`\\d ${unit}\\b`)]),
  ["-h", /--output/],
  ["--help", /--output/],
  ["-V", /^\d+\.\d+\.\d+/],
  ["--version", /^\d+\.\d+\.\d+/],
])("%s prints %s", async (args, text) => {
  const result = await folderWith({ "a.docx": WORDY }).fit("./a.docx", "--no-advice", ...args.split(" "));
  expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(text) });
});

test("a missed goal exits with 3, and the file is still written", async () => {
  expect(await json(docx(wordyTable(60)), "--pages", "1", "--levers", "none", "--no-advice")).toMatchObject({
    exit: 3,
    output: "a.fitted.docx",
    tables: [
      { goal: { pages: 1, reached: false, excess: NUMBER, changes: [], remedies: expect.arrayContaining([TEXT]) } },
    ],
  });
});

test("wrong usage exits with 2", async () => {
  expect(await folderWith({ "a.docx": WORDY }).fit("./a.docx", "--misspelt")).toMatchObject({ status: 2, stdout: "" });
});

const FILES = { "a.docx": WORDY, "a.fitted.docx": WORDY, "~$a.docx": "lock", "empty.docx": "", "plain.docx": docx("") };

test.each([
  ["cannot-read", 1, "./absent.docx"],
  ["cannot-write", 1, "./a.docx -o ./empty.docx/b.docx"],
  ["no-match", 1, "./*.dotx"],
  ["lock-file", 1, "./~$a.docx"],
  ["output-is-input", 1, "./a.docx ./a.fitted.docx"],
  ["empty", 1, "./empty.docx ./a.docx --table 2"],
  ["bad-option", 2, "./a.docx --table 2"],
])("the error %s exits with %i", async (code, exit, args) => {
  const { status, stdout } = await folderWith(FILES).fit(...args.split(" "), "--json", "--no-advice");
  expect(status).toBe(exit);
  expect(JSON.parse(stdout).files[0]).toMatchObject({
    input: TEXT,
    status: "failed",
    output: null,
    tables: [],
    notices: [],
    error: { code, message: TEXT },
  });
});

test.each([
  ["no-tables", "unchanged", "./plain.docx"],
  ["lock-file", "skipped", "./a.docx ./~$a.docx"],
  ["is-output", "skipped", "./a.docx ./a.fitted.docx"],
  ["extension-differs", "fitted", "./a.docx -o ./b.docm"],
])("the notice %s comes with the status %s", async (code, status, args) => {
  const { stdout } = await folderWith(FILES).fit(...args.split(" "), "--json", "--no-advice");
  expect(JSON.parse(stdout).files.at(-1)).toMatchObject({ status, notices: withCode(code) });
});
