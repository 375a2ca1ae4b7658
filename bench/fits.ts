// Fits tables of the corpus, and has LibreOffice compare their heights with the authors'.
import { fitDocx, type FitOptions, type TableReport } from "../src";
import { sum } from "../src/units";
import type { CorpusTable } from "./corpus";
import { geometricMean } from "./figure";
import type { Judge } from "./libreoffice/judge";

/** A table in a document that has had new widths written to it. */
export interface Fitted extends CorpusTable {
  report: TableReport;
}

export async function fitEach(tables: CorpusTable[], options: FitOptions): Promise<Fitted[]> {
  const fitted: Fitted[] = [];
  for (const bytes of new Set(tables.map((table) => table.bytes))) {
    const own = tables.filter((table) => table.bytes === bytes);
    const result = await fitDocx(bytes, { ...options, tables: own.map(({ table }) => table + 1) });
    for (const table of own) {
      const report = result.tables.find((candidate) => candidate.table === table.table + 1)!;
      fitted.push({ ...table, bytes: result.bytes, report });
    }
  }
  return fitted;
}

export type Heights = Map<string, number>;

export async function judgeEach(judge: Judge, tables: Iterable<CorpusTable>): Promise<Heights> {
  const heights: Heights = new Map();
  for (const { name, bytes, table } of tables) heights.set(name, (await judge.height(bytes, table)).height);
  return heights;
}

export interface Comparison {
  /** Geometric mean of the heights over the authors'. */
  mean: number;
  /** All the heights together, over the authors'. */
  total: number;
  /** A line for each table that is more than 1% taller. */
  taller: string[];
  summary: string;
}

export function compare(heights: Heights, authors: Heights): Comparison {
  const ratios = [...authors].map(([name, before]) => ({ name, before, ratio: heights.get(name)! / before }));
  const mean = geometricMean(ratios.map(({ ratio }) => ratio));
  const taller = ratios
    .filter(({ ratio }) => ratio > 1.01)
    .map(({ name, before, ratio }) => `${name}: ${before} → ${heights.get(name)} pt (${ratio.toFixed(3)})`);
  const total = sum([...heights.values()]) / sum([...authors.values()]);
  return {
    mean,
    total,
    taller,
    summary: `${mean.toFixed(3)}, with ${taller.length} of ${ratios.length} over 1% taller`,
  };
}
