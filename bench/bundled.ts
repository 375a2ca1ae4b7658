import { createRequire } from "node:module";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT } from "../test/support/needs";

/**
 * Loads a module of the project as one bundle, which is how users get the library. From source it takes half as long
 * again under tsx, and several times as long in Jest's sandbox.
 */
export function bundled<Exports>(path: string): Exports {
  const entry = join(ROOT, path);
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    external: ["fontkit"],
    write: false,
  });
  const module = { exports: {} };
  runInThisContext(`(function (module, exports, require) {${outputFiles[0].text}\n})`, path)(
    module,
    module.exports,
    createRequire(entry),
  );
  return module.exports as Exports;
}
