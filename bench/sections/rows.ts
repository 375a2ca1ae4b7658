// How the time and memory of fitDocx grow with a table's rows.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { docx, table } from "../../test/support/docx";
import { proseRows } from "../../test/support/prose";
import type { Figure, Section } from "../figure";
import type { Cost } from "../rows-child";

const WORDS_BY_COLUMN = [2, 6, 25, 12, 4, 18];

function cost(rows: number): Cost {
  const input = docx(table(Array(WORDS_BY_COLUMN.length).fill(1560), proseRows(rows, WORDS_BY_COLUMN)));
  const script = join(__dirname, "../rows-child.ts");
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script], { input, encoding: "utf8" }));
}

export const needs: string[] = [];

export const run: Section = async () => {
  const [small, large] = [cost(500), cost(5000)];
  const growth = (name: string, key: keyof Cost, unit: string): Figure => ({
    name: `5,000 rows against 500, ${name}`,
    value: `${(large[key] / small[key]).toFixed(1)} times (${large[key].toFixed(0)} against ${small[key].toFixed(0)} ${unit})`,
    target: { text: "at most 12", met: large[key] / small[key] <= 12 },
  });
  return [growth("time", "milliseconds", "ms"), growth("memory", "mebibytes", "MiB")];
};
