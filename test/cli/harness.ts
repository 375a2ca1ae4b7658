// Runs the command in this process, on files in a temporary folder.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { run } from "../../src/cli/run";
import { docx, table } from "../support/docx";
import { proseRows } from "../support/prose";

export const wordyTable = (rows = 4, seed = 1) => table([3120, 3120, 3120], proseRows(rows, [2, 40, 6], seed));
export const WORDY = Buffer.from(docx(wordyTable()));

/** For what Windows lacks or restricts: modes, symbolic links, signals, and odd characters in names. */
export const posixTest = process.platform === "win32" ? test.skip : test;

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder holding these files. In `fit`, an argument that starts with "./" is a path in it. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fit-table-test-")));
  folders.push(root);
  const path = (name) => join(root, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  const runWith = async (terminal, args) => {
    const text = { stdout: "", stderr: "" };
    const stream = (name) => ({ ...terminal, write: (more) => (text[name] += more.replaceAll(root + sep, "")) });
    const paths = args.map((arg) => (arg.startsWith("./") ? path(arg) : arg));
    const status = await run(paths, { stdout: stream("stdout"), stderr: stream("stderr") });
    return { status, ...text };
  };
  return {
    root,
    path,
    read: (name) => readFileSync(path(name)),
    list: (name = ".") => readdirSync(path(name)).sort(),
    fit: (...args) => runWith({}, args),
    fitOnTerminal: (...args) => runWith({ isTTY: true, columns: 40 }, args),
  };
}

/** Matches exactly one line of error that holds `words`. */
export const oneLine = (words) => expect.stringMatching(new RegExp(`^fit-table: .*${words}.*\n$`, "i"));
