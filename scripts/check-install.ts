// `npm run check:install`: uses the last commit as a newcomer would, outside the checkout. It packs a fresh clone,
// installs the tarball and a git URL into empty projects, tries both, and then starts the clone.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { devDependencies, version } from "../package.json";

const ROOT = join(__dirname, "..");
const WORK = mkdtempSync(join(tmpdir(), "fit-table-install-"));
const CLONE = join(WORK, "clone");
const TIME_LIMIT = 600_000;

/** Without this checkout's tools on the path, or what `npm run` says about it. */
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(config_local_|package_)/.test(name))),
  PATH: process.env.PATH?.replace(/[^:]*node_modules[^:]*:/g, ""),
  npm_config_prefer_offline: "true",
};

/** Valid as an ES module and as CommonJS. It is type-checked, compiled and run. */
const CONSUMER = `
import { DocumentError, fitDocx, measureDocx, solveAreas, solveShapes } from "fit-table";

export async function use(input: Uint8Array): Promise<Record<string, boolean>> {
  const { bytes } = await fitDocx(input, { tables: [1], width: "keep" });
  const [before, after] = [await measureDocx(input), await measureDocx(bytes)];
  const areas = await solveAreas({ areas: [[40, 10]], width: 10, colTol: 0, rowTol: 0 });
  const cells = [{ row: 0, column: 0, rowSpan: 1, columnSpan: 1, shapes: [[2, 6], [4, 3]] as [number, number][] }];
  const shapes = await solveShapes({ width: 5, columns: 1, rows: 1, cells });
  // @ts-expect-error The options have types.
  const refusal: unknown = await fitDocx(input, { method: "guess" }).catch((error) => error);
  return {
    fitDocx: after.tables[0].height < before.tables[0].height,
    solveAreas: Math.abs(areas.height - 5) < 0.001,
    solveShapes: shapes.height === 3,
    badOption: refusal instanceof Error,
    badFile: await fitDocx(new Uint8Array(9)).then(() => false, (error) => error instanceof DocumentError),
  };
}
`;

function sh(command: string, cwd: string): string {
  try {
    return execSync(command, { cwd, env: ENV, encoding: "utf8", stdio: "pipe", timeout: TIME_LIMIT }).trim();
  } catch (error) {
    console.error((error as { stdout: string }).stdout);
    throw error;
  }
}

function checkCommand(project: string): void {
  assert.equal(sh("npx --no -- fit-table --version", project), version);
  const fit = (args: string) => JSON.parse(sh(`npx --no -- fit-table ${args} --json`, project)).files[0];
  const { before, after } = fit("sample.docx").tables[0];
  assert.deepEqual([before.pages, after.pages], [2, 1]);
  assert.equal(fit("'*.fitted.docx' --dry-run").status, "unchanged");
}

function checkLibrary(project: string): void {
  for (const name of ["use.mts", "use.cts", "use.ts"]) writeFileSync(join(project, name), CONSUMER);
  const compile = (files: string[], options: object): void => {
    const compilerOptions = { strict: true, target: "es2022", lib: ["es2022"], types: [], ...options };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ files, compilerOptions }));
    sh(`node "${require.resolve("typescript/bin/tsc")}"`, project);
  };
  compile(["use.mts", "use.cts"], { module: "nodenext" });
  compile(["use.ts"], { module: "preserve", moduleResolution: "bundler", noEmit: true });
  for (const file of ["use.mjs", "use.cjs"]) {
    const script = `import('./${file}').then(m => m.use(fs.readFileSync('sample.docx'))).then(JSON.stringify).then(console.log)`;
    const results = JSON.parse(sh(`node -e "${script}"`, project));
    assert.deepEqual(results, { fitDocx: true, solveAreas: true, solveShapes: true, badOption: true, badFile: true });
  }
}

function checkDependencies(project: string): void {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const names = Object.keys(packages).flatMap((folder) => folder.split("node_modules/").at(-1) || []);
  const tooling = names.filter((name) => name in devDependencies || /office|microsoft|webpack|esbuild/.test(name));
  assert.deepEqual(tooling, [], "Build or Office tooling is among the run-time dependencies.");
  console.log(`  installed: ${names.join(", ")}`);
}

function checkInstalled(name: string, source: string): void {
  console.log(`Installing from a ${name}...`);
  const project = join(WORK, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  copyFileSync(join(CLONE, "assets/sample.docx"), join(project, "sample.docx"));
  sh(`npm install --no-audit --no-fund "${source}"`, project);
  checkDependencies(project);
  checkCommand(project);
  checkLibrary(project);
  console.log("  the command fits a document, and the library works with its types, by import and by require");
}

async function checkStart(): Promise<void> {
  console.log("Starting the clone...");
  // In a process group of its own, so that all that npm starts can be stopped together.
  const server = spawn("npm", ["start", "page"], { cwd: CLONE, env: ENV, detached: true });
  try {
    const address = await new Promise<string>((resolve, reject) => {
      let output = "";
      const collect = (chunk: Buffer): void => {
        const printed = /is at (http:\S+)\n/.exec((output += chunk));
        if (printed) resolve(printed[1]);
      };
      const giveUp = (): void => reject(new Error(`npm start printed no address:\n${output}`));
      server.stdout.on("data", collect);
      server.stderr.on("data", collect);
      server.on("close", giveUp);
      setTimeout(giveUp, TIME_LIMIT).unref();
    });
    assert.match(await (await fetch(address)).text(), /<title>Fit Table/);
    assert.equal((await fetch(`${address}assets/sample.docx`)).status, 200);
    for (const file of ["assets/icon-32.png", "shortcuts.json"]) {
      const { status, headers } = await fetch(address + file, { headers: { "Sec-Fetch-Site": "cross-site" } });
      assert.deepEqual([status, headers.get("Access-Control-Allow-Origin")], [200, "*"]);
    }
    console.log(`  the page and its sample are served at ${address}`);
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
  }
}

async function main(): Promise<void> {
  try {
    sh(`git clone --quiet "${ROOT}" "${CLONE}"`, WORK);
    assert.doesNotMatch(readFileSync(join(CLONE, "package-lock.json"), "utf8"), /"resolved":/);
    console.log("Packing a fresh clone...");
    const tarball = sh(`npm pack --silent --pack-destination "${WORK}"`, CLONE);
    checkInstalled("tarball", join(WORK, tarball));
    checkInstalled("git URL", `git+${pathToFileURL(CLONE)}`);
    await checkStart();
    assert.equal(sh("git status --porcelain", CLONE), "", "Setting up changed the clone's own files.");
  } finally {
    rmSync(WORK, { recursive: true, force: true });
  }
}

void main();
