import fc from "fast-check";
import { FitError } from "../../src/fit/errors";
import { table } from "../support/docx";
import { prose, seeded } from "../support/prose";
import { codes, fitting, total } from "./fitting";

/** A table with random widths, spans, merges, blanks, long words and row heights. */
function randomTable(seed) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const columns = 1 + upTo(5);
  const widths = Array.from({ length: columns }, () => 500 + upTo(16000 / columns));
  const lengths = widths.map(() => [0, 2, 8, 30][upTo(3)]);
  let above = [];
  const rows = Array.from({ length: 1 + upTo(7) }, () => {
    const cells = [];
    for (let column = 0; column < columns; column += cells.at(-1).span) {
      const span = random() < 0.15 ? 1 + upTo(columns - column - 1) : 1;
      const continues = random() < 0.15 && above.some((cell) => cell.column === column && cell.span === span);
      const text = prose(upTo(lengths[column]), random) + (random() < 0.05 ? ` ${"x".repeat(upTo(60))}` : "");
      cells.push({ column, span, text: continues ? "" : text, vMerge: continues ? "continue" : "restart" });
    }
    above = cells;
    return {
      cells,
      trPr:
        random() < 0.2
          ? `<w:trHeight w:val="${300 + upTo(900)}" w:hRule="${random() < 0.3 ? "exact" : "atLeast"}"/>`
          : "",
    };
  });
  return fitting(table(widths, rows, random() < 0.3 ? { tblPr: "" } : {}), {
    font: random() < 0.2 ? "Unheard Of Sans" : "Calibri",
  });
}

const RUNS = { seed: 20261220, numRuns: Number(process.env.FIT_TABLE_RUNS ?? 150), endOnFailure: true };
const holds = (options, check) =>
  fc.assert(
    fc.asyncProperty(fc.nat(), options, async (seed, chosen) => {
      const fitter = await randomTable(seed);
      let plan;
      try {
        plan = fitter.plan(chosen);
      } catch (error) {
        fc.pre(!(error instanceof FitError));
        throw error;
      }
      await check(fitter, plan, chosen);
    }),
    RUNS,
  );

const anyOptions = fc.record({
  width: fc.oneof(fc.constantFrom("page", "keep"), fc.integer({ min: 4000, max: 12000 })),
  method: fc.constantFrom("exact", "exact", "area"),
  columns: fc.constantFrom([], [], [{ lock: true }], [{ min: 2000 }], [undefined, { max: 1500 }]),
});

test("at the same width a table is never taller, nor taller than by the area method, and keeps its words whole", () =>
  holds(fc.constant({ width: "keep" }), (fitter, plan) => {
    expect(total(plan.widths)).toBe(total(fitter.table.grid));
    expect(plan.height).toBeLessThanOrEqual(plan.before.height);
    expect(plan.lowerBound).toBeLessThanOrEqual(plan.height);
    expect(codes(plan)).not.toContain("words-split");
  }));

test("whatever the options, the height is the measured one, and a taller table is announced", () =>
  holds(anyOptions, async (fitter, plan, { width }) => {
    expect(plan.widths.every((value) => Number.isInteger(value) && value > 0)).toBe(true);
    if (typeof width === "number") expect(total(plan.widths)).toBe(width);
    expect((await fitter.after(plan)).plan({ width: "keep" }).before.height).toBe(plan.height);
    expect(codes(plan).includes("taller")).toBe(plan.height > plan.before.height);
  }));

test("fitting twice changes nothing the second time", () =>
  holds(anyOptions, async (fitter, plan, options) => {
    expect((await fitter.after(plan)).plan(options)).toMatchObject({ changed: false, widths: plan.widths });
  }));
