import { withDefaults } from "../../../src/fit/goal/goal";
import { ladder } from "../../../src/fit/goal/ladder";
import { cautiousPagination } from "../../../src/fit/goal/page-variants";
import { say } from "../../../src/messages/say";
import { compactTable } from "../../../src/table/change";
import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { fitterAtOnce, fitting } from "../fitting";

const MARGINS =
  '<w:tblLayout w:type="fixed"/><w:tblCellMar><w:top w:w="60" w:type="dxa"/><w:bottom w:w="60" w:type="dxa"/></w:tblCellMar>';
const SPACING = '<w:spacing w:after="80" w:line="276" w:lineRule="auto"/>';

/** An 11 pt table under a 13 pt header. */
function airy(rows) {
  const cell = (size) => (text) => ({ xml: paragraph(run(text, `<w:sz w:val="${size}"/>`), SPACING) });
  const body = proseRows(rows, [2, 16, 6], 3).map((row) => row.map(cell(22)));
  return fitting(table([3120, 3120, 3120], [["Ref", "Duty", "Note"].map(cell(26)), ...body], { tblPr: MARGINS }));
}

const compactionSteps = (table, levers) =>
  ladder([[table]], withDefaults({ pages: 1, levers }))
    .flat()
    .slice(1);
const leversUsed = (plan) => Object.keys(plan.compaction ?? {});

test("without a goal, nothing but widths changes", async () => {
  const plan = (await airy(20)).plan();
  expect(plan.pages).toBe(2);
  expect(plan.compaction).toBeUndefined();
  expect(plan.goal).toBeUndefined();
});

test("levers come in order, and one step less would not have reached the goal", async () => {
  const seen = new Set();
  for (const rows of [10, 12, 14, 20]) {
    const fitter = await airy(rows);
    const plan = fitter.plan({ goal: { pages: 1 } });
    expect(plan).toMatchObject({ pages: 1, goal: { reached: true } });
    seen.add(leversUsed(plan).join());
    if (!plan.compaction) continue;

    const steps = compactionSteps(fitter.table, ["margins", "spacing", "font"]);
    const index = steps.findIndex((step) => JSON.stringify(step) === JSON.stringify(plan.compaction));
    const oneLess = fitterAtOnce(compactTable(fitter.table, steps[index - 1] ?? {}), fitter.fonts);
    expect(cautiousPagination(oneLess.measured(), oneLess.plan().widths, fitter.fonts).pages).toBe(2);
  }
  expect([...seen]).toEqual(["", "margins", "margins,spacing", "margins,spacing,font"]);
});

test("sizes fall together in half points, and the changes are listed", async () => {
  const fitter = await airy(26);
  const plan = fitter.plan({ goal: { pages: 1 } });
  const { step } = plan.compaction.font;
  const { rows } = (await fitter.after(plan)).table;
  expect(rows.slice(0, 2).map((row) => row.cells[0].blocks[0].inlines[0].format.size)).toEqual([26 - step, 22 - step]);
  expect(plan.goal.changes.map((each) => say(each))).toEqual([
    "Left and right cell margins: 5.4 pt → 2 pt",
    "Top and bottom cell margins: 3 pt → 0 pt",
    "Space before and after paragraphs: 4 pt → 0 pt",
    "Line spacing: 1.15 → 1",
    `Font size: 13 pt → ${13 - step / 2} pt, 11 pt → ${11 - step / 2} pt`,
  ]);
});

test("a table that has reached its goal is not changed again", async () => {
  const fitter = await airy(26);
  const options = { goal: { pages: 1 } };
  const again = (await fitter.after(fitter.plan(options))).plan(options);
  expect(again).toMatchObject({ changed: false, goal: { reached: true, changes: [] } });
});

test("a lever that is switched off is not used", async () => {
  const plan = (await airy(15)).plan({ goal: { pages: 1, levers: ["font"] } });
  expect(plan.goal.reached).toBe(true);
  expect(leversUsed(plan)).toEqual(["font"]);
});

test("a missed goal fits only the widths, and says how far off it is", async () => {
  const fitter = await airy(100);
  const { goal, ...plan } = fitter.plan({ goal: { pages: 1 } });
  expect(plan).toEqual(fitter.plan());
  expect(goal).toMatchObject({ reached: false, changes: [] });
  expect(goal.excess).toBeGreaterThan(plan.height - 12960);
  expect(goal.excess).toBeLessThan(plan.height - 12000);
  const pages = Number(/Ask for (\d+) pages/.exec(say(goal.remedies.at(-1)))[1]);
  expect([pages - 1, pages].map((asked) => fitter.plan({ goal: { pages: asked } }).goal.reached)).toEqual([
    false,
    true,
  ]);
});

test("the remedies for a missed goal work", async () => {
  const fitter = await airy(26);
  const reached = (goal) => fitter.plan({ goal: { pages: 1, ...goal } }).goal;
  expect(say(reached({ levers: ["margins", "spacing"] }).remedies[0])).toBe("Allow a smaller font.");

  const size = Number(/^Allow a font size of ([\d.]+) pt\.$/.exec(say(reached({ minFont: 11 }).remedies[0]))[1]);
  expect([size + 0.5, size].map((minFont) => reached({ minFont }).reached)).toEqual([false, true]);
});

test("the smallest text sets how far sizes fall, unless it is below the minimum already", async () => {
  const fontSteps = async (small) => {
    const cells = [22, small].map((size) => ({ xml: paragraph(run("text", `<w:sz w:val="${size}"/>`)) }));
    return compactionSteps((await fitting(table([3000, 3000], [cells]))).table, ["font"]).length;
  };
  expect([await fontSteps(18), await fontSteps(16), await fontSteps(12)]).toEqual([2, 0, 6]);
});

test("minimum row heights that stand in the way are named", async () => {
  const rows = Array(10).fill({ trPr: '<w:trHeight w:val="2000"/>', cells: ["a", "b"] });
  const { goal } = (await fitting(table([3000, 3000], rows))).plan({ goal: { pages: 1 } });
  expect(goal.remedies.map((each) => say(each))).toContain("Clear the rows' minimum heights.");
});
