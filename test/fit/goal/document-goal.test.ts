import { publicCode } from "../../../src/messages/message";
import { say } from "../../../src/messages/say";
import { leversOf } from "../../../src/table/change";
import { fitted, listing, NEW_PAGE, PAGE, planning, text, wordy } from "../document/planning";

const onPages = (pages, more = {}) => ({ documentGoal: { pages, ...more } });
const airy = (rows, width = 3000) => listing(rows, { spacing: 160, widths: [width, 3000] });

test.each([0, 100])(
  "the blank page after a table that ends %i twips above the foot is seen, and goes",
  async (left) => {
    const { totals, goal, plans } = await fitted(text(PAGE - 30 * 390 - left) + airy(30), onPages(1));
    expect([totals.before.pages, totals.after.pages, goal.reached]).toEqual([2, 1, true]);
    expect(leversOf(plans[0])).not.toContain("font");
  },
);

test("widths come first", async () => {
  const { totals, goal, plans } = await fitted(wordy(15), onPages(1));
  expect([totals.before.pages, totals.after.pages]).toEqual([2, 1]);
  expect([leversOf(plans[0]), goal.changes]).toEqual([[], []]);
});

test("all tables that are touched take one step", async () => {
  const body = [3000, 3100, 3200].map((width) => text(240) + airy(30, width)).join("");
  const { plans, goal, totals } = await fitted(body, onPages(2));
  expect([totals.before.pages, totals.after.pages]).toEqual([3, 2]);
  expect(plans[0].compaction.spacing).toBeDefined();
  expect(plans.map(({ compaction }) => compaction)).toEqual(Array(3).fill(plans[0].compaction));
  expect(say(goal.changes.at(-1))).toBe("Only in tables 1, 2 and 3");
});

test("a table that doesn't help is not touched", async () => {
  const body = wordy(6) + text(240) + airy(5, 3100) + NEW_PAGE + airy(36) + NEW_PAGE + airy(1, 3200) + NEW_PAGE;
  const { edits, plans, totals } = await fitted(body, onPages(4));
  expect([totals.before.pages, totals.after.pages]).toEqual([5, 4]);
  expect(edits.map(({ path }) => path)).toEqual([[2]]);
  expect(plans[0].warnings.map(publicCode)).toContain("not-needed");
});

test("nor is one that only shortens the last page, or whose saving the goal can do without", async () => {
  const { edits, totals } = await fitted(wordy(15) + NEW_PAGE + wordy(15, 3) + NEW_PAGE + wordy(4, 2), onPages(4));
  expect([totals.before.pages, totals.after.pages, edits.length]).toEqual([5, 4, 1]);
});

test("levers are not pulled for a page that would be saved only if the layout were exact", async () => {
  const filled = (left) => text(PAGE - 230 - 10 * 230 - left) + listing(10, { spacing: 160 });
  const options = onPages(1, { levers: ["spacing"] });
  const { goal, edits } = await fitted(filled(20), options);
  expect([goal.reached, goal.summary.code, edits]).toEqual([false, "goal/document-too-close", []]);
  expect((await fitted(filled(400), options)).goal.reached).toBe(true);
});

test("but a full page elsewhere, which no table can relieve, does not stand in the way", async () => {
  const { goal, totals } = await fitted(text(PAGE) + NEW_PAGE + airy(36), onPages(2));
  expect([totals.before.pages, totals.after.pages, goal.reached]).toEqual([3, 2, true]);
});

test("a document that is within its limit is left as it is", async () => {
  const { edits, goal } = await fitted(wordy(6), onPages(1));
  expect([edits, goal.reached]).toEqual([[], true]);
});

test("if tables can't do it, only widths are fitted, and the report says how far off it is", async () => {
  const body = text(PAGE) + wordy(20) + text(240) + airy(60);
  const { edits, goal, totals, before } = await fitted(body, onPages(1));
  expect(edits).toEqual((await before.plan()).edits);
  expect(goal).toMatchObject({ reached: false, changes: [], summary: { params: { has: totals.after.pages } } });
  expect(Math.ceil(goal.excess / PAGE)).toBe(totals.after.pages - 1);

  const { pages } = goal.remedies.at(-1).retry.goal;
  const reached = async (asked) => (await before.plan(onPages(asked))).goal.reached;
  expect([await reached(pages - 1), await reached(pages)]).toEqual([false, true]);
});

test("levers and the smallest font are obeyed, and the remedy that is offered works", async () => {
  const document = await planning(listing(62));
  for (const limits of [{ levers: ["margins", "spacing"] }, { minFont: 10 }]) {
    const { goal, edits } = await document.plan(onPages(1, limits));
    expect([goal.reached, edits]).toEqual([false, []]);
    expect((await document.plan(onPages(1, { ...limits, ...goal.remedies[0].retry.goal }))).goal.reached).toBe(true);
  }
});

test("only the chosen tables serve the goal", async () => {
  const { edits, goal } = await fitted(airy(18) + text(240) + airy(18, 3100), { ...onPages(1), tables: [[1]] });
  expect([goal.reached, edits.map(({ path }) => path)]).toEqual([true, [[1]]]);
});

test("both kinds of goal can be asked for at once", async () => {
  const body = airy(25) + text(240) + airy(25, 3100) + text(240) + airy(25, 3200);
  const { goal, plans, after } = await fitted(body, { ...onPages(2), goal: { pages: 1 } });
  expect(goal.reached).toBe(after.measure().pages <= 2);
  expect(plans.map((plan) => plan.goal.reached)).toEqual([0, 1, 2].map((index) => after.touched(index) === 1));
  expect([goal.reached, ...plans.map((plan) => plan.goal.reached)]).toEqual([true, true, true, true]);
});

test("after a miss in Word, the next step shortens the tables though the document seems to fit", async () => {
  const { goal, totals, tables } = await (await planning(airy(20))).plan(onPages(1, { nextStep: true }));
  expect(goal.reached).toBe(true);
  expect(totals.after.height).toBeLessThan(totals.before.height);
  expect(tables[0].plan.compaction.spacing.paragraph).toBe(120);
});
