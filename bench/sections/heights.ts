// Heights of the wordy tables over their authors', as LibreOffice draws them.
import { wordyTables, type CorpusTable } from "../corpus";
import { withWidths } from "../docx/widths";
import type { Figure, Section } from "../figure";
import { compare, fitEach, judgeEach, type Comparison, type Fitted } from "../fits";
import { withJudge } from "../libreoffice/judge";
import { chromiumWidths } from "../peers/chromium";
import { equalWidths } from "../peers/equal";

function presentWidths({ name, report }: Fitted): number[] {
  if (report.status === "skipped") throw new Error(`${name} was skipped: ${report.reason}`);
  return report.before.widths.map((points) => Math.round(points * 20));
}

/** Each table with the given widths written to it, one at a time so that only one copy is in memory. */
function* rewritten(tables: CorpusTable[], widths: number[][]): Generator<CorpusTable> {
  for (const [index, table] of tables.entries()) {
    yield { ...table, bytes: withWidths(table.bytes, table.table, widths[index]) };
  }
}

export const needs = ["shared", "LibreOffice", "Chromium"];

export const run: Section = () =>
  withJudge(async (judge) => {
    const tables = wordyTables();
    const authors = await judgeEach(judge, tables);
    const judged = async (changed: Iterable<CorpusTable>): Promise<Comparison> =>
      compare(await judgeEach(judge, changed), authors);

    const kept = await fitEach(tables, { width: "keep" });
    const keep = await judged(kept);
    const peer = async (name: string, changed: Iterable<CorpusTable>): Promise<Figure> => {
      const { mean, summary } = await judged(changed);
      return { name, value: summary, target: { text: `above ${keep.mean.toFixed(3)}`, met: mean > keep.mean } };
    };
    const shortest = await judged(await fitEach(tables, { width: "keep", shortest: true }));
    const page = await judged(await fitEach(tables, {}));

    return [
      {
        name: `Width kept, with \`shortest\`, geometric mean over ${tables.length} tables`,
        value: shortest.mean.toFixed(3),
        target: { text: "at most 0.92", met: shortest.mean <= 0.92 },
      },
      {
        name: "The same, tables over 1% taller",
        value: `${shortest.taller.length}`,
        target: { text: "none", met: shortest.taller.length === 0 },
        notes: shortest.taller,
      },
      { name: "Width kept, with good looks; one table of a set may grow", value: keep.summary, notes: keep.taller },
      await peer("Equal columns", rewritten(tables, kept.map(presentWidths).map(equalWidths))),
      await peer("Chromium's automatic layout", rewritten(tables, await chromiumWidths(tables))),
      await peer("Area method", await fitEach(tables, { width: "keep", method: "area" })),
      { name: "The defaults", value: page.summary, notes: page.taller },
    ];
  });
