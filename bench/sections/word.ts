// What the add-in asks of Word, counted in the simulated one. A sync is any round trip, also the one in which Office.js
// releases its objects. The waits are worked out from reported costs; nothing here is timed.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test/support/needs";
import { SimulatedWord } from "../../test/word/simulated";
import { corpusFiles, type CorpusFile } from "../corpus";
import type { Figure, Section } from "../figure";
import { ACTIONS, type Measured, type Measures } from "../word/actions";

const HOSTS = ["windows", "web", "Mac, with every reported trait", "the web, with every reported trait"];

/** By the size of its export. */
function largestDocument(): CorpusFile {
  const size = ({ bytes }: CorpusFile): number => {
    const { file } = new SimulatedWord(bytes);
    return file.main().length + file.binaryParts().length;
  };
  return corpusFiles("documents")
    .map((file) => ({ file, size: size(file) }))
    .reduce((largest, each) => (each.size > largest.size ? each : largest)).file;
}

function describe({ cost, limit, changed, copies }: Measured): string {
  const tables = changed ? `${changed} changed, ${copies} copies inserted: ` : "";
  const exports = `${cost.exports} exports, ${cost.bodyExports} of the body (at most ${limit.bodyExports})`;
  const load = `${(cost.characters / 1e6).toFixed(1)} M characters, ${(cost.waited / 1000).toFixed(1)} s`;
  return `${tables}${cost.syncs} syncs (at most ${limit.syncs}); ${exports}; ${load}`;
}

const holds = ({ cost, limit }: Measured): boolean =>
  cost.syncs <= limit.syncs && cost.bodyExports <= limit.bodyExports && cost.exports <= (limit.exports ?? Infinity);

function inChild<Result>(job: "actions" | "undo", host: string, input: Uint8Array): Result {
  const script = join(__dirname, "../word/child.ts");
  return JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, script, job, host], { input, encoding: "utf8" }),
  );
}

function countFigures({ name, bytes }: CorpusFile): Figure[] {
  const byHost = HOSTS.map((host) => ({ host, measures: inChild<Measures>("actions", host, bytes) }));
  return (Object.keys(ACTIONS) as (keyof Measures)[]).map((action) => {
    const all = byHost.flatMap(({ host, measures }) => (measures[action] ? { host, ...measures[action] } : []));
    const most = (count: "syncs" | "bodyExports"): number => Math.max(...all.map(({ cost }) => cost[count]));
    return {
      name: `${name}, ${action}`,
      value: `at most ${most("syncs")} syncs, ${most("bodyExports")} exports of the body`,
      target: { text: ACTIONS[action], met: all.every(holds) },
      notes: all.map((each) => `${holds(each) ? "" : "MISSED "}${each.host}: ${describe(each)}`),
    };
  });
}

function undoFigures(sample: Uint8Array): Figure[] {
  const [byCall, bySync] = ["mac", "windows"].map((host) => inChild<Record<string, number>>("undo", host, sample));
  return Object.keys(byCall).map((name) => ({
    name: `Steps of Undo, ${name}`,
    value: `${byCall[name]} if each call is one, ${bySync[name]} if each sync is`,
  }));
}

export const needs = ["shared"];

export const run: Section = async () => {
  const sample = { name: "sample", bytes: readFileSync(join(ROOT, "assets/sample.docx")) };
  return [...countFigures(sample), ...countFigures(largestDocument()), ...undoFigures(sample.bytes)];
};
