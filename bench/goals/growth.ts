// How the cost of fitDocx grows with its input. Each input is fitted in a process of its own.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Figure } from "../figure";
import type { Cost } from "../rows-child";

export function cost(input: Uint8Array): Cost {
  const script = join(__dirname, "../rows-child.ts");
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, script], { input, encoding: "utf8" }));
}

/** `large` is the cost of ten times the input. */
export function growth(sizes: string, small: Cost, large: Cost): Figure[] {
  const figure = (name: string, key: keyof Cost, unit: string): Figure => ({
    name: `${sizes}, ${name}`,
    value: `${(large[key] / small[key]).toFixed(1)} times (${large[key].toFixed(0)} against ${small[key].toFixed(0)} ${unit})`,
    target: { text: "at most 12", met: large[key] / small[key] <= 12 },
  });
  return [figure("time", "milliseconds", "ms"), figure("memory", "mebibytes", "MiB")];
}
