import { buildSync } from "esbuild";
import { TABLES } from "../../../src/text/fonts/tables/index";
import { ROOT } from "../../support/needs";

test("width tables and the font parser are loaded only on demand", () => {
  const entry = "src/text/fonts/library.ts";
  const { inputs } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    metafile: true,
    write: false,
  }).metafile;
  const atOnce = new Set([entry]);
  for (const file of atOnce) {
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== "dynamic-import") atOnce.add(path);
  }
  const isHeavy = (file) => /fonts\/tables\/.*\.json$|fontkit/.test(file);
  expect(Object.keys(inputs).filter(isHeavy).length).toBeGreaterThan(Object.keys(TABLES).length);
  expect([...atOnce].filter(isHeavy)).toEqual([]);
});
