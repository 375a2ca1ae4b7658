import { FitError } from "../../../src/fit/errors";
import { publicCode } from "../../../src/messages/message";
import { say } from "../../../src/messages/say";
import { paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { CAPTION, fitted, gap, listing, NEW_PAGE, planning, text, wordy } from "./planning";

const SPACE = text(480);
const codes = (plan) => plan.warnings.map(publicCode);
const THREE = wordy(5, 1) + SPACE + listing(3) + SPACE + wordy(5, 2, [3000, 3240, 3120]);

describe("choosing tables", () => {
  test("all are planned, in order, and the totals add up", async () => {
    const { tables, totals, plans } = await fitted(THREE);
    expect(tables.map(({ path }) => path)).toEqual([[0], [1], [2]]);
    const sum = (of) => plans.reduce((total, plan) => total + of(plan), 0);
    expect(totals).toEqual({
      tables: { shorter: 2, unchanged: 1, taller: 0, skipped: 0 },
      before: { height: sum((plan) => plan.before.height), pages: 2 },
      after: { height: sum((plan) => plan.height), pages: 1 },
      pagesSure: true,
    });
  });

  test("only the chosen ones change, but the totals are the document's", async () => {
    const { edits, totals, before } = await fitted(THREE, { tables: [[2], [2]] });
    expect(edits.map(({ path }) => path)).toEqual([[2]]);
    expect(totals.before).toEqual((await before.plan()).totals.before);
  });

  test("options for one table leave the others free", async () => {
    const each = [{ path: [0], options: { columns: [{ lock: true }] } }];
    const { plans } = await fitted(THREE, { each });
    expect([plans[0].widths[0], plans[2].widths[0] < 3000]).toEqual([3120, true]);
  });

  test("a table that can't be read or can't meet its limits is skipped, and the rest go on", async () => {
    const body = table([2000], []) + SPACE + THREE;
    const each = [{ path: [1], options: { width: 200 } }];
    const { tables, totals } = await (await planning(body)).plan({ each });
    expect(tables.map(({ problem }) => Boolean(problem))).toEqual([true, true, false, false]);
    expect(totals.tables).toMatchObject({ skipped: 2, shorter: 1 });
  });

  test.each([
    [{ tables: [[3]] }, "There is no table 4: the document has 3 tables."],
    [{ tables: [[0, 0]] }, "There is no nested table 1.1"],
    [{ tables: [[-1]] }, "There is no table 0: the document has 3 tables, counted from 1."],
    [{ clean: ["dust"] }, 'nothing called "dust"'],
    [{ documentGoal: { pages: 0 } }, "number of pages"],
  ])("%j is refused", async (options, words) => {
    const refusal = (await planning(THREE)).plan(options);
    await expect(refusal).rejects.toBeInstanceOf(FitError);
    await expect(refusal).rejects.toThrow(words);
  });
});

describe("sets", () => {
  const ODD = [2500, 3900, 2960];
  const matching = (seed) => table(ODD, [["Ref", "Duty", "Note"], ...proseRows(6, [2, 24, 6], seed)]);
  const MATCHING = [1, 2, 3].map(matching).join(SPACE);

  test("matching tables still match", async () => {
    const { plans, tables, before } = await fitted(MATCHING);
    expect(plans.map(({ widths }) => widths)).toEqual(Array(3).fill(plans[0].widths));
    expect(plans[0].widths).not.toEqual(ODD);
    expect([tables[1].set, before.like([1])]).toEqual([
      [[0], [1], [2]],
      [[0], [2]],
    ]);
  });

  test("fitting one changes only that one, and says how many are like it", async () => {
    const { edits, tables } = await (await planning(MATCHING)).plan({ tables: [[1]] });
    expect(edits.map(({ path }) => path)).toEqual([[1]]);
    expect(say(tables[0].plan.warnings.find((each) => publicCode(each) === "like-others"))).toContain("2");
  });

  test("match joins the chosen tables", async () => {
    const { plans } = await fitted(THREE, { tables: [[0], [2]], match: true });
    expect(plans[0].widths).toEqual(plans[1].widths);
  });

  test("a table is not moved from under the headings in the table that touches it", async () => {
    const body =
      table(ODD, [["Ref", "Duty", "Note"]]) + gap(20).replace(run("Text"), "") + table(ODD, proseRows(8, [2, 24, 6]));
    expect((await fitted(body, { tables: [[1]] })).edits).toEqual([]);
    const { plans } = await fitted(body);
    expect([plans[0].widths, plans[1].changed]).toEqual([plans[1].widths, true]);
  });

  test("they keep one set of widths under a goal, and only those that need a lever get one", async () => {
    const long = table(ODD, [["Ref", "Duty", "Note"], ...proseRows(19, [2, 24, 6], 4)]);
    const { plans } = await fitted(matching(1) + NEW_PAGE + long, { goal: { pages: 1 } });
    expect(plans.map(({ goal, compaction }) => [goal.reached, Boolean(compaction)])).toEqual([
      [true, false],
      [true, true],
    ]);
    expect([plans[0].widths, plans[1].move]).toEqual([plans[1].widths, undefined]);
  });

  test("under the document's goal they take the same step", async () => {
    const { plans, goal } = await fitted(MATCHING, { documentGoal: { pages: 1 } });
    expect([goal.reached, Boolean(plans[0].compaction)]).toEqual([true, true]);
    for (const plan of plans) expect([plan.widths, plan.compaction]).toEqual([plans[0].widths, plans[0].compaction]);
  });
});

describe("a default fit never adds a page", () => {
  // The best widths shorten the first two rows, and lengthen the last, which can't split and has a page to itself.
  const words = (count) => "word ".repeat(count).trim();
  const LAST = { trPr: "<w:cantSplit/>", cells: [{ xml: paragraph(run(words(60)), "<w:pageBreakBefore/>") }, "end"] };
  const trap = table([4680, 4680], [["one", words(240)], ["two", words(240)], LAST]);
  const body = trap + text(10560) + NEW_PAGE + wordy(5);

  test("the table at fault keeps its widths and says why, while the others are fitted", async () => {
    const { totals, plans, notices } = await fitted(body);
    expect([totals.after.pages, notices]).toEqual([totals.before.pages, []]);
    expect(plans.map(({ changed }) => changed)).toEqual([false, true]);
    expect(plans[0].warnings[0].code).toBe("pages-kept/document");
  });

  test("so does one whose options the present widths meet", async () => {
    expect((await fitted(trap + text(10560), { width: "keep", shortest: true })).edits).toEqual([]);
  });

  test.each([{ columns: [{ max: 2000 }] }, { width: 6000 }, { method: "area" }])(
    "%j may add one, and then that is said",
    async (options) => {
      const { totals, notices } = await fitted(body, { tables: [[0]], ...options });
      expect(totals.after.pages).toBeGreaterThan(totals.before.pages);
      expect(say(notices[0])).toBe(`The document takes ${totals.after.pages} pages instead of ${totals.before.pages}.`);
    },
  );
});

describe("nested tables", () => {
  const INNER = wordy(6, 1, [2900, 2900, 2900]);
  const cell = (xml) => ({ xml: `${xml}<w:p/>` });

  test.each([
    ["under its caption", table([9360], [[cell(CAPTION + INNER)]]), [0, 0]],
    ["over its caption", table([9360], [[cell(INNER + CAPTION)]]), [0, 0]],
    ["wrapped twice", table([9360], [[cell(table([9140], [[cell(INNER)]]))]]), [0, 0, 0]],
  ])("the table in a one-cell wrapper is fitted: %s", async (_, body, inner) => {
    const { tables, edits, plans, before, after } = await fitted(body);
    expect([tables[0].path, tables[0].inner, tables[0].columns, edits[0].path]).toEqual([[0], inner, 3, inner]);
    const foot = (document) => document.measure().places[0].bottom;
    expect(plans[0].height).toBeLessThan(plans[0].before.height);
    expect(foot(before) - foot(after)).toBe(plans[0].before.height - plans[0].height);
  });

  test("any other that would gain is named, and can be fitted by its path", async () => {
    const body = table([300, 9060], [["", cell(listing(2) + "<w:p/>" + INNER)]]);
    const { warnings } = (await (await planning(body)).plan({ width: "keep" })).tables[0].plan;
    const named = warnings.filter(({ code }) => code === "nested-table");
    expect(named.map(({ params }) => params.table)).toEqual([[1, 2]]);

    const document = await planning(body);
    const result = await document.plan({ tables: [[0, 1]] });
    const { plan } = result.tables[0];
    expect(plan.before.height - plan.height).toBe(named[0].params.saves);
    expect(codes((await (await document.after(result)).plan()).tables[0].plan)).not.toContain("nested-table");
    await expect(document.plan({ tables: [[0], [0, 1]] })).rejects.toThrow("one at a time");
  });
});

describe("progress and cancelling", () => {
  test.each([{}, { advice: true, goal: { pages: 1 } }, { documentGoal: { pages: 1 } }])(
    "each count is reported once, with %j",
    async (options) => {
      const calls = [];
      await (await planning(THREE)).plan(options, { onProgress: (...call) => void calls.push(call) });
      expect(calls).toEqual([0, 1, 2, 3].map((done) => [done, 3]));
    },
  );

  test("a signal stops the work with its reason, and the fitter can be used again", async () => {
    const [document, controller, seen] = [await planning(THREE), new AbortController(), []];
    const onProgress = (done) => {
      seen.push(done);
      if (done === 1) controller.abort("Stop");
    };
    await expect(document.plan({}, { onProgress, signal: controller.signal })).rejects.toBe("Stop");
    expect(seen).toEqual([0, 1]);
    expect(await document.plan()).toEqual(await (await planning(THREE)).plan());
  });
});

test("a plan is plain data", async () => {
  const plan = await (await planning(THREE)).plan({ advice: true, goal: { pages: 1 }, documentGoal: { pages: 1 } });
  expect(structuredClone(plan)).toEqual(plan);
});
