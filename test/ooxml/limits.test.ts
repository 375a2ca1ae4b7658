// Files past a limit are opened in a process of their own, which has little memory and little time.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { openDocx } from "../../src/ooxml/document";
import { LIMITS } from "../../src/ooxml/limits";
import { table } from "../support/docx";
import { ROOT } from "../support/needs";
import { proseRows } from "../support/prose";
import { archive } from "./package/archive";
import { part } from "./read";

const CAP = { heapMegabytes: 256, residentMegabytes: 512, seconds: 30 };
const CHILD = `
  import { readFileSync } from "node:fs";
  import { openDocx } from "./src/ooxml/document";
  let outcome;
  try {
    outcome = openDocx(readFileSync(process.argv[2])).tables.map(({ table }) => table.rows.length + " rows").join();
  } catch (error) {
    outcome = error.code + ": " + error.message;
  }
  console.log(JSON.stringify({ outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));`;

let folder;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "fit-table-limits-"));
  buildSync({
    stdin: { contents: CHILD, resolveDir: ROOT },
    bundle: true,
    platform: "node",
    outfile: join(folder, "open.js"),
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

function openCapped(bytes) {
  writeFileSync(join(folder, "file.docx"), bytes);
  const command = [`--max-old-space-size=${CAP.heapMegabytes}`, "open.js", "file.docx"];
  const child = spawnSync(process.execPath, command, { cwd: folder, timeout: CAP.seconds * 1000, encoding: "utf8" });
  expect(child).toMatchObject({ status: 0, stderr: "" });
  const { outcome, megabytes } = JSON.parse(child.stdout);
  expect(megabytes).toBeLessThan(CAP.residentMegabytes);
  return outcome;
}

const main = (bytes, overrides?) => archive([["word/document.xml", bytes, overrides]]);
const body = (xml) => main(Buffer.from(part("document", `<w:body>${xml}</w:body>`)));
const spanning = (span, rows = 1) =>
  `<w:tbl>${`<w:tr><w:tc><w:tcPr><w:gridSpan w:val="${span}"/></w:tcPr></w:tc></w:tr>`.repeat(rows)}</w:tbl>`;
const nested = (depth) => "<w:tbl><w:tr><w:tc>".repeat(depth) + "</w:tc></w:tr></w:tbl>".repeat(depth);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const bomb = () => Buffer.alloc((LIMITS.unpackedMegabytes + 1) * 2 ** 20, " ");
const laughs = times(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join("");

test.each([
  ["unpacked size", () => main(bomb()), /^too-large: .* 200 MB/],
  ["unpacked size, understated", () => main(bomb(), { size: 5000 }), /^damaged: .* stated size/],
  [
    "parts",
    () =>
      archive(
        times(LIMITS.zipEntries + 1, (i) => [`${i}`, Buffer.alloc(0)]),
        { stored: true },
      ),
    /^too-large: .* parts/,
  ],
  ["XML elements", () => body("<w:p/>".repeat(LIMITS.xmlElements)), /^too-large: .* XML elements/],
  ["XML nesting", () => body("<w:sdt>".repeat(1e6)), /^too-large: .* 256 levels/],
  ["attributes", () => body(`<w:p${times(1e5, (i) => ` a${i}=""`).join("")}/>`), /^too-large: .* attributes/],
  ["namespaces", () => body('<p xmlns="a"/>'.repeat(LIMITS.xmlNamespaces)), /^too-large: .* namespace/],
  ["table nesting", () => body(nested(LIMITS.tableDepth + 1)), /^too-large: .* 20 levels/],
  ["span", () => body(spanning(2e9)), /^too-large: .* grid columns/],
  ["grid size", () => body(spanning(LIMITS.columns, 100).repeat(500)), /^too-large: .* rows times columns/],
  ["paragraphs", () => body("<w:p/>".repeat(LIMITS.paragraphs + 1)), /^too-large: .* paragraphs/],
  ["cell count", () => body(spanning(1, LIMITS.cells + 1)), /^too-large: .* cells/],
  ["entities", () => main(Buffer.from(`<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e12;</a>`)), /^dtd/],
])("a file past the limit on %s is refused", (_, make, outcome) => {
  expect(openCapped(make())).toMatch(outcome);
});

test("a table of 5,000 rows and 6 columns is read under the same cap", () => {
  expect(openCapped(body(table(Array(6).fill(1500), proseRows(5000, [2, 5, 10, 20, 5, 2]))))).toBe("5000 rows");
});

test("tables at the limits on nesting and spans are read", () => {
  const { tables } = openDocx(body(nested(LIMITS.tableDepth) + spanning(LIMITS.columns)));
  expect(tables.map(({ table }) => table.grid.length)).toEqual([1, LIMITS.columns]);
});
