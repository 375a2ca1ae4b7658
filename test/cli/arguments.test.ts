import { version } from "../../package.json";
import { parseArguments } from "../../src/cli/arguments";
import { folderWith, oneLine, WORDY } from "./harness";

const parse = (...args) => parseArguments(["a.docx", ...args], () => {});

describe("options", () => {
  test.each([
    [["--width", "6.5in"], { width: 468 }],
    [["--width", "6,5 in"], { width: 468 }],
    [["--width", "6.5", "in"], { width: 468 }],
    [["--width=2,54", "CM"], { width: 72 }],
    [["--width", "80", "%"], { width: "80%" }],
    [["--width", "full", "--shortest", "--match"], { width: "full", shortest: true, match: true }],
    [["--table", "1", "2"], { tables: [1, 2] }],
    [["--lock=1,", "3-4", "6"], { lock: [1, 3, 4, 6] }],
    [
      ["--equal", "2-4", "--equal", "5", "6"],
      {
        equal: [
          [2, 3, 4],
          [5, 6],
        ],
      },
    ],
    [["--clean", "ragged", "blank-lines"], { clean: ["blank-lines", "ragged"] }],
    [["--nowrap-body", "2"], { columns: [{ column: 2, noWrap: "body" }] }],
    [["--document-pages", "20", "--levers", "move"], { documentPages: 20, levers: ["move"] }],
    [["--width", "Keep"], { width: "keep" }],
    [["--table", "4", "--table", "1, 3-5"], { tables: [4, 1, 3, 5] }],
    [["--lock", "1", "--lock", "３"], { lock: [1, 3] }],
    [["--col-tol", "1,5"], { method: "area", colTol: 1.5 }],
    [["--col-tol", "0"], { method: "area", colTol: 0 }],
    [["--method", "AREA"], { method: "area" }],
    [["--pages", "2", "--min-font", "7,5", "pt"], { pages: 2, minFont: 7.5 }],
    [["--pages", "1", "--levers", "font, margins"], { levers: ["margins", "font"] }],
    [["--pages", "1", "--levers", "none"], { levers: [] }],
    [["--no-advice", "--budget", "500"], { advice: false, budget: 500 }],
    [
      ["--min-width", "2=1in", "--max-width", "2=2", "in", "--nowrap", "1"],
      {
        columns: [
          { column: 2, min: 72 },
          { column: 2, max: 144 },
          { column: 1, noWrap: true },
        ],
      },
    ],
  ])("%j is read as people mean it", (args, options) => {
    expect(parse(...args)).toMatchObject({ files: ["a.docx"], options });
  });

  test("a file that is named like a unit or an option is still a file", () => {
    expect(parse("--table", "2", "in", "--", "--json").files).toEqual(["a.docx", "in", "--json"]);
  });

  test("a file that is named like a number is not taken into a list", () => {
    const { path } = folderWith({ 2: WORDY });
    const before = process.cwd();
    process.chdir(path("."));
    try {
      expect(parse("--table", "1", "2")).toMatchObject({ files: ["a.docx", "2"], options: { tables: [1] } });
    } finally {
      process.chdir(before);
    }
  });

  test("--help and --version succeed without a file", async () => {
    const { fit } = folderWith();
    expect(await fit("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
    expect(await fit("--help")).toEqual({ status: 0, stdout: expect.stringContaining("--in-place"), stderr: "" });
  });
});

describe("wrong usage gets one line, status 2 and no file", () => {
  test.each([
    [["--widht", "keep"], "Did you mean --width"],
    [["--width"], "argument missing"],
    [["--width", "16"], "--width: .*unit"],
    [["--width", "wide"], "auto.*page.*keep"],
    [["--width", "0cm"], "greater than zero"],
    [["--width", "-3cm"], "not a width"],
    [["--table", "0"], "1 or more"],
    [["--table", "1.5"], "whole number"],
    [["--table", "3-1"], "range"],
    [["--table", "1-99999999999"], "range"],
    [["--table", "2"], "no table 2: the document has 1 table"],
    [["--lock", "B"], "--lock"],
    [["--min-width", "3cm"], "2=4cm"],
    [["--method", "best"], "exact, area"],
    [["--col-tol", "-1"], "zero or more"],
    [["--col-tol", "1", "--method", "exact"], "area method"],
    [["--pages", "one"], "whole number"],
    [["--min-font", "9"], "needs --pages"],
    [["--pages", "1", "--min-font", "0"], "font"],
    [["--pages", "1", "--levers", "text"], "margins, spacing, move, font"],
    [["--clean", "all"], "blank-lines, row-heights, ragged"],
    [["--equal", "2"], "equal|one width"],
    [["--width", "0%"], "percent"],
    [["--document-pages", "0"], "whole number"],
    [["--fonts", "./nowhere"], "fonts in nowhere: there is no such"],
    [["--fonts", "./"], "no font file"],
    [["--table", "1", "2"], "no table 2"],
    [["--units", "feet"], "cm, mm, in, pt"],
    [["--in-place", "--dry-run"], "cannot be used with"],
    [["--in-place", "-o", "./b.docx"], "cannot be used with"],
    [["-o", "-"], "name of a file"],
    [[""], "names is empty"],
  ])("%j", async (args, words) => {
    const { fit, list } = folderWith({ "a.docx": WORDY });
    expect(await fit("./a.docx", ...args)).toEqual({ status: 2, stdout: "", stderr: oneLine(words) });
    expect(list()).toEqual(["a.docx"]);
  });

  test("no file at all", async () => {
    expect(await folderWith().fit()).toEqual({ status: 2, stdout: "", stderr: oneLine("--help") });
  });
});
