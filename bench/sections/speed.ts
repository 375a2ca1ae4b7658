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
      busy: [] as number[],
      theirs: [] as number[],
    }));
    const fitAll = async (record: "ours" | "busy"): Promise<void> => {
      for (const document of documents) {
        const started = performance.now();
        await fitDocx(document.bytes);
        document[record].push(performance.now() - started);
      }
    };
    // Each side's best round counts. While Node waits for LibreOffice's, it drops much of the code that it had optimised.
    for (let round = 0; round < ROUNDS; round++) {
      await fitAll("ours");
      for (const { bytes, theirs } of documents) {
        // A document that LibreOffice can't open counts as a loss for Fit Table.
        theirs.push(1000 * (await judge.open(bytes).catch(() => ({ seconds: 0 }))).seconds);
      }
    }
    for (let round = 0; round < ROUNDS; round++) await fitAll("busy");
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
      {
        name: "Times faster with no pause between Fit Table's rounds",
        value: median(documents.map(({ busy, theirs }) => Math.min(...theirs) / Math.min(...busy))).toFixed(1),
      },
    ];
  });
