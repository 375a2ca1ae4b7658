// How the time and memory of fitDocx grow with a document's pages, and whether the longest body fits in a small heap.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { docx, paragraph, run as text, table } from "../../test/support/docx";
import { ROOT } from "../../test/support/needs";
import { prose, proseRows, seeded } from "../../test/support/prose";
import type { Figure, Section } from "../figure";
import type { Cost } from "../rows-child";

/** Just under the limit on paragraphs. */
const LONGEST_BODY = 999_900;
const HEAP_MEGABYTES = 1024;

/** About two pages for each chapter, half of them a table. */
function report(chapters: number): Uint8Array {
  const random = seeded(1);
  const chapter = (_: unknown, index: number): string =>
    table([3120, 3120, 3120], proseRows(12, [2, 8, 30], index + 1)) +
    Array.from({ length: 10 }, () => paragraph(text(prose(80, random)))).join("");
  return docx(Array.from({ length: chapters }, chapter).join(""));
}

function cost(chapters: number): Cost {
  const script = join(__dirname, "../rows-child.ts");
  const input = report(chapters);
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script], { input, encoding: "utf8" }));
}

function longestBody(): Figure {
  const input = docx(table([4680, 4680], proseRows(3, [2, 30])) + paragraph(text("A line.")).repeat(LONGEST_BODY));
  const script = `require("./src").fitDocx(require("node:fs").readFileSync(0)).then(({ totals }) => console.log(totals.after.pages))`;
  const flags = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`, "--eval", script];
  const started = performance.now();
  const { status, stdout } = spawnSync(process.execPath, flags, { input, cwd: ROOT, encoding: "utf8" });
  const seconds = (performance.now() - started) / 1000;
  return {
    name: `A body of ${LONGEST_BODY.toLocaleString("en-US")} paragraphs, in a heap of ${HEAP_MEGABYTES} MB`,
    value: status === 0 ? `${stdout.trim()} pages in ${seconds.toFixed(0)} s` : "failed",
    target: { text: "is fitted and laid out", met: status === 0 && Number(stdout) > 0 },
  };
}

export const needs: string[] = [];

export const run: Section = async () => {
  const [small, large] = [cost(50), cost(500)];
  const growth = (name: string, key: keyof Cost, unit: string): Figure => ({
    name: `Ten times the pages, ${name}`,
    value: `${(large[key] / small[key]).toFixed(1)} times (${large[key].toFixed(0)} against ${small[key].toFixed(0)} ${unit})`,
    target: { text: "at most 12", met: large[key] / small[key] <= 12 },
  });
  return [growth("time", "milliseconds", "ms"), growth("memory", "mebibytes", "MiB"), longestBody()];
};
