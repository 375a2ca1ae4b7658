// Reading, laying out, fitting and writing each whole document, against a running LibreOffice opening it and laying it out.
import { bundled } from "../bundled";
import { corpusFiles } from "../corpus";
import { median, type Section } from "../figure";
import { withJudge } from "../libreoffice/judge";

const ROUNDS = 3;

export const needs = ["shared", "LibreOffice"];

export const run: Section = () =>
  withJudge(async (judge) => {
    const { fitDocx } = bundled<typeof import("../../src")>("src/index.ts");
    const documents = corpusFiles("documents").map((file) => ({
      ...file,
      ours: [] as number[],
      theirs: [] as number[],
    }));
    // Each side's best round counts, so the first one warms both up.
    for (let round = 0; round < ROUNDS; round++) {
      for (const { bytes, ours } of documents) {
        const started = performance.now();
        await fitDocx(bytes);
        ours.push(performance.now() - started);
      }
      for (const { bytes, theirs } of documents) {
        // A document that LibreOffice can't open counts as a loss for Fit Table.
        theirs.push(1000 * (await judge.open(bytes).catch(() => ({ seconds: 0 }))).seconds);
      }
    }
    const times = documents
      .map(({ name, ours, theirs }) => ({ name, ours: Math.min(...ours), theirs: Math.min(...theirs) }))
      .map((time) => ({ ...time, ratio: time.theirs / time.ours }))
      .sort((a, b) => a.ratio - b.ratio);
    const middle = (key: "ours" | "theirs" | "ratio"): number => median(times.map((time) => time[key]));
    return [
      {
        name: `Times faster than LibreOffice, median over ${times.length} documents`,
        value: middle("ratio").toFixed(1),
        target: { text: "at least 7", met: middle("ratio") >= 7 },
        notes: times.slice(0, 4).map(({ name, ours, theirs }) => {
          const against =
            theirs > 0 ? `against ${theirs.toFixed(0)} ms` : "and LibreOffice can't open it (counted as 0)";
          return `lowest: ${name}, ${ours.toFixed(0)} ms ${against}`;
        }),
      },
      { name: "Median time", value: `${middle("ours").toFixed(0)} ms against ${middle("theirs").toFixed(0)} ms` },
    ];
  });
