// Our table heights against LibreOffice's.
import { measureDocx } from "../../src/library/measure-docx";
import { openDocx, type WordFile } from "../../src/ooxml/document";
import { wordyTables } from "../corpus";
import { type Figure, median, percent } from "../figure";
import { withJudge } from "../libreoffice/judge";
import { overfullPages, pagesInWord } from "./page-marks";

const TARGET = { tolerance: 0.02, share: 0.9 };

/** `error` is our height over LibreOffice's, less 1. */
interface Comparison {
  name: string;
  error: number;
}

function agreement(name: string, all: Comparison[], isTarget: boolean): Figure {
  const missed = all.filter(({ error }) => !(Math.abs(error) <= TARGET.tolerance));
  const count = all.length - missed.length;
  const met = count >= TARGET.share * all.length;
  return {
    name,
    value: `${percent(count / all.length)} (${count} of ${all.length})`,
    target: isTarget ? { text: `at least ${percent(TARGET.share)}`, met } : undefined,
    notes: missed.map(({ name, error }) => `${name}: ${percent(Math.abs(error))} ${error > 0 ? "taller" : "shorter"}`),
  };
}

export async function heights(): Promise<Figure[]> {
  const plain: Comparison[] = [];
  const aided: Comparison[] = [];
  const overfull = { pages: 0, ours: [] as string[], plain: [] as string[] };
  await withJudge(async (judge) => {
    const documents = new Map<Uint8Array, { file: WordFile; measure: Awaited<ReturnType<typeof measureDocx>> }>();
    for (const { name, bytes, table } of wordyTables()) {
      if (!documents.has(bytes)) documents.set(bytes, { file: openDocx(bytes), measure: await measureDocx(bytes) });
      const { file, measure } = documents.get(bytes)!;
      const { height, rows } = measure.tables[table];
      const drawn = await judge.height(bytes, table);
      plain.push({ name, error: height / drawn.height - 1 });
      aided.push({ name, error: height / (await judge.height(bytes, table, { aided: true })).height - 1 });

      const pages = pagesInWord(file, table);
      const predicted = rows.map((row) => row.height);
      overfull.pages += pages.length;
      overfull.ours.push(...overfullPages(name, pages, predicted));
      overfull.plain.push(...overfullPages(name, pages, drawn.rows));
    }
  });
  // Where Word and LibreOffice differ, Word is right, so the target is not held to what LibreOffice misreads.
  const unaided = agreement("  the same, with LibreOffice unaided", plain, false);
  const reason =
    'unaided, it lets an unused "BodyText" style change a table\'s font, and leaves out embedded workbooks';
  return [
    agreement(`Tables within ${percent(TARGET.tolerance)} of LibreOffice's height`, aided, true),
    { ...unaided, notes: [reason, ...(unaided.notes ?? [])] },
    { name: "Median difference in height", value: percent(median(aided.map(({ error }) => Math.abs(error)))) },
    {
      name: "Pages of Word's that our rows overfill",
      value: `${overfull.ours.length} of ${overfull.pages}`,
      notes: overfull.ours,
    },
    {
      name: "  that LibreOffice's overfill, unaided",
      value: `${overfull.plain.length} of ${overfull.pages}`,
      notes: overfull.plain,
    },
  ];
}
