import { headline } from "../../src/fit/headline";
import { say } from "../../src/messages/say";

test.each([
  [{ height: 12000, pages: 1 }, "3.2 cm shorter, 2 pages → 1"],
  [{ height: 13247 }, "1 cm shorter"],
  [{ height: 14381 }, "1 cm taller"],
  [{}, "New widths, same height"],
  [{ changed: false }, "Already as short as it can be"],
  [{ changed: false, proven: false }, "No shorter layout was found"],
])("the headline for %j is %j", (plan, text) => {
  const before = { height: 13814, pages: 2 };
  expect(say(headline({ ...before, before, changed: true, method: "exact", ...plan }))).toBe(text);
});
