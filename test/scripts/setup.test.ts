import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { folderWith } from "../cli/harness";
import { ROOT } from "../support/needs";

const LOCKED = {
  "": {},
  "node_modules/a": { version: "1.0.0" },
  "node_modules/b": { version: "1.0.0", optional: true },
};
const FINISHED = { "node_modules/.package-lock.json": "{}" };
const installed = (version) => ({ "node_modules/a/package.json": JSON.stringify({ version }) });

/** Runs the script in a small project, with an npm that only says it was called. */
function setUp(files, { node = ">=20.0", npmStatus = 0 } = {}) {
  const { root, path } = folderWith({
    "scripts/setup.js": readFileSync(join(ROOT, "scripts/setup.js")),
    "package.json": JSON.stringify({ engines: { node } }),
    "package-lock.json": JSON.stringify({ packages: LOCKED }),
    "bin/npm": `#!/bin/sh\necho npm ran $1\nexit ${npmStatus}\n`,
    "bin/npm.cmd": `@echo npm ran %1\r\n@exit /b ${npmStatus}\r\n`,
    ...files,
  });
  chmodSync(path("bin/npm"), 0o755);
  const env = { ...process.env, PATH: path("bin") + delimiter + process.env.PATH };
  return spawnSync(process.execPath, ["scripts/setup.js"], { cwd: root, env, encoding: "utf8" });
}

test("nothing is installed when all is at its locked version", () => {
  expect(setUp({ ...FINISHED, ...installed("1.0.0") })).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["in a fresh clone", {}],
  ["when one is missing", FINISHED],
  ["when one is outdated", { ...FINISHED, ...installed("0.9.0") }],
  ["after an interrupted installation", installed("1.0.0")],
])("dependencies are installed %s", (_, files) => {
  expect(setUp(files)).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("npm ran install") });
});

test("a failed installation stops the command", () => {
  expect(setUp({}, { npmStatus: 1 })).toMatchObject({ status: 1, stderr: expect.stringContaining("could not") });
});

test("an old Node.js is named as the cause", () => {
  expect(setUp({}, { node: ">=100.1" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("100.1 or later"),
  });
});
