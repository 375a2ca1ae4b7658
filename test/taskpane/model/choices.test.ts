import { say } from "../../../src/messages/say";
import { Fields, NO_CHOICES, tableOptions } from "../../../src/taskpane/model/choices";

const SETTINGS = { unit: "cm", width: "keep", method: "exact", colTol: 2, minFont: 8, levers: ["margins", "font"] };

function parse({ second = {}, ...rest }, unavailable = {}) {
  const fields = new Fields(SETTINGS);
  const choices = { ...NO_CHOICES, columns: { 1: second }, ...rest };
  const options = tableOptions(choices, SETTINGS, fields, { unavailable, moveBy: "break" });
  return { options, errors: Object.fromEntries([...fields.errors].map(([name, error]) => [name, say(error)])) };
}

describe("a table's choices", () => {
  test("set nothing but what is saved at first, and col_tol only for the estimate", () => {
    expect(parse({})).toEqual({ options: { width: "keep", method: "exact", clean: [] }, errors: {} });
    expect(parse({ method: "area" }).options.colTol).toBe(2);
  });

  test.each(["2.54", "2,54 cm", " 1in ", '1"', "72 pt"])("take %j as a length", (min) => {
    expect(parse({ second: { min }, width: min }).options).toMatchObject({
      width: 1440,
      columns: [undefined, { min: 1440 }],
    });
  });

  test.each([
    ["full", "full"],
    ["content", "content"],
    ["80 %", { percent: 80 }],
  ])("take %j as a total width", (typed, width) => {
    expect(parse({ width: typed }).options.width).toEqual(width);
  });

  test.each([
    [{ second: { min: "wide" } }, "min-1", /"wide" is not a length/],
    [{ second: { max: "0" } }, "max-1", /greater than zero/],
    [{ second: { min: "99 in" } }, "min-1", /minimum of column 2 .* 22 in/],
    [{ second: { min: "5", max: "3" } }, "max-1", /minimum of column 2 is more than its maximum/],
    [{ width: "-3" }, "width", /not a width/],
    [{ goal: { on: true, pages: "" } }, "pages", /whole number from 1/],
    [{ goal: { on: true, pages: "0" } }, "pages", /whole number from 1/],
  ])("put the error for %j on its own field", (choices, field, message) => {
    expect(parse(choices).errors).toEqual({ [field]: expect.stringMatching(message) });
  });

  test("ignore fields that are switched off", () => {
    const { options, errors } = parse({ second: { lock: true, min: "wide" }, goal: { on: false, pages: "many" } });
    expect([options.columns[1], options.goal, errors]).toEqual([{ lock: true }, undefined, {}]);
  });

  test("join columns that are as wide as one another into groups", () => {
    const columns = { 0: { sameAs: 1 }, 2: { sameAs: 1 }, 4: { sameAs: 3 } };
    expect(parse({ columns }).options.equal).toEqual([
      [0, 1, 2],
      [3, 4],
    ]);
  });

  test("give a goal only the levers that are on and available", () => {
    const goal = { on: true, pages: "2" };
    expect(parse({ goal }).options.goal).toEqual({
      pages: 2,
      minFont: 8,
      levers: ["margins", "font"],
      moveBy: "break",
    });
    expect(parse({ goal }, { margins: "Not here." }).options.goal.levers).toEqual(["font"]);
  });
});
