import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "../..");

/** The folder of real documents and problem sets, which is not part of the project. */
export const SHARED = process.env.FIT_TABLE_SHARED ?? resolve(ROOT, "../shared");

export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export const CHROMIUM = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

/** The first python3 that can import a module. Debian's packages serve only its own, which may not be first. */
export function pythonWith(module) {
  return ["/usr/bin/python3", "python3"].find((python) => spawnSync(python, ["-c", `import ${module}`]).status === 0);
}

const FOUND = {
  shared: () => existsSync(join(SHARED, "corpus")),
  Chromium: () => Boolean(CHROMIUM),
  LibreOffice: () => Boolean(findProgram("soffice") && pythonWith("uno")),
  "python-docx": () => Boolean(pythonWith("docx")),
  pandoc: () => Boolean(findProgram("pandoc")),
};

/** Those of the named needs that this machine lacks. */
export function missing(...needs) {
  return needs.filter((need) => !FOUND[need]());
}

/** CI installs the programs, so there only the data, which not everyone has, is a reason to skip. */
export function maySkip(...needs) {
  return !process.env.CI || missing(...needs).includes("shared");
}

/** `describe`, for a suite that needs something from outside. Without it the suite says so and skips, unless it may not. */
export function describeWith(needs, name, suite) {
  const lacking = missing(...needs).join(" and ");
  if (!lacking) return describe(name, suite);
  if (!maySkip(...needs)) {
    return test(name, () => {
      throw new Error(`CI installs all that its suites need, but this machine lacks: ${lacking}`);
    });
  }
  process.stderr.write(`SKIPPED "${name}": it needs ${lacking}.\n`);
  return test.skip(`${name} (needs ${lacking})`, () => {});
}
