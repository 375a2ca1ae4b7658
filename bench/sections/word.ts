// What the add-in asks of Word, counted in the simulated one. A sync is any round trip, also the one in which Office.js
// releases its objects. The waits are worked out from reported costs; nothing here is timed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../test/support/needs";
import { PROFILES, SimulatedWord } from "../../test/word/simulated";
import { corpusFiles, type CorpusFile } from "../corpus";
import type { Figure, Section } from "../figure";
import { ACTIONS, measureActions, type Measured } from "../word/actions";
import { undoFigures } from "../word/undo";

const HOSTS = [
  "windows",
  "windows2019",
  "web",
  "Windows, with every reported trait",
  "Mac, with every reported trait",
  "the web, with every reported trait",
] as const;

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

function describe({ cost, limit, changed, replaced }: Measured): string {
  const tables = changed ? `${changed} changed, ${replaced} by a copy: ` : "";
  const exports = `${cost.exports} exports, ${cost.bodyExports} of the body (at most ${limit.bodyExports})`;
  const load = `${(cost.characters / 1e6).toFixed(1)} M characters, ${(cost.waited / 1000).toFixed(1)} s`;
  return `${tables}${cost.syncs} syncs (at most ${limit.syncs}); ${exports}; ${load}`;
}

const holds = ({ cost, limit }: Measured): boolean =>
  cost.syncs <= limit.syncs && cost.bodyExports <= limit.bodyExports && cost.exports <= (limit.exports ?? Infinity);

async function countFigures({ name, bytes }: CorpusFile): Promise<Figure[]> {
  const byHost: Record<string, Measured>[] = [];
  for (const host of HOSTS) byHost.push(await measureActions(bytes, PROFILES[host]));
  return Object.entries(ACTIONS).map(([action, text]) => {
    const all = byHost.map((measured) => measured[action]);
    const most = (count: "syncs" | "bodyExports"): number => Math.max(...all.map(({ cost }) => cost[count]));
    return {
      name: `${name}, ${action}`,
      value: `at most ${most("syncs")} syncs, ${most("bodyExports")} whole-body exports`,
      target: { text, met: all.every(holds) },
      notes: all.map((each, index) => `${holds(each) ? "" : "MISSED "}${HOSTS[index]}: ${describe(each)}`),
    };
  });
}

export const needs = ["shared"];

export const run: Section = async () => {
  // The add-in logs each refusal that a profile causes.
  const { error, group, groupCollapsed, groupEnd } = console;
  const nothing = (): void => {};
  Object.assign(console, { error: nothing, group: nothing, groupCollapsed: nothing, groupEnd: nothing });
  try {
    const sample = { name: "sample", bytes: readFileSync(join(ROOT, "assets/sample.docx")) };
    return [
      ...(await countFigures(sample)),
      ...(await countFigures(largestDocument())),
      ...(await undoFigures(sample.bytes)),
    ];
  } finally {
    Object.assign(console, { error, group, groupCollapsed, groupEnd });
  }
};
