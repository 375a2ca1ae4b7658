// Each small file and every fourth large one meets one profile, and each profile two kinds of table. With
// FIT_TABLE_FULL_SWEEP=1, a table of each kind in every file meets every profile, which is slow; any other value is a
// pattern for the names of the profiles to use.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, missing, SHARED } from "../support/needs";
import { silenceLog, start } from "./fitting";
import { keepsPromise, reshuffle } from "./promise";
import { PROFILES, SimulatedWord } from "./simulated";
import { cellsOf, hasColumns, isFixed, isMergedDown, rowsOf, tablesIn, widthType } from "./simulated/tables";

silenceLog();

const FULL = process.env.FIT_TABLE_FULL_SWEEP;
const NAMES = Object.keys(PROFILES).filter((name) => !FULL || FULL === "1" || new RegExp(FULL).test(name));
const tally = {};
const FILES = missing("shared").length
  ? []
  : ["documents", "format", "word-lines"].flatMap((folder) =>
      readdirSync(join(SHARED, "corpus", folder))
        .filter((name) => /\.do[ct][xm]$/.test(name))
        .filter((_, index) => FULL || folder === "format" || index % 4 === 0)
        .map((name) => `${folder}/${name}`),
    );

function kindOf(table, depth) {
  if (depth) return "nested";
  if (!hasColumns(table)) return "merged across";
  if (rowsOf(table).flatMap(cellsOf).some(isMergedDown)) return "merged down";
  return widthType(table) === "pct" ? "percentage" : isFixed(table) ? "fixed" : "AutoFit";
}

function tablesOf(node, path = []) {
  return tablesIn(node)
    .filter((table) => rowsOf(table).flatMap(cellsOf).length)
    .flatMap((table, index) => [
      { path: [...path, index], kind: kindOf(table, path.length) },
      ...tablesOf(table, [...path, index]),
    ]);
}

async function sweep(word, file, path, name) {
  word.profile = PROFILES[name];
  try {
    const outcome = await keepsPromise(word, path, (table) => reshuffle(table, NAMES.indexOf(name) % 2 === 1));
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  } catch (error) {
    error.message = `${file}, table ${path.join(".")}, ${name}: ${error.message}`;
    throw error;
  }
}

describeWith(["shared"], "over the corpus, a fit is applied or leaves all as it was, and Undo reverts it", () => {
  /** The tables of each kind that the files turn out to have. */
  const byKind = new Map();
  afterAll(() => FULL && process.stderr.write(`${JSON.stringify(tally)}\n`));

  test.each(FILES)(
    "%s",
    async (file) => {
      const bytes = readFileSync(join(SHARED, "corpus", file));
      let word = new SimulatedWord(bytes);
      const original = word.xml();
      const size = original.length;
      const kinds = [...new Map(tablesOf(word.file.body).map((table) => [table.kind, table])).values()];
      for (const { kind, path } of kinds) byKind.set(kind, [...(byKind.get(kind) ?? []), { file, bytes, path, size }]);
      if (!kinds.length) return expect((await (await start(word)).document.whole()).tables).toEqual([]);

      const turn = FILES.indexOf(file);
      if (!FULL) return sweep(word, file, kinds[turn % kinds.length].path, NAMES[turn % NAMES.length]);
      for (const { path } of kinds) {
        for (const name of NAMES) {
          await sweep(word, file, path, name);
          word = word.xml() === original ? new SimulatedWord(word.file) : new SimulatedWord(bytes);
        }
      }
    },
    FULL ? 3_600_000 : undefined,
  );

  test.each(NAMES)("%s meets two kinds of table", async (name) => {
    expect(byKind.size).toBe(6);
    for (const tables of [...byKind.values()].filter((_, kind) => kind % 3 === NAMES.indexOf(name) % 3)) {
      const small = tables.sort((a, b) => a.size - b.size).slice(0, 3);
      const { file, bytes, path } = small[Math.floor(NAMES.indexOf(name) / 3) % small.length];
      await sweep(new SimulatedWord(bytes), file, path, name);
    }
  });
});
