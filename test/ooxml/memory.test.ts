// The estimate of memory is held against the engine itself, in a process with a small heap.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { openDocx } from "../../src/ooxml/document";
import { docx, paragraph, run, table } from "../support/docx";
import { ROOT } from "../support/needs";
import { refusal } from "./read";

const MEGABYTE = 2 ** 20;
const LINE = paragraph(run("ab cd"));
const inCell = (xml) => table([3000, 3000], [["a", { xml }]]);

/** Halves a cell's paragraphs until they are no longer refused, and fits that file. */
const CHILD = `
  import { fitDocx } from "./src";
  import { docx, table } from "./test/support/docx";
  (async () => {
    for (let count = 2 ** 17; ; count /= 2) {
      const bytes = docx(table([3000, 3000], [["a", { xml: ${JSON.stringify(LINE)}.repeat(count) }]]));
      const outcome = await fitDocx(bytes, { advice: true }).then(() => "fitted", (error) => error.code);
      console.log(outcome);
      if (outcome !== "too-large") return;
    }
  })();`;

test("in a small heap, a file is refused or fitted, and the engine does not abort", () => {
  const folder = mkdtempSync(join(tmpdir(), "fit-table-memory-"));
  try {
    const outfile = join(folder, "fit.js");
    const stdin = { contents: CHILD, resolveDir: ROOT };
    buildSync({ stdin, bundle: true, platform: "node", external: ["fontkit"], outfile });
    const heap = ["--max-old-space-size=128", "--max-semi-space-size=16"];
    const { status, stdout } = spawnSync(process.execPath, [...heap, outfile], { encoding: "utf8" });
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^(too-large\n){1,4}fitted\n$/)]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test.each([
  ["paragraphs", inCell(LINE.repeat(10_000))],
  ["cells", table([3000, 3000], Array(3000).fill(["a", "b"]))],
  ["tables", (table([3000], [["a"]]) + paragraph()).repeat(2000)],
  ["characters", inCell(paragraph(run("ab ".repeat(300_000))))],
  ["tabs", inCell(paragraph("<w:r><w:tab/></w:r>".repeat(60_000)))],
])("many %s are refused by a heap that can't hold them, in a line that says so", (_, xml) => {
  const { code, message } = refusal(() => openDocx(docx(xml), 128 * MEGABYTE));
  expect([code, message]).toEqual(["too-large", expect.stringMatching(/may take 1\d\d MB of memory.* has 128 MB/)]);
});

test("paragraphs outside tables take much less", () => {
  expect(openDocx(docx(LINE.repeat(10_000) + inCell(LINE)), 128 * MEGABYTE).tables).toHaveLength(1);
});

test("a goal takes more than a fit", () => {
  const bytes = docx(inCell(LINE.repeat(3000)));
  expect(openDocx(bytes, 128 * MEGABYTE).tables).toHaveLength(1);
  expect(refusal(() => openDocx(bytes, 128 * MEGABYTE, "goal")).code).toBe("too-large");
});
