import { noChoices, parseChoices } from "../../../src/taskpane/model/choices";

const SETTINGS = { unit: "cm", width: "keep", method: "exact", colTol: 2, minFont: 8, levers: ["margins", "font"] };

function parse({ second = {}, ...rest }, unavailable = {}) {
  const choices = { ...noChoices(2), ...rest };
  Object.assign(choices.columns[1], second);
  const { options, errors } = parseChoices(choices, SETTINGS, unavailable);
  return { options, errors: Object.fromEntries(errors) };
}

describe("a table's choices", () => {
  test("set nothing but the saved width at first", () => {
    expect(parse({})).toEqual({ options: { width: "keep", columns: [undefined, undefined] }, errors: {} });
  });

  test.each(["2.54", "2,54 cm", " 1in ", '1"', "72 pt"])("take %j as a length", (min) => {
    expect(parse({ second: { min }, width: min }).options).toMatchObject({
      width: 1440,
      columns: [undefined, { min: 1440 }],
    });
  });

  test.each([
    [{ second: { min: "wide" } }, "min-1", /"wide" is not a length/],
    [{ second: { max: "0" } }, "max-1", /greater than zero/],
    [{ second: { min: "99 in" } }, "min-1", /minimum of column 2 .* 22 in/],
    [{ second: { min: "5", max: "3" } }, "max-1", /minimum of column 2 is more than its maximum/],
    [{ width: "-3" }, "width", /not a length/],
    [{ goal: true, pages: "" }, "pages", /whole number from 1/],
    [{ goal: true, pages: "0" }, "pages", /whole number from 1/],
    [{ goal: true, minFont: "0.5" }, "minFont", /from 1 to/],
  ])("put the error for %j on its own field", (choices, field, message) => {
    expect(parse(choices).errors).toEqual({ [field]: expect.stringMatching(message) });
  });

  test("ignore fields that are switched off", () => {
    const { options, errors } = parse({ second: { lock: true, min: "wide" }, pages: "many" });
    expect([options.columns[1], options.goal, errors]).toEqual([{ lock: true }, undefined, {}]);
  });

  test("give a goal only the levers that are on and available", () => {
    expect(parse({ goal: true, pages: "2", minFont: "8,5 pt" }).options.goal).toEqual({
      pages: 2,
      minFont: 8.5,
      levers: ["margins", "font"],
    });
    expect(parse({ goal: true }, { margins: "Not here." }).options.goal.levers).toEqual(["font"]);
  });
});
