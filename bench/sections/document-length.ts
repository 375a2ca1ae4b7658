// How the time and memory of fitDocx grow with a document's pages, and whether the longest body fits in a small heap.
import { spawnSync } from "node:child_process";
import { docx, paragraph, run as text, table } from "../../test/support/docx";
import { ROOT } from "../../test/support/needs";
import { proseRows } from "../../test/support/prose";
import type { Figure, Section } from "../figure";
import { cost, growth } from "../goals/growth";
import { report } from "../goals/samples";

/** Just under the limit on paragraphs. */
const LONGEST_BODY = 999_900;
const HEAP_MEGABYTES = 1024;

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
  const [short, long] = [cost(report(40)), cost(report(400))];
  return [...growth(`${long.pages} pages against ${short.pages}`, short, long), longestBody()];
};
