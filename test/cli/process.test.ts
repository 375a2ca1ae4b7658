// What shows only in a real process: signals, full disks and closed pipes.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { lstatSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { measureDocx } from "../../src/index";
import { ROOT } from "../support/needs";
import { folderWith, oneLine, posixTest, WORDY } from "./harness";

const command = folderWith().path("fit-table.cjs");
beforeAll(() => {
  // The CommonJS builds of these two, since their ES modules can't be bundled into CommonJS.
  const entryPoints = [join(ROOT, "src/cli/main.ts")];
  buildSync({
    entryPoints,
    bundle: true,
    platform: "node",
    alias: { tinyglobby: require.resolve("tinyglobby"), fdir: require.resolve("fdir") },
    outfile: command,
  });
});

test("a reader that closes the pipe stops neither the work nor the exit status", async () => {
  const { root, list } = folderWith({ "a.docx": WORDY, "b.docx": WORDY });
  const child = spawn(process.execPath, [command, "*.docx"], { cwd: root });
  child.stdout.destroy();
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  const [status] = await once(child, "close");
  expect([status, stderr, list()]).toEqual([0, "", ["a.docx", "a.fitted.docx", "b.docx", "b.fitted.docx"]]);
});

posixTest("a write that runs out of room halfway leaves the file whole, and nothing beside it", () => {
  const { root, list, read } = folderWith({ "a.docx": WORDY });
  const args = ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, command, "a.docx", "--in-place"];
  const { status, stderr } = spawnSync("sh", args, { cwd: root, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, oneLine("Can't write a.docx")]);
  expect([list(), read("a.docx")]).toEqual([["a.docx"], WORDY]);
});

describe("a signal between writing and renaming", () => {
  function interrupt(name) {
    const preload = `const fs = require("node:fs/promises"), { rename } = fs;
      fs.rename = (...paths) => (process.kill(process.pid, "${name}"), rename(...paths));`;
    const folder = folderWith({ "a.docx": WORDY, "b.docx": WORDY });
    const args = ["-r", folderWith({ "signal.js": preload }).path("signal.js"), command, "*.docx", "--in-place"];
    expect(spawnSync(process.execPath, args, { cwd: folder.root }).signal).toBe(name);
    return folder;
  }

  posixTest.each(["SIGINT", "SIGTERM"])("%s lets that file finish, and stops before the next", async (name) => {
    const { list, read } = interrupt(name);
    expect([list(), read("b.docx")]).toEqual([["a.docx", "b.docx"], WORDY]);
    const height = async (bytes) => (await measureDocx(bytes)).tables[0].height;
    expect(await height(read("a.docx"))).toBeLessThan(await height(WORDY));
  });

  posixTest("SIGKILL leaves the file as it was", () => {
    expect(interrupt("SIGKILL").read("a.docx")).toEqual(WORDY);
  });
});

posixTest("an output that is a named pipe is written to, not replaced", async () => {
  const { fit, path } = folderWith({ "a.docx": WORDY });
  execFileSync("mkfifo", [path("pipe")]);
  const [bytes] = await Promise.all([readFile(path("pipe")), fit("./a.docx", "-o", "./pipe")]);
  expect((await measureDocx(bytes)).tables).toHaveLength(1);
  expect(lstatSync(path("pipe")).isFIFO()).toBe(true);
});
