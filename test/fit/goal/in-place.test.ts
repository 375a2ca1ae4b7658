// A table's page goal, where the table stands.
import { say } from "../../../src/messages/say";
import { leversOf } from "../../../src/table/change";
import { paragraph, run, table } from "../../support/docx";
import { CAPTION, fitted, gap, listing, PAGE, planning, text, wordy } from "../document/planning";

const ONE_PAGE = { goal: { pages: 1 } };
const said = (messages) => messages.map((each) => say(each));

test.each([1290, 1295, 1296])("ten rows of %i twips fit a page already, and are left alone", async (height) => {
  const rows = Array(10).fill({ trPr: `<w:trHeight w:val="${height}" w:hRule="exact"/>`, cells: ["a", "b"] });
  const [plan] = (await fitted(table([3000, 3000], rows), ONE_PAGE)).plans;
  expect(plan).toMatchObject({ changed: false, goal: { reached: true, changes: [] } });
  expect(say(plan.goal.summary)).toBe("Fits on 1 page");
});

test("text that fills its page to the last line keeps its size", async () => {
  const [plan] = (await fitted(listing(56), ONE_PAGE)).plans;
  expect(PAGE - plan.height).toBeLessThan(PAGE / 100);
  expect(plan).toMatchObject({ changed: false, goal: { reached: true } });
});

test("the lower a table starts, the further it goes: widths, spacing, then the next page", async () => {
  const used = [];
  for (const above of [2400, 6000, 10800]) {
    const { plans, after } = await fitted(text(above) + CAPTION + listing(20, { spacing: 160 }), ONE_PAGE);
    expect([plans[0].goal.reached, after.touched(0)]).toEqual([true, 1]);
    used.push(leversOf(plans[0]).join());
  }
  expect(used).toEqual(["", "margins,spacing", "move"]);
});

test("a table that moves takes its caption along, and says how it was moved", async () => {
  const { plans, tables, after } = await fitted(text(10800) + CAPTION + wordy(12), ONE_PAGE);
  expect(after.measure().places[0].captionPages).toEqual({ first: 2, last: 2 });
  expect(tables[0].place).toMatchObject({ before: { firstPage: 1 }, after: { firstPage: 2, lastPage: 2, top: 1680 } });
  expect(said(plans[0].goal.changes)).toEqual(['Starts on the next page, by "keep with next"']);
});

test("in Word it is a page break, and is said to be one", async () => {
  const document = await planning(text(10800) + CAPTION + wordy(12));
  const plan = await document.table([0]).plan({ goal: { pages: 1, moveBy: "break" } });
  expect(plan.move.by).toBe("break");
  expect(say(plan.goal.changes[0])).toContain("page break");
  expect(document.table([0]).pagination(plan)).toMatchObject({ pages: 1, breaks: [], place: { firstPage: 2 } });
});

test("a table longer than a page is moved by the rows of its first page alone", async () => {
  const { plans, before, after } = await fitted(text(10800) + listing(100), { goal: { pages: 2 } });
  expect([before.touched(0), after.touched(0)]).toEqual([3, 2]);
  expect(plans[0].move.rows * 230).toBeLessThan(PAGE);
  expect(leversOf(plans[0])).toEqual(["move"]);
});

test("the font shrinks only after the move, and a move that is then needless is dropped", async () => {
  const low = await fitted(text(4800) + listing(60), ONE_PAGE);
  expect(leversOf(low.plans[0])).toEqual(["margins", "move", "font"]);
  const high = await fitted(listing(60), ONE_PAGE);
  expect(leversOf(high.plans[0])).toEqual(["margins", "font"]);
  expect(low.plans[0].compaction).toEqual(high.plans[0].compaction);
});

test("levers that were listed without move never move a table, and the remedy that is offered works", async () => {
  const document = await planning(text(10800) + listing(30));
  const goal = { pages: 1, levers: ["margins", "spacing", "font"] };
  const missed = await document.table([0]).plan({ goal });
  expect(missed).toMatchObject({ changed: false, goal: { reached: false } });
  expect(missed.goal.excess).toBe(21 * 230);
  const [remedy] = missed.goal.remedies;
  expect(say(remedy)).toBe("Allow moving the table to the next page.");
  expect((await document.table([0]).plan({ goal: { ...goal, ...remedy.retry.goal } })).goal.reached).toBe(true);
});

test("each table is judged where the changes above it leave it", async () => {
  const body = [1, 2, 3, 4, 5].map((seed) => text(2400) + wordy(14, seed, [3120 - seed, 3120 + seed, 3120])).join("");
  const { plans, after } = await fitted(body, ONE_PAGE);
  expect(plans.map((plan, index) => [plan.goal.reached, after.touched(index)])).toEqual(Array(5).fill([true, 1]));
  expect(plans.some((plan) => plan.move)).toBe(true);
});

test.each([1, 3])("a page break before row %i can't be fitted away, and is named", async (at) => {
  const cell = (row) => ({ xml: paragraph(run("Item"), row === at ? "<w:pageBreakBefore/>" : "") });
  const rows = [0, 1, 2, 3].map((row) => [cell(row), "Done"]);
  const [plan] = (await fitted(table([3000, 3000], rows), ONE_PAGE)).plans;
  expect(plan).toMatchObject({ changed: false, goal: { reached: false } });
  expect(said(plan.goal.remedies)).toContain(`Turn off "page break before" in row ${at + 1}.`);
});

test("the pages that a missed goal suggests are the fewest that can be reached", async () => {
  const fitter = (await planning(text(9600) + listing(130))).table([0]);
  const { pages } = (await fitter.plan(ONE_PAGE)).goal.remedies.at(-1).retry.goal;
  const reached = async (asked) => (await fitter.plan({ goal: { pages: asked } })).goal.reached;
  expect([await reached(pages - 1), await reached(pages)]).toEqual([false, true]);
});

test("the inner table of a wrapper is fitted, and the wrapper is what moves", async () => {
  const wrapper = table([9360], [[{ xml: CAPTION + wordy(12, 1, [3000, 3000, 3000]) + gap(20) }]]);
  const { edits, after } = await fitted(text(10800) + wrapper, ONE_PAGE);
  expect(edits.map(({ path, change }) => [path, Boolean(change.move)])).toEqual([
    [[0], true],
    [[0, 0], false],
  ]);
  expect(after.touched(0)).toBe(1);
});

test("after a miss in Word, each next step shortens the table, until none is left", async () => {
  let document = await planning(listing(20, { spacing: 40, size: 17 }));
  const heights = [];
  for (;;) {
    const result = await document.plan({ goal: { pages: 1, nextStep: true, levers: ["spacing", "font"] } });
    const { plan } = result.tables[0];
    if (!plan.goal.reached) {
      expect([plan.changed, plan.goal.summary.code]).toEqual([false, "goal/no-step-left"]);
      break;
    }
    expect(plan.height).toBeLessThan(plan.before.height);
    heights.push(plan.height);
    document = await document.after(result);
  }
  expect(heights).toHaveLength(3);
});
