// What advice adds to a run: reading, fitting and writing, in a warm process.
import type { FitOptions } from "../../src";
import { bundled } from "../bundled";
import { corpusFiles } from "../corpus";
import { median, type Figure, type Section } from "../figure";
import { longTable, tallMerge } from "../goals/samples";

const ROUNDS = 3;
const MOST = 2;

export const needs = ["shared"];

export const run: Section = async () => {
  const { fitDocx } = bundled<typeof import("../../src")>("src/index.ts");
  const time = async (bytes: Uint8Array, options: FitOptions): Promise<number> => {
    const started = performance.now();
    await fitDocx(bytes, options);
    return performance.now() - started;
  };
  /** Each side's best round counts, so the first one warms both up. */
  const cost = async (name: string, bytes: Uint8Array): Promise<{ ratio: number; line: string }> => {
    let [plain, advised] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      plain = Math.min(plain, await time(bytes, {}));
      advised = Math.min(advised, await time(bytes, { advice: true }));
    }
    return { ratio: advised / plain, line: `${name}: ${plain.toFixed(0)} ms, and ${advised.toFixed(0)} with advice` };
  };
  const figure = (name: string, ratio: number, notes: string[]): Figure => ({
    name: `A run with advice against one without, ${name}`,
    value: `${ratio.toFixed(2)} times`,
    target: { text: `at most ${MOST}`, met: ratio <= MOST },
    notes,
  });

  const figures: Figure[] = [];
  for (const [name, bytes] of [
    ["5,000 rows with one tall merge", tallMerge(5000)],
    ["5,000 plain rows", longTable(5000)],
  ] as const) {
    const { ratio, line } = await cost("time", bytes);
    figures.push(figure(name, ratio, [line]));
  }
  const costs = [];
  for (const { name, bytes } of corpusFiles("documents")) costs.push(await cost(name, bytes));
  costs.sort((a, b) => b.ratio - a.ratio);
  const highest = costs.slice(0, 4).map(({ line }) => line);
  return [
    ...figures,
    figure(`median over ${costs.length} documents`, median(costs.map(({ ratio }) => ratio)), []),
    figure("the highest of those", costs[0].ratio, highest),
  ];
};
