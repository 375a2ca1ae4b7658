import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { strFromU8, unzipSync } from "fflate";
import { withAddIn } from "../../scripts/sample/with-add-in";
import { ROOT } from "../support/needs";

const SAMPLE = readFileSync(join(ROOT, "assets/sample.docx"));

test("the sample has AutoFit, percentage and fixed tables", () => {
  const properties = strFromU8(unzipSync(SAMPLE)["word/document.xml"]).match(/<w:tblPr>.*?<\/w:tblPr>/g);
  const kinds = properties.map((xml) => /<w:tblW w:type="(\w+)"/.exec(xml)[1] + (/"fixed"/.test(xml) ? " fixed" : ""));
  expect(new Set(kinds)).toEqual(new Set(["auto", "pct", "dxa fixed"]));
});

test("the copy that Word opens leads from the package to the add-in, and has the same body", () => {
  const parts = unzipSync(withAddIn(SAMPLE, { id: "1234", version: "1.1.0.0" }));
  const children = (name) => parseXml(strFromU8(parts[name])).root.children.map(({ attributes }) => attributes);
  const follow = (name, type) => children(name).find(({ Type }) => Type.endsWith(type)).Target;
  const panes = follow("_rels/.rels", "/webextensiontaskpanes");
  const extension = follow(panes.slice(1).replace(/[^/]+$/, "_rels/$&.rels"), "/webextension");
  expect(children(extension.slice(1))[0]).toMatchObject({ id: "1234", version: "1.1.0.0", store: "developer" });
  expect(children("[Content_Types].xml").map(({ PartName }) => PartName)).toEqual(
    expect.arrayContaining([panes, extension]),
  );
  expect(parts["word/document.xml"]).toEqual(unzipSync(SAMPLE)["word/document.xml"]);
});

test("flags that npm took for itself stop the command, rather than being ignored", () => {
  const env = { ...process.env, npm_config_dry_run: "true" };
  const run = spawnSync(process.execPath, ["--import", "tsx", "scripts/fit.ts", "a.docx"], { cwd: ROOT, env });
  expect([run.status, String(run.stderr)]).toEqual([2, expect.stringContaining("npm took --dry-run for itself")]);
});
