import { createLazyFitter } from "../../../src/fit/document/lazy-fitter";
import { table } from "../../support/docx";
import { fitting } from "../fitting";
import { listing, wordy } from "./planning";

test.each([
  ["widths", wordy(3), {}],
  ["a nested table", table([300, 9060], [["", { xml: `${wordy(3, 1, [2900, 2900, 2900])}<w:p/>` }]]), {}],
  ["a goal", listing(36, { spacing: 160 }), { goal: { pages: 1 } }],
  ["a table that stays too wide", table(Array(10).fill(1700), [Array(10).fill("September")]), {}],
])("it answers as the whole fitter does for %s", async (_, body, options) => {
  const whole = await fitting(body);
  const lazy = createLazyFitter(whole.table, whole.fonts);
  const plan = await lazy.plan(options);
  expect(plan).toEqual(whole.plan(options));
  expect([lazy.pagination(plan), lazy.edits(plan)]).toEqual([whole.pagination(plan), whole.edits(plan)]);
  expect(await lazy.advise(plan, options)).toEqual(whole.advise(plan, options));
});
