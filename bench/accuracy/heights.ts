// Our table heights against LibreOffice's.
import { measureDocx } from "../../src/library/measure-docx";
import { wordyTables } from "../corpus";
import { type Figure, median, percent } from "../figure";
import { withJudge } from "../libreoffice/judge";

const TARGET = { tolerance: 0.02, share: 0.9 };

export async function heights(): Promise<Figure[]> {
  const errors: { name: string; error: number }[] = [];
  await withJudge(async (judge) => {
    const measures = new Map<Uint8Array, Awaited<ReturnType<typeof measureDocx>>>();
    for (const { name, bytes, table } of wordyTables()) {
      if (!measures.has(bytes)) measures.set(bytes, await measureDocx(bytes));
      const { height } = await judge.height(bytes, table);
      errors.push({ name, error: measures.get(bytes)!.tables[table].height / height - 1 });
    }
  });
  const missed = errors.filter(({ error }) => !(Math.abs(error) <= TARGET.tolerance));
  const count = errors.length - missed.length;
  return [
    {
      name: `Tables within ${percent(TARGET.tolerance)} of LibreOffice's height`,
      value: `${percent(count / errors.length)} (${count} of ${errors.length})`,
      target: { text: `at least ${percent(TARGET.share)}`, met: count >= TARGET.share * errors.length },
      notes: missed.map(
        ({ name, error }) => `${name}: ${percent(Math.abs(error))} ${error > 0 ? "taller" : "shorter"}`,
      ),
    },
    { name: "Median difference in height", value: percent(median(errors.map(({ error }) => Math.abs(error)))) },
  ];
}
