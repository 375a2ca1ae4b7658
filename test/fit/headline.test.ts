import { headline } from "../../src/fit/headline";
import { say } from "../../src/messages/say";

test.each([
  [{ height: 12000, pages: 1 }, "3.2 cm shorter, 2 pages → 1"],
  [{ height: 13247 }, "1 cm shorter"],
  [{ height: 14381 }, "1 cm taller"],
  [{}, "New widths, same height"],
  [{ widths: [2000, 1000] }, "1.8 cm narrower, same height"],
  [{ widths: [2000, 3000] }, "1.8 cm wider, same height"],
  [{ widths: [2000, 1000], warnings: [{ code: "brought-inside/edge" }] }, "Inside the margins, same height"],
  [{ changed: false }, "Already as short as widths can make it"],
  [{ changed: false, objective: "looks" }, "No widths make it shorter without looking worse"],
  [{ changed: false, objective: "set" }, "Already at the best widths for the tables that share them"],
  [{ changed: false, warnings: [{ code: "pages-kept/document" }] }, "Widths kept"],
  [{ changed: false, warnings: [{ code: "not-needed" }] }, "Widths kept"],
  [{ changed: false, warnings: [{ code: "labels-kept" }] }, "Widths kept"],
  [{ changed: false, proven: false }, "No shorter layout was found"],
])("the headline for %j is %j", (plan, text) => {
  const before = { height: 13814, pages: 2, widths: [2000, 2000] };
  expect(say(headline({ ...before, before, changed: true, method: "exact", ...plan }))).toBe(text);
});
