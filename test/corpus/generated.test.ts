import { withJudge } from "../../bench/libreoffice/judge";
import { describeWith } from "../support/needs";
import { CLEAN_ALL, expectSafeFit, fitDocx } from "./promises";
import { randomDocument } from "./random-document";
import { newErrors } from "./validator";

/** Set FIT_TABLE_CORPUS=all for five times as many. */
const TIMES = process.env.FIT_TABLE_CORPUS === "all" ? 5 : 1;
const seeds = (from, count) => Array.from({ length: TIMES * count }, (_, index) => from + index);

describe("a generated document loses nothing, is reported truly, and is settled after one fit", () => {
  test.each(seeds(1, 20))("with the default options (seed %i)", async (seed) => {
    const { tables } = await expectSafeFit(randomDocument(seed));
    expect(tables.filter(({ status }) => status === "skipped")).toEqual([]);
  });

  test.each(seeds(101, 10))("with its width kept, and is never taller (seed %i)", async (seed) => {
    const { tables } = await expectSafeFit(randomDocument(seed), { width: "keep" });
    const total = ({ widths }) => widths.reduce((a, b) => a + b);
    for (const { before, after } of tables) {
      expect(total(after)).toBeCloseTo(total(before));
      expect(after.height).toBeLessThanOrEqual(before.height);
    }
  });

  test.each(seeds(201, 6))("at a set width with a locked column (seed %i)", (seed) =>
    expectSafeFit(randomDocument(seed), { width: "15 cm", lock: [1] }),
  );

  test.each(seeds(301, 4))("with a page goal (seed %i)", (seed) =>
    expectSafeFit(randomDocument(seed, { tables: 2, rows: 20 }), { pages: 1 }),
  );

  test.each(seeds(401, 6))("with the area method (seed %i)", (seed) =>
    expectSafeFit(randomDocument(seed), { method: "area" }),
  );

  test.each(seeds(601, 15))("when it is cleaned (seed %i)", (seed) =>
    expectSafeFit(randomDocument(seed, { messy: true }), CLEAN_ALL),
  );
});

// Outside tools are slow to start, so they get one long document each time. It has one text column, because
// LibreOffice 7.4 can loop for ever when it balances columns over many pages of tables.
const LONG = [
  ["widths", randomDocument(501, { tables: 40, rows: 6, textColumns: 1 }), {}],
  ["a page goal", randomDocument(502, { tables: 14, rows: 20, textColumns: 1 }), { pages: 1 }],
  ["cleaning", randomDocument(503, { tables: 25, rows: 6, textColumns: 1, messy: true }), CLEAN_ALL],
].map(([name, bytes, options]) => {
  let result;
  return [name, bytes, () => (result ??= fitDocx(bytes, options))];
});

test.each(LONG)("the validator finds no new error after %s", async (_, bytes, fitted) => {
  const result = await fitted();
  const changed = result.tables.filter(({ status, goal }) => status === "fitted" && (!goal || goal.changes.length > 0));
  expect(changed.length).toBeGreaterThan(3);
  expect(await newErrors(bytes, result.bytes)).toEqual([]);
});

describeWith(["LibreOffice"], "LibreOffice", () => {
  test("opens fitted generated documents, and finds all their tables", () =>
    withJudge(async (judge) => {
      for (const [, bytes, fitted] of LONG) {
        const { tables } = await judge.open(bytes);
        expect(await judge.open((await fitted()).bytes)).toMatchObject({ tables });
      }
    }));
});
