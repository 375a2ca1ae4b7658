// Builds the library and the command into lib/.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, type BuildOptions } from "esbuild";

const ROOT = join(__dirname, "..");
const LIB = join(ROOT, "lib");
const COMMON: BuildOptions = { absWorkingDir: ROOT, bundle: true, platform: "node", target: "node20" };

/** Each font's table becomes a file of its own, which is loaded only for a document that uses it. */
function buildModules(): void {
  buildSync({
    ...COMMON,
    entryPoints: { index: "src/index.ts", cli: "src/cli/main.ts" },
    format: "esm",
    packages: "external",
    splitting: true,
    outdir: LIB,
    outExtension: { ".js": ".mjs" },
    chunkNames: "chunks/[name]-[hash]",
  });
}

function buildCommonJs(): void {
  buildSync({
    ...COMMON,
    entryPoints: ["src/index.ts"],
    format: "cjs",
    packages: "external",
    outfile: join(LIB, "index.cjs"),
  });
}

/** The declarations count as CommonJS, where imports need no extension; ES modules get them through one more file. */
function buildDeclarations(): void {
  const project = join(__dirname, "tsconfig.lib.json");
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", project], { stdio: "inherit" });
  writeFileSync(join(LIB, "index.d.mts"), 'export * from "./types/index.js";\n');
}

rmSync(LIB, { recursive: true, force: true });
buildModules();
buildCommonJs();
buildDeclarations();
