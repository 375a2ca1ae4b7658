// The lines and row heights that `measureDocx` predicts, against those in PDFs that Word exported.
import { bundled } from "../bundled";
import { wordPairs } from "../corpus";
import type { Section } from "../figure";
import type { MeasuredPair } from "./agreement";
import { wordLines } from "./word-lines";
import { wordRows } from "./word-rows";

export const run: Section = async () => {
  const { measureDocx } = bundled<typeof import("../../src")>("src/index.ts");
  const pairs: MeasuredPair[] = [];
  for (const pair of wordPairs()) pairs.push({ ...pair, tables: (await measureDocx(pair.bytes)).tables });
  return [...wordRows(pairs), ...wordLines(pairs)];
};
