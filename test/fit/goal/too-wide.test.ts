import { say } from "../../../src/messages/say";
import { leversOf } from "../../../src/table/change";
import { table } from "../../support/docx";
import { fitted } from "../document/planning";
import { total } from "../fitting";

const TEXT_WIDTH = 9360;
const LANDSCAPE =
  '<w:pgSz w:w="15840" w:h="12240" w:orient="landscape"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440"/>';

/** Each column needs about 1,200 twips. */
const months = (columns) =>
  table(Array(columns).fill(1700), [Array(columns).fill("September"), Array(columns).fill("231,480")]);
const ways = (plan) => plan.warnings.filter(({ code }) => code.startsWith("would-fit")).map((each) => say(each));

test.each([
  [8, ["margins"]],
  [10, ["margins", "font"]],
])("a goal uses its levers to bring %i columns inside", async (columns, levers) => {
  const [plan] = (await fitted(months(columns), { goal: { pages: 1 } })).plans;
  expect([plan.goal.reached, leversOf(plan)]).toEqual([true, levers]);
  expect(total(plan.widths)).toBeLessThanOrEqual(TEXT_WIDTH + 216);
});

test("a goal is not reached off the page, and landscape is offered", async () => {
  const { goal, compaction } = (await fitted(months(13), { goal: { pages: 1 } })).plans[0];
  expect([goal.reached, goal.summary.code, compaction]).toEqual([false, "goal/too-wide", undefined]);
  expect(goal.remedies.map((each) => say(each))).toContain("Turn the page to landscape.");
  expect((await fitted(months(13), { goal: { pages: 1 } }, { section: LANDSCAPE })).plans[0].goal.reached).toBe(true);
});

describe("a table with no widths of its own, which AutoFit squeezes onto the page by splitting words", () => {
  const generated = (columns) =>
    months(columns)
      .replace(/<w:tblLayout[^>]*>|<w:tcW[^>]*>|<w:gridCol[^>]*>/g, "")
      .replace(/<w:tblW[^>]*>/, '<w:tblW w:w="0" w:type="auto"/>');

  test("is told what would make them whole", async () => {
    expect(ways((await fitted(generated(10))).plans[0])[0]).toMatch(/landscape/);
  });

  test("reaches a goal only with whole words", async () => {
    const [[near], [far]] = await Promise.all(
      [10, 13].map(async (columns) => (await fitted(generated(columns), { goal: { pages: 1 } })).plans),
    );
    expect([near.goal.reached, leversOf(near)]).toEqual([true, ["margins", "font"]]);
    expect(near.warnings.map(({ code }) => code)).not.toContain("long-words");
    expect([far.goal.reached, far.goal.summary.code]).toEqual([false, "goal/too-wide"]);
  });
});

test("nor is it reached by a table that is kept off the paper", async () => {
  const { goal } = (await fitted(months(7), { width: "keep", goal: { pages: 1 } })).plans[0];
  expect(goal.reached).toBe(false);
  expect(goal.remedies.map((each) => say(each))).toContain("Let the table use the page's width.");
});

test("a table that stays too wide is told what would do it, and that is so", async () => {
  const [plan] = (await fitted(months(10))).plans;
  expect(plan.compaction).toBeUndefined();
  const [landscape, levers] = ways(plan);
  expect(landscape).toBe("The table would fit between the margins of a landscape page.");
  expect((await fitted(months(10), {}, { section: LANDSCAPE })).plans[0].overflow).toBeUndefined();

  const size = Number(/cell margins of 2 pt and a font size of ([\d.]+) pt/.exec(levers)[1]);
  const reached = async (minFont) => (await fitted(months(10), { goal: { pages: 1, minFont } })).plans[0].goal.reached;
  expect([await reached(size + 0.5), await reached(size)]).toEqual([false, true]);
});

test("landscape and smaller text are named together if neither is enough, and nothing if both are not", async () => {
  expect(ways((await fitted(months(17))).plans[0])).toEqual([expect.stringMatching(/landscape page with .*font size/)]);
  expect(ways((await fitted(table(Array(26).fill(1200), [Array(26).fill("September")]))).plans[0])).toEqual([]);
});
