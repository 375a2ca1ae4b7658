// Fits the .docx on standard input and prints what that cost. A process of its own has a memory peak of its own.
import { buffer } from "node:stream/consumers";
import { fitDocx } from "../src";
import { docx, table } from "../test/support/docx";
import { median } from "./figure";

export interface Cost {
  /** Median of the warm runs. */
  milliseconds: number;
  /** By how much the first run raised the peak of resident memory, once the code and fonts were loaded. */
  mebibytes: number;
  /** Before the fit. */
  pages: number;
}

const WARM_RUNS = 5;

async function main(): Promise<void> {
  const bytes = await buffer(process.stdin);
  await fitDocx(docx(table([1000, 1000], [["one", "two"]])));
  const loaded = process.memoryUsage.rss();
  const {
    tables: [report],
    totals,
  } = await fitDocx(bytes);
  if (report.status !== "fitted") throw new Error(`The table was ${report.status}.`);
  const peak = process.resourceUsage().maxRSS * 1024;

  const times: number[] = [];
  while (times.length < WARM_RUNS) {
    const started = performance.now();
    await fitDocx(bytes);
    times.push(performance.now() - started);
  }
  const cost: Cost = { milliseconds: median(times), mebibytes: (peak - loaded) / 2 ** 20, pages: totals.before.pages };
  console.log(JSON.stringify(cost));
}

void main();
