// Our lines against those in PDFs that Word exported.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measureDocx } from "../../src/library/measure-docx";
import { SHARED } from "../../test/support/needs";
import { corpusFiles } from "../corpus";
import { type Figure, percent } from "../figure";

const TARGET = { overall: 0.99, eachFile: 0.97, fromParagraphs: 40 };

interface Observed {
  table: number;
  row: number;
  cell: number;
  paragraph: number;
  lines: string[];
}

interface Comparison {
  place: string;
  word: string[];
  ours: string[];
}

/** White space and soft hyphens don't come through a PDF reliably, so a break is placed by the other characters. */
const lengths = (lines: string[]): string => lines.map((line) => line.replace(/[\s\u00ad\u200b]/g, "").length).join();
const sameCount = ({ word, ours }: Comparison): boolean => word.length === ours.length;
const sameBreaks = ({ word, ours }: Comparison): boolean => lengths(word) === lengths(ours);

function figure(name: string, all: Comparison[], test: typeof sameCount, least?: number): Figure {
  const count = all.filter(test).length;
  return {
    name,
    value: `${percent(count / all.length)} (${count} of ${all.length})`,
    target: least === undefined ? undefined : { text: `at least ${percent(least)}`, met: count >= least * all.length },
  };
}

export async function wordLines(): Promise<Figure[]> {
  const all: Comparison[] = [];
  const byFile: Figure[] = [];
  for (const { name, bytes } of corpusFiles("word-lines")) {
    const observed: Observed[] = JSON.parse(readFileSync(join(SHARED, "corpus/word-lines", `${name}.json`), "utf8"));
    const { tables } = await measureDocx(bytes);
    const compared = observed.map(({ table, row, cell, paragraph, lines }) => ({
      place: `${name}: table ${table}, row ${row}, cell ${cell}, paragraph ${paragraph}`,
      word: lines,
      ours: tables[table]?.rows[row]?.cells[cell]?.paragraphs[paragraph]?.lines ?? [],
    }));
    const wrapped = compared.filter(({ word }) => word.length > 1);
    const least = wrapped.length >= TARGET.fromParagraphs ? TARGET.eachFile : undefined;
    byFile.push(figure(`  ${name}`, wrapped, sameCount, least));
    all.push(...compared);
  }
  const wrapped = all.filter(({ word }) => word.length > 1);
  const notes = all
    .filter((comparison) => !sameCount(comparison))
    .map(({ place, word, ours }) => `${place}: ${ours.length} lines, and in Word ${word.length}`);
  return [
    { ...figure("Wrapped paragraphs with Word's line count", wrapped, sameCount, TARGET.overall), notes },
    ...byFile,
    figure("Wrapped paragraphs with Word's very breaks", wrapped, sameBreaks),
    figure(
      "One-line paragraphs that stay on one line",
      all.filter(({ word }) => word.length === 1),
      sameCount,
    ),
  ];
}
