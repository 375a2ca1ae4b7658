// Our lines against Word's.
import type { Figure } from "../figure";
import { agreement, type MeasuredPair } from "./agreement";

/** Each paragraph is of one kind, which has its own target for line counts. */
const KINDS = {
  known: { name: "in fonts with width tables", least: 0.998 },
  eastAsian: { name: "in Chinese, Japanese and Korean", least: 0.985 },
  estimated: { name: "in tables with an estimated font", least: undefined },
};
/** Floors for the other figures, so that a change which harms them fails the run too. */
const LEAST = { predicted: 0.9, breaks: 0.99, single: 0.999 };
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

interface Observed {
  table: number;
  row: number;
  cell: number;
  paragraph: number;
  lines: string[];
}

interface Comparison {
  place: string;
  kind: keyof typeof KINDS;
  /** The file records no widths, so they are our prediction of AutoFit's. */
  predicted: boolean;
  word: string[];
  ours: string[];
}

/** White space and soft hyphens don't come through a PDF reliably, so a break is placed by the other characters. */
const lengths = (lines: string[]): string => lines.map((line) => line.replace(/[\s\u00ad\u200b]/g, "").length).join();
const sameCount = ({ word, ours }: Comparison): boolean => word.length === ours.length;
const sameBreaks = ({ word, ours }: Comparison): boolean => lengths(word) === lengths(ours);

function kindOf(lines: string[], warnings: string[]): Comparison["kind"] {
  if (EAST_ASIAN.test(lines.join(""))) return "eastAsian";
  return warnings.includes("font-estimated") ? "estimated" : "known";
}

function compare({ name, tables, truth }: MeasuredPair): Comparison[] {
  return (truth<Observed[]>(".json") ?? []).map(({ table, row, cell, paragraph, lines }) => {
    const warnings = tables[table]?.warnings.map(({ code }) => code) ?? [];
    return {
      place: `${name}#${table}, row ${row}, cell ${cell}, paragraph ${paragraph}`,
      kind: kindOf(lines, warnings),
      predicted: warnings.includes("widths-estimated"),
      word: lines,
      ours: tables[table]?.rows[row]?.cells[cell]?.paragraphs[paragraph]?.lines ?? [],
    };
  });
}

export function wordLines(pairs: MeasuredPair[]): Figure[] {
  const all = pairs.flatMap(compare);
  const wrapped = all.filter(({ word }) => word.length > 1);
  const single = all.filter(({ word }) => word.length === 1);
  return [
    agreement("Wrapped paragraphs with Word's line count", wrapped, sameCount),
    ...Object.entries(KINDS).map(([kind, { name, least }]) => {
      const own = wrapped.filter((comparison) => comparison.kind === kind);
      const notes = own
        .filter((comparison) => !sameCount(comparison))
        .map(({ place, word, ours }) => `${place}: ${ours.length} lines, and in Word ${word.length}`);
      return { ...agreement(`  ${name}`, own, sameCount, least), notes };
    }),
    agreement(
      "  of all those, where AutoFit's widths are predicted",
      wrapped.filter(({ predicted }) => predicted),
      sameCount,
      LEAST.predicted,
    ),
    agreement("Wrapped paragraphs with Word's very breaks", wrapped, sameBreaks, LEAST.breaks),
    agreement("One-line paragraphs that stay on one line", single, sameCount, LEAST.single),
  ];
}
