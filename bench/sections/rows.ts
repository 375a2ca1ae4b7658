// How the time and memory of fitDocx grow with a table's rows, and with a document's pages.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Figure, Section } from "../figure";
import { longTable, report } from "../goals/samples";
import type { Cost } from "../rows-child";

function cost(input: Uint8Array): Cost {
  const script = join(__dirname, "../rows-child.ts");
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script], { input, encoding: "utf8" }));
}

function growth(sizes: string, small: Cost, large: Cost): Figure[] {
  const figure = (name: string, key: keyof Cost, unit: string): Figure => ({
    name: `${sizes}, ${name}`,
    value: `${(large[key] / small[key]).toFixed(1)} times (${large[key].toFixed(0)} against ${small[key].toFixed(0)} ${unit})`,
    target: { text: "at most 12", met: large[key] / small[key] <= 12 },
  });
  return [figure("time", "milliseconds", "ms"), figure("memory", "mebibytes", "MiB")];
}

export const needs: string[] = [];

export const run: Section = async () => {
  const [short, long] = [cost(report(40)), cost(report(400))];
  return [
    ...growth("5,000 rows against 500", cost(longTable(500)), cost(longTable(5000))),
    ...growth(`${long.pages} pages against ${short.pages}`, short, long),
  ];
};
