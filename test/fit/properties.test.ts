import fc from "fast-check";
import { FitError } from "../../src/fit/errors";
import { paragraph, run, table } from "../support/docx";
import { prose, seeded } from "../support/prose";
import { codes, fitting, total } from "./fitting";
import { stop, TAB } from "./samples";

const VALUES = [
  "12 March 2024",
  "1 204,50 €",
  "AB-CD-12",
  "0.42 (0.31, 0.57)",
  "2024",
  "[Your name]",
  "地方公共団体の名称を記入",
];

/** A table with random widths, spans, merges, blanks, values, long words, indents, tab stops and row heights. */
function randomTable(seed) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const oneOf = (list) => list[upTo(list.length - 1)];
  const columns = 1 + upTo(5);
  const even = random() < 0.3 && 600 + upTo(10000 / columns);
  const widths = Array.from({ length: columns }, () => even || 500 + upTo(16000 / columns));
  const lengths = widths.map(() => oneOf([0, 2, 8, 30]));
  const content = (column) => {
    const text = prose(upTo(lengths[column]), random) + (random() < 0.05 ? ` ${"x".repeat(upTo(60))}` : "");
    const alignment = `<w:jc w:val="${oneOf(["left", "center", "right"])}"/>`;
    const indent = `<w:ind w:${oneOf(["left", "right", "hanging"])}="${upTo(2000) - 1400}"/>`;
    const tabs = stop(oneOf(["left", "center", "right", "decimal"]), upTo(widths[column]));
    const kinds = [
      paragraph(run(text), indent + alignment),
      paragraph(run(prose(1, random)) + TAB + run(oneOf(["12.50", text])), tabs),
      paragraph(run(oneOf(VALUES))),
    ];
    return kinds[upTo(11)] ?? paragraph(text && run(text));
  };
  let above = [];
  const rows = Array.from({ length: 1 + upTo(6) }, () => {
    const cells = [];
    for (let column = 0; column < columns; column += cells.at(-1).span) {
      const span = random() < 0.15 ? 1 + upTo(columns - column - 1) : 1;
      const continues = random() < 0.15 && above.some((cell) => cell.column === column && cell.span === span);
      cells.push({
        column,
        span,
        xml: continues ? paragraph() : content(column),
        vMerge: continues ? "continue" : "restart",
      });
    }
    above = cells;
    const height = `<w:trHeight w:val="${300 + upTo(900)}" w:hRule="${random() < 0.3 ? "exact" : "atLeast"}"/>`;
    return { cells, trPr: random() < 0.2 ? height : "" };
  });
  if (even && random() < 0.5) rows.unshift({ cells: widths.map((_, column) => `${2020 + column}`), trPr: "" });
  return fitting(table(widths, rows, random() < 0.3 ? { tblPr: "" } : {}), {
    font: random() < 0.2 ? "Unheard Of Sans" : "Calibri",
  });
}

const RUNS = { seed: 20261220, numRuns: Number(process.env.FIT_TABLE_RUNS ?? 60), endOnFailure: true };
const holds = (options, check) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), options, async (seed, chosen) => {
      const fitter = await randomTable(seed);
      let plan;
      try {
        plan = fitter.plan({ ...chosen, trial: true });
      } catch (error) {
        fc.pre(!(error instanceof FitError));
        throw error;
      }
      await check(fitter, plan, chosen);
    }),
    RUNS,
  );

const anyOptions = fc.record({
  width: fc.oneof(
    fc.constantFrom("auto", "page", "keep"),
    fc.constantFrom("full", "content"),
    fc.integer({ min: 4000, max: 12000 }),
  ),
  shortest: fc.boolean(),
  method: fc.constantFrom("exact", "exact", "exact", "area"),
  columns: fc.constantFrom([], [], [], [{ lock: true }], [{ min: 2000 }], [undefined, { max: 1500 }]),
  equal: fc.constantFrom([], [], [], [[0, 2]]),
});

test("at the same width a table is never taller, and keeps its words whole and its values on one line", () =>
  holds(fc.constant({ width: "keep" }), (fitter, plan) => {
    expect(total(plan.widths)).toBe(total(fitter.table.grid));
    expect(plan.height).toBeLessThanOrEqual(plan.before.height);
    expect(plan.lowerBound).toBeLessThanOrEqual(plan.height);
    expect(codes(plan).filter((code) => ["words-split", "values-wrapped", "room-narrowed"].includes(code))).toEqual([]);
  }));

test("the shortest layout at a new width is no taller than the area method's", () =>
  holds(
    fc.record({ width: fc.integer({ min: 6000, max: 12000 }), shortest: fc.constant(true) }),
    (fitter, plan, options) => {
      // Where words had to be split, the two methods split different ones, and so go on under different rules.
      fc.pre(!codes(plan).includes("words-split"));
      expect(plan.height).toBeLessThanOrEqual(fitter.plan({ ...options, method: "area" }).height);
    },
  ));

test("no line ends outside its cell unless one did before, or the width asked for leaves no choice and that is said", () =>
  holds(anyOptions, (fitter, plan) => {
    const outside = (widths) =>
      fitter
        .draw({ widths })
        .layout.cells.map(({ blocks, width }) =>
          blocks.some(({ lines }) =>
            lines.some((line) => line.text.trim() && (line.x < -1 || line.x + line.width > width + 1)),
          ),
        );
    const before = outside(plan.before.widths);
    const newly = outside(plan.widths).flatMap((isOutside, cell) => (isOutside && !before[cell] ? [cell] : []));
    if (!(plan.required && codes(plan).includes("text-outside"))) expect(newly).toEqual([]);
  }));

test("whatever the options, the height is the measured one, a taller table is announced, and a second fit changes nothing", () =>
  holds(anyOptions, async (fitter, plan, options) => {
    expect(plan.widths.every((value) => Number.isInteger(value) && value > 0)).toBe(true);
    if (typeof options.width === "number") expect(total(plan.widths)).toBe(options.width);
    expect(codes(plan).includes("taller")).toBe(plan.height > plan.before.height);
    const second = (await fitter.after(plan)).plan({ ...options, trial: true });
    expect(second).toMatchObject({ changed: false, widths: plan.widths, height: plan.height });
  }));
