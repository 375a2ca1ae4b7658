// What is written reads back as what was asked for, whatever the table.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openDocx } from "../../../src/ooxml/document";
import { CLEAN_KINDS, compactTable } from "../../../src/table/change";
import { randomDocument } from "../../corpus/random-document";
import { describeWith, SHARED } from "../../support/needs";
import { seeded } from "../../support/prose";
import { expectCleaningKept } from "../cleaning";
import { canonicalContent } from "../content";

const COMPACTION = {
  margins: { sides: 43, ends: 10 },
  spacing: { paragraph: 20, line: 240 },
  font: { step: 3, floor: 16 },
};

function expectWidthsKept(bytes, random) {
  const file = openDocx(bytes);
  const withInner = (path) => [path, ...file.nested(path).flatMap(withInner)];
  const paths = file.tables.flatMap(({ path }) => withInner(path));
  const edits = paths.map((path) => {
    const widths = file.table(path).table.grid.map(() => Math.ceil(random() ** 3 * 6000));
    // A grid that has no room for a letter anywhere is read as a placeholder.
    widths[0] += 100;
    return { path, change: { widths, fixed: random() < 0.5 } };
  });
  const written = openDocx(file.toDocx(edits));
  expect(paths.map((path) => written.table(path).table.grid)).toEqual(edits.map(({ change }) => change.widths));
  for (const { path } of file.tables)
    expect(canonicalContent(written.element(path)) === canonicalContent(file.element(path))).toBe(true);
}

/** Runs that come to one size are read as one, and a nested table's room follows its cell's margins. */
function comparable({ rows }) {
  const formats = new Map();
  const spell = (format) => formats.get(format) ?? formats.set(format, JSON.stringify(format)).get(format);
  const joined = (inlines) =>
    inlines
      .map(
        (inline, i) =>
          (i && spell(inlines[i - 1].format) === spell(inline.format) ? "" : spell(inline.format)) +
          (inline.text ?? `${inline.kind} ${inline.width}`),
      )
      .join("");
  return rows.map((row) =>
    JSON.stringify(row, function (key, value) {
      if (key === "grid" && this.widthsEstimated) return undefined;
      if (key === "inlines") return joined(value);
      return ["room", "elastic", "warnings", "widthsAre", "widthUnits", "preferredWidths"].includes(key)
        ? undefined
        : value;
    }),
  );
}

function expectCompactionKept(bytes) {
  const file = openDocx(bytes);
  const tables = file.tables.slice(0, 4);
  const written = openDocx(
    file.toDocx(tables.map(({ path, table }) => ({ path, change: { widths: table.grid, compaction: COMPACTION } }))),
  );
  for (const { path, table } of tables) {
    expect(comparable(written.table(path).table)).toEqual(comparable(compactTable(table, COMPACTION)));
  }
}

describe("generated documents", () => {
  const seeds = Array.from({ length: 15 }, (_, i) => i + 1);
  test("read back with the widths that were written", () =>
    seeds.forEach((seed) => expectWidthsKept(randomDocument(seed), seeded(seed))));
  test("read back as compactTable says", () => seeds.forEach((seed) => expectCompactionKept(randomDocument(seed))));
  test("read back as cleanTable says", () => {
    const kinds = seeds
      .flatMap((seed) => expectCleaningKept(randomDocument(seed, { messy: true }), CLEAN_KINDS))
      .flatMap(({ kinds }) => kinds);
    expect(new Set(kinds)).toEqual(new Set(CLEAN_KINDS));
  });
});

describeWith(["shared"], "real documents", () => {
  const list = (folder) => readdirSync(join(SHARED, "corpus", folder)).map((name) => join(folder, name));
  // The corpus suite fits all of the large ones.
  const files = [...list("format"), ...list("documents").filter((_, i) => i % 8 === 0)];
  test.each(files)("%s reads back as written", (name) => {
    const bytes = readFileSync(join(SHARED, "corpus", name));
    expectWidthsKept(bytes, seeded(1));
    expectCompactionKept(bytes);
    expectCleaningKept(bytes, CLEAN_KINDS);
  });
});
