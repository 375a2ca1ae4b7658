// Each table here is one that a plausible shortcut in the search would get wrong.
import { solveShapes } from "../../../src/solve/shapes/solve-shapes";
import { bruteForce, heightAt, table } from "./small-tables";

const across = (columnSpan, shapes) => ({ shapes, columnSpan });
const down = (rowSpan, shapes) => ({ shapes, rowSpan });

test.each([
  ["a row gets shorter only when two columns widen together", table(8, [["1:9 3:1", "1:9 3:1", "1:5 6:1"]]), 5],
  [
    "the step that saves most for its width blocks two that save more",
    table(13, [["1:8 7:1"], [null, "1:6 6:1"], [null, null, "1:6 6:1"]]),
    10,
  ],
  ["a small first step hides a large second one", table(8, [["1:20 5:19 7:1"], [null, "1:9 3:5 5:1"]]), 10],
  ["the best layout uses the very last unit of width", table(9, [["1:5 4:1", "1:5 5:1"]]), 1],
  ["the best layout is shorter by a single unit", table(7, [["1:1000 6:500"], [null, "1:1001 4:500"]]), 1500],
  [
    "lines of different sizes leave no common step to round the bound by",
    table(8, [["1:23 4:13 7:3"], [null, "1:28 3:21 5:14 7:7"]]),
    30,
  ],
  ["a wider shape is taller, and is not taken", table(6, [["1:5 2:3 3:8 5:4"], [null, "1:4 3:1"]]), 4],
  ["two shapes have the same width", table(4, [["2:9 2:6 3:5"], [null, "1:4 2:1"]]), 7],
  [
    "only a span has a use for the width",
    table(9, [
      [across(2, "2:9 8:1"), "1:1"],
      ["1:1", "1:1", "1:3 4:1"],
    ]),
    4,
  ],
  [
    "overlapping spans both gain from the column that they share",
    table(8, [[across(2, "2:5 7:1")], [null, across(2, "2:5 7:1")], ["1:3 3:2", "1:1", "1:3 3:2"]]),
    5,
  ],
  [
    "a span's width is no column's threshold, and its last column is full",
    { ...table(9, [[across(2, "2:6 7:1")], ["1:1", "1:1", "1:4 2:3 3:1"]]), maxWidths: [null, 2] },
    4,
  ],
  [
    "a span can't have the width that its locked columns lack",
    { ...table(20, [[across(2, "2:6 7:1"), "1:2"]]), lockedWidths: [3, 3] },
    6,
  ],
  [
    "a span within a span counts once",
    table(9, [[across(3, "3:7 8:1")], [across(2, "2:7 7:1")], [null, null, "1:2 3:1", "1:2 2:1"]]),
    4,
  ],
  [
    "shorter rows gain nothing under a tall span",
    table(9, [
      [down(2, "1:20"), "1:9 5:1"],
      [null, "1:9 5:1"],
      [null, null, "1:4 5:1"],
    ]),
    21,
  ],
  [
    "a span and the rows under it must shrink together",
    table(9, [
      [down(2, "1:10 4:2"), "1:5 4:1"],
      [null, "1:5 4:1"],
      [null, null, "1:6 2:5 7:1"],
    ]),
    8,
  ],
  [
    "overlapping spans both gain from the row that they share",
    table(4, [[down(2, "1:10 2:8"), "1:1"], [null, down(2, "1:10 2:8")], ["1:1"]]),
    9,
  ],
  [
    "a minimum height makes the larger saving worthless",
    { ...table(6, [["1:9 5:1"], [null, "1:4 5:1"]]), minHeights: [8] },
    10,
  ],
  [
    "an exact row gives a span part of its height",
    { ...table(6, [[down(2, "1:9 5:1")], [], [null, "1:4 5:1"]]), exactHeights: [7] },
    10,
  ],
  [
    "a clipped cell would save most, if it counted",
    { ...table(6, [["1:90 5:1"], [null, "1:4 5:1"]]), exactHeights: [3] },
    4,
  ],
])("%s", (_, problem, optimum) => {
  expect(bruteForce(problem)).toBe(optimum);
  const { widths, height, lowerBound } = solveShapes(problem);
  expect([height, lowerBound, heightAt(problem, widths)]).toEqual([optimum, optimum, optimum]);
});

test("fractions that add up to the width fit, though their sum rounds up", () => {
  expect(solveShapes(table(0.3, [["0.05:2 0.1:1", "0.05:2 0.2:1"]]))).toMatchObject({ widths: [0.1, 0.2], height: 1 });
});

test("a span of fractions gets no less than its shape, though their sum rounds down", () => {
  const problem = table(2, [["0.3:1", "0.1:1"], [across(2, "0.5:2 0.9:1")]]);
  expect(heightAt(problem, solveShapes(problem).widths)).toBe(2);
});
