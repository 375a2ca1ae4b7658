// Tables with too many columns to search to the end: the default budget must still leave only a small gap.
import { fitDocx } from "../../src";
import { docx, LETTER, table } from "../../test/support/docx";
import { proseRows, seeded } from "../../test/support/prose";
import { percent, type Section } from "../figure";

const [COLUMNS, ROWS] = [30, 200];

/** Widths are in twips and sizes in half points. The first page is Word's widest; the others leave far more choice. */
const CASES = [
  { seed: 1, columnWidth: 960, size: 12 },
  { seed: 2, columnWidth: 2000, size: 20 },
  { seed: 3, columnWidth: 3000, size: 20 },
];

export const needs: string[] = [];

export const run: Section = async () => {
  const gaps: number[] = [];
  const notes: string[] = [];
  for (const { seed, columnWidth, size } of CASES) {
    const random = seeded(seed);
    const words = Array.from({ length: COLUMNS }, () => 3 + Math.floor(random() * 28));
    const section = LETTER.replace("12240", `${COLUMNS * columnWidth + 2880}`);
    const bytes = docx(table(Array(COLUMNS).fill(columnWidth), proseRows(ROWS, words, seed)), { section, size });
    const started = performance.now();
    const [report] = (await fitDocx(bytes)).tables;
    const seconds = (performance.now() - started) / 1000;
    if (report.status === "skipped") throw new Error(report.reason);
    gaps.push(report.gap!);
    notes.push(
      `${(COLUMNS * columnWidth) / 20} pt wide in ${size / 2} pt type: gap ${percent(report.gap!)}, ` +
        `${percent(1 - report.after.height / report.before.height)} shorter, in ${seconds.toFixed(1)} s`,
    );
  }
  const worst = Math.max(...gaps);
  return [
    {
      name: `${COLUMNS} columns by ${ROWS} rows of prose, largest gap at the default budget`,
      value: percent(worst),
      target: { text: "at most 3%", met: worst <= 0.03 },
      notes,
    },
  ];
};
