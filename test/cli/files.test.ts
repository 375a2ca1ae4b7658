import { chmodSync, lstatSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { fitFile } from "../../src/cli/fit-file";
import { fitDocx } from "../../src/index";
import { docx, paragraph, run } from "../support/docx";
import { folderWith, oneLine, posixTest, WORDY } from "./harness";

let fitted;
beforeAll(async () => {
  fitted = Buffer.from((await fitDocx(WORDY)).bytes);
  expect(fitted.equals(WORDY)).toBe(false);
});

describe("where the result goes", () => {
  test.each([
    ["a.docx", "a.fitted.docx"],
    ["a.b.DOCX", "a.b.fitted.DOCX"],
    ["a.docm", "a.fitted.docm"],
    ["a.dotx", "a.fitted.dotx"],
    ["draft.v2", "draft.v2.fitted.docx"],
    ["報告 [1].docx", "報告 [1].fitted.docx"],
  ])("%s is kept, and its result is %s", async (input, output) => {
    const { fit, read, list } = folderWith({ [input]: WORDY });
    expect(await fit(`./${input}`)).toMatchObject({ status: 0, stderr: "" });
    expect([read(input), read(output), list().length]).toEqual([WORDY, fitted, 2]);
  });

  test("-o replaces an earlier output", async () => {
    const { fit, read } = folderWith({ "a.docx": WORDY, "b.docx": "earlier" });
    await fit("./a.docx", "-o", "./b.docx");
    expect(read("b.docx")).toEqual(fitted);
  });

  test("-o with another kind of extension says that Word may refuse the file", async () => {
    const { stdout } = await folderWith({ "a.docm": WORDY }).fit("./a.docm", "-o", "./b.docx");
    expect(stdout).toContain("still a .docm file");
  });

  test("-o FOLDER/ makes the folder, and files keep their names", async () => {
    const { fit, list } = folderWith({ "a.docx": WORDY, "b.dotx": WORDY });
    await fit("./a.docx", "./b.dotx", "-o", "./out/");
    expect(list("out")).toEqual(["a.docx", "b.dotx"]);
  });

  test("--dry-run writes nothing", async () => {
    const { fit, list, read } = folderWith({ "a.docx": WORDY });
    expect((await fit("./a.docx", "--dry-run")).stdout).toContain("nothing was written");
    expect([list(), read("a.docx")]).toEqual([["a.docx"], WORDY]);
  });

  test("a document with no tables gets a notice and is copied, so that a pipeline finds its output", async () => {
    const plain = Buffer.from(docx(paragraph(run("Only text."))));
    const { fit, read } = folderWith({ "a.docx": plain });
    expect(await fit("./a.docx")).toEqual({ status: 0, stdout: expect.stringContaining("no tables"), stderr: "" });
    expect(read("a.fitted.docx")).toEqual(plain);
  });
});

describe("--in-place", () => {
  test("replaces the file, and leaves it untouched the second time", async () => {
    const { fit, read, list, path } = folderWith({ "a.docx": WORDY });
    await fit("./a.docx", "--in-place");
    expect([list(), read("a.docx")]).toEqual([["a.docx"], fitted]);
    const { ino, mtimeMs } = statSync(path("a.docx"));
    await fit("./a.docx", "--in-place");
    expect(statSync(path("a.docx"))).toMatchObject({ ino, mtimeMs });
  });

  posixTest("follows a symbolic link, and keeps the file's mode", async () => {
    const { fit, read, path } = folderWith({ "real/a.docx": WORDY });
    chmodSync(path("real/a.docx"), 0o662);
    symlinkSync("real/a.docx", path("link.docx"));
    await fit("./link.docx", "--in-place");
    expect(lstatSync(path("link.docx")).isSymbolicLink()).toBe(true);
    expect([read("real/a.docx"), statSync(path("real/a.docx")).mode & 0o777]).toEqual([fitted, 0o662]);
  });

  test("does not undo a save that was made while it worked", async () => {
    const { read, path } = folderWith({ "a.docx": WORDY });
    const job = { input: path("a.docx"), output: path("a.docx"), replaces: "itself" };
    const report = await fitFile(job, { onProgress: () => writeFileSync(job.input, "newer") });
    expect([report.error.code, String(read("a.docx"))]).toEqual(["changed-meanwhile", "newer"]);
  });
});

describe("a file that can't be read or written gets one line and status 1", () => {
  test.each([
    ["an empty file", "", "empty"],
    ["a PDF", "%PDF-1.7\n", "PDF"],
    ["a truncated file", WORDY.subarray(0, 900), "damaged|incomplete|truncated|cut"],
    ["broken XML", docx("<w:p>"), "XML"],
  ])("%s leaves the earlier output whole", async (_, content, words) => {
    const { fit, list, read } = folderWith({ "a.docx": content, "a.fitted.docx": "earlier" });
    expect(await fit("./a.docx")).toEqual({ status: 1, stdout: "", stderr: oneLine(`a.docx: .*(${words})`) });
    expect([list(), String(read("a.fitted.docx"))]).toEqual([["a.docx", "a.fitted.docx"], "earlier"]);
  });

  test.each([
    [["./gone.docx"], "no such file"],
    [["./in"], "it is a folder"],
    [["./*.dotx"], "No file matches"],
    [["./in/~$a.docx"], "lock file"],
    [["./in/a.docx", "-o", "./in/a.docx/"], "a file is in the way"],
    [["./in/a.docx", "-o", "./gone/b.docx"], "Can't write .*no such file or folder"],
  ])("%j", async (args, words) => {
    const { fit, list } = folderWith({ "in/a.docx": WORDY, "in/~$a.docx": "owner" });
    expect(await fit(...args)).toEqual({ status: 1, stdout: "", stderr: oneLine(words) });
    expect([list(), list("in")]).toEqual([["in"], ["a.docx", "~$a.docx"]]);
  });
});

describe("batches", () => {
  test("one bad file does not stop the others", async () => {
    const { fit, read } = folderWith({ "a.docx": "text", "b.docx": WORDY });
    const { status, stdout } = await fit("./a.docx", "./b.docx");
    expect([status, read("b.fitted.docx")]).toEqual([1, fitted]);
    expect(stdout).toContain("2 files: 1 fitted, 1 failed.");
  });

  test("a pattern is expanded, and Word's lock files are passed over", async () => {
    const { fit, list } = folderWith({ "x (1)/a.docx": WORDY, "x (1)/~$a.docx": "owner", "x (1)/b.txt": "" });
    expect(await fit("./x (1)/*.docx")).toMatchObject({ status: 0, stderr: oneLine("Skipped.*lock file") });
    expect(list("x (1)")).toEqual(["a.docx", "a.fitted.docx", "b.txt", "~$a.docx"]);
  });

  test("a file that is named twice is fitted once", async () => {
    const { stdout } = await folderWith({ "a.docx": WORDY }).fit("./a.docx", "./*.docx", "--json");
    expect(JSON.parse(stdout).files).toHaveLength(1);
  });

  test("running a pattern again does not fit the results of the first run", async () => {
    const { fit, list } = folderWith({ "a.docx": WORDY, "a.fitted.docx": fitted });
    expect((await fit("./*.docx")).status).toBe(0);
    expect(list()).toEqual(["a.docx", "a.fitted.docx"]);
  });

  test("one file's result never replaces another input", async () => {
    const { fit, read } = folderWith({ "a.docx": WORDY, "a.fitted.docx": "edited since" });
    expect(await fit("./*.docx")).toMatchObject({ status: 1, stderr: expect.stringContaining("also an input") });
    expect(String(read("a.fitted.docx"))).toBe("edited since");
  });

  test.each([
    [["./a.docx", "./b/a.docx", "-o", "./out.docx"], "there are 2 to fit"],
    [["./a.docx", "./b/a.docx", "-o", "./out/"], "would both be written"],
    [["./b/a.docx", "-o", "./b"], "use --in-place"],
  ])("%j is refused before anything is written", async (args, words) => {
    const { fit, list, read } = folderWith({ "a.docx": WORDY, "b/a.docx": WORDY });
    expect(await fit(...args)).toEqual({ status: 2, stdout: "", stderr: oneLine(words) });
    expect([list(), read("b/a.docx")]).toEqual([["a.docx", "b"], WORDY]);
  });
});
