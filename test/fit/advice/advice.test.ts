import { say } from "../../../src/messages/say";
import { table } from "../../support/docx";
import { proseRows } from "../../support/prose";
import { fitting, total } from "../fitting";

const ROWS = proseRows(12, [4, 40, 15], 5);
const EQUAL = [3120, 3120, 3120];

async function advised(rows = ROWS, options = {}) {
  const fitter = await fitting(table(EQUAL, rows), options);
  const plan = fitter.plan();
  return { fitter, plan, advice: fitter.advise(plan) };
}

const merged = ROWS.map((cells, row) =>
  cells.map((text, column) =>
    column === 1
      ? { text: row % 3 ? "" : `${text} ${text} ${text}`, vMerge: row % 3 ? "continue" : "restart" }
      : { text },
  ),
);

test.each([
  ["plain", ROWS.map((cells) => cells.map((text) => ({ text })))],
  ["vertically merged", merged],
])("in a %s table each cut saves what it promised, and one character less saves nothing", async (_, rows) => {
  const { plan, advice } = await advised(rows);
  expect(advice.cuts.length).toBeGreaterThan(1);
  for (const { row, cell, characters, saves } of advice.cuts) {
    const heightWithout = async (amount) => {
      const edited = rows.map((cells, r) =>
        cells.map((source, c) =>
          r === row && c === cell ? { ...source, text: source.text.slice(0, source.text.length - amount) } : source,
        ),
      );
      return (await fitting(table(plan.widths, edited))).heightAt(plan.widths);
    };
    expect(await heightWithout(characters)).toBe(plan.height - saves);
    expect(await heightWithout(characters - 1)).toBe(plan.height);
  }
});

test("the cheapest cuts come first, in plain words", async () => {
  const { cuts } = (await advised()).advice;
  const costs = cuts.map((cut) => cut.characters);
  expect(costs).toEqual([...costs].sort((a, b) => a - b));
  const { row, column, characters, message } = cuts.at(-1);
  expect(say(message)).toBe(`Row ${row + 1}, column ${column + 1}: ${characters} characters fewer saves a line`);
});

test("the next width saves what it promised, and a point less saves nothing", async () => {
  const { fitter, plan, advice } = await advised();
  const { width, height } = advice.nextWidth;
  expect(height).toBeLessThan(plan.height);
  expect(fitter.plan({ width }).height).toBe(height);
  expect(fitter.plan({ width: width - 20 }).height).toBe(plan.height);
});

test("the curve falls as the table widens, through the planned layout", async () => {
  const { plan, advice } = await advised();
  const heights = advice.curve.map((point) => point.height);
  expect(heights).toEqual([...heights].sort((a, b) => b - a));
  expect(heights[0]).toBeGreaterThan(heights.at(-1));
  expect(advice.curve).toContainEqual({ width: total(plan.widths), height: plan.height });
});

test("the height in landscape is what the table gets on a landscape page", async () => {
  const section =
    '<w:pgSz w:w="15840" w:h="12240" w:orient="landscape"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440"/>';
  const turned = await advised(ROWS, { section });
  expect((await advised()).advice.landscape.height).toBe(turned.plan.height);
  expect(turned.advice.landscape).toBeUndefined();
});

test("a table of single lines gets no advice to follow", async () => {
  const { advice } = await advised([["a", "b", "c"]]);
  expect(advice.cuts).toEqual([]);
  expect(advice.nextWidth).toBeUndefined();
});
