import { InfeasibleError } from "../../../src/solve/errors";
import { DEFAULT_BUDGET, solveShapes } from "../../../src/solve/shapes/solve-shapes";
import { proseTable } from "./prose-tables";
import { bruteForce, heightAt, smallTable, table, total } from "./small-tables";

const seeds = (count) => [...Array(count).keys()];

describe("on small random tables with spans and every kind of limit", () => {
  const cases = seeds(500).map((seed) => ({ seed, problem: smallTable(seed), optimum: bruteForce(smallTable(seed)) }));
  const feasible = cases.filter(({ optimum }) => optimum < Infinity);

  test("the height is proven, equal to brute force, and what the whole-number widths come to", () => {
    for (const { seed, problem, optimum } of feasible) {
      const { widths, heights, height, lowerBound, proven, gap } = solveShapes(problem);
      expect([seed, height, lowerBound, heightAt(problem, widths), total(heights), proven, gap]).toEqual([
        seed,
        ...new Array(4).fill(optimum),
        true,
        0,
      ]);
      expect(widths.every(Number.isInteger)).toBe(true);
    }
  });

  test("those with no layout are refused", () => {
    const infeasible = cases.filter(({ optimum }) => optimum === Infinity);
    expect(infeasible.length).toBeGreaterThan(10);
    for (const { problem } of infeasible) expect(() => solveShapes(problem)).toThrow(InfeasibleError);
  });

  test("no column could be narrower with the rows as they are", () => {
    for (const { problem } of feasible) {
      const { widths, heights, height } = solveShapes(problem);
      for (const column of widths.keys()) {
        const narrower = widths.map((width, at) => (at === column ? width - 1 : width));
        expect(heightAt({ ...problem, minHeights: heights }, narrower)).toBeGreaterThan(height);
      }
    }
  });

  test.each([
    [0.1, 0.3],
    [Math.PI, Math.E],
    [1e9, 1e-9],
  ])("widths times %d and heights times %d give the same optimum", (across, down) => {
    const times = (limits, factor) => limits?.map((limit) => (limit === null ? null : limit * factor));
    for (const { problem, optimum } of feasible.slice(0, 300)) {
      const { height, proven } = solveShapes({
        ...problem,
        width: problem.width * across,
        cells: problem.cells.map((cell) => ({ ...cell, shapes: cell.shapes.map(([w, h]) => [w * across, h * down]) })),
        minWidths: times(problem.minWidths, across),
        maxWidths: times(problem.maxWidths, across),
        lockedWidths: times(problem.lockedWidths, across),
        minHeights: times(problem.minHeights, down),
        exactHeights: times(problem.exactHeights, down),
      });
      expect(height / down).toBeCloseTo(optimum, 8);
      expect(proven).toBe(true);
    }
  });

  test("wherever the search is cut off, the optimum lies between the bound and the height", () => {
    let cut = 0;
    for (const { problem, optimum } of feasible) {
      for (const budget of [0, 2000, 5000]) {
        const { widths, height, lowerBound, proven } = solveShapes(problem, { budget });
        expect(lowerBound <= optimum && heightAt(problem, widths) === height).toBe(true);
        if (!proven) cut++;
      }
    }
    expect(cut).toBeGreaterThan(100);
  });
});

describe("rows", () => {
  test("a row is no shorter than its minimum, and width isn't spent on making it so", () => {
    const problem = { ...table(10, [["2:9 4:5 8:1"]]), minHeights: [5] };
    expect(solveShapes(problem)).toMatchObject({ widths: [4], heights: [5] });
  });

  test("a cell in exact rows is clipped, and needs only its first width", () => {
    const problem = { ...table(10, [["3:9 8:1"]]), exactHeights: [2], minHeights: [5] };
    expect(solveShapes(problem)).toMatchObject({ widths: [3], heights: [2], proven: true });
  });

  test("a span puts what it lacks in its last row that can grow", () => {
    const problem = { ...table(5, [[{ shapes: "1:20", rowSpan: 3 }], [], []]), exactHeights: [null, null, 4] };
    expect(solveShapes({ ...problem, minHeights: [3] }).heights).toEqual([3, 13, 4]);
  });

  test("a table with no cells is as small as its limits", () => {
    const problem = { width: 9, columns: 2, rows: 1, cells: [], minWidths: [null, 3], minHeights: [2] };
    expect(solveShapes(problem)).toMatchObject({ widths: [0, 3], height: 2, proven: true });
    expect(solveShapes({ width: 0, columns: 0, rows: 0, cells: [] })).toMatchObject({ widths: [], height: 0, gap: 0 });
  });
});

describe("bounded work", () => {
  const hard = proseTable({ rows: 25, columns: 12, seed: 113, spans: 0.6 });

  test("past the budget it gives the best layout so far and the gap, the same every time", () => {
    const solution = solveShapes(hard, { budget: 1e6 });
    expect(solution).toMatchObject({ proven: false, cancelled: false, height: heightAt(hard, solution.widths) });
    expect(solution.gap).toBe((solution.height - solution.lowerBound) / solution.height);
    expect(solution.work / 1e6).toBeCloseTo(1, 0);
    expect(solveShapes(hard, { budget: 1e6 })).toEqual(solution);
  });

  test("with no budget it is still as good as the best feasible start", () => {
    const good = solveShapes(hard, { budget: 3e6 });
    expect(solveShapes(hard, { budget: 0 }).height).toBeGreaterThan(good.height);
    const tooWide = good.widths.map((width) => 2 * width);
    const tooNarrow = good.widths.map((_, column) => (column === 0 ? hard.width : 0));
    const { widths, height } = solveShapes(hard, { budget: 0, starts: [tooWide, good.widths, tooNarrow] });
    expect([height, heightAt(hard, widths)]).toEqual([good.height, good.height]);
  });

  test("progress closes in from both sides, and can cancel", () => {
    const controller = new AbortController();
    const reports = [];
    const onProgress = (progress) => reports.push(progress) === 4 && controller.abort();
    const solution = solveShapes(hard, { signal: controller.signal, onProgress });
    expect(solution).toMatchObject({ cancelled: true, proven: false, height: heightAt(hard, solution.widths) });
    expect(reports).toHaveLength(4);
    expect(reports[3].height).toBeLessThan(reports[0].height);
    expect(reports[3].lowerBound).toBeGreaterThan(reports[0].lowerBound);
    expect(reports[3].budget).toBe(DEFAULT_BUDGET);
    expect(solution.work - reports[3].work).toBeLessThan(1e5);
  });

  test("a search cancelled beforehand still gives a layout", () => {
    const { widths, height, cancelled } = solveShapes(hard, { signal: { aborted: true } });
    expect([cancelled, heightAt(hard, widths)]).toEqual([true, height]);
  });

  test("30 columns by 200 rows of prose are proven within a fraction of the budget", () => {
    const problem = proseTable({ rows: 200, columns: 30, seed: 1, words: 12 });
    const { widths, height, proven } = solveShapes(problem, { budget: DEFAULT_BUDGET / 4 });
    expect([proven, heightAt(problem, widths)]).toEqual([true, height]);
  });

  test("a table long enough to be sampled is ten times as tall as the rows that it repeats ten times", () => {
    const once = proseTable({ rows: 100, columns: 4, seed: 2 });
    const cells = seeds(10).flatMap((copy) => once.cells.map((cell) => ({ ...cell, row: cell.row + 100 * copy })));
    expect(solveShapes({ ...once, rows: 1000, cells })).toMatchObject({
      height: 10 * solveShapes(once).height,
      proven: true,
    });
  });
});

describe("input", () => {
  const problem = table(10, [["3:4 6:2", "4:4"], [{ shapes: "8:1", columnSpan: 2 }]]);

  test("is left as it was, whatever the order of its cells", () => {
    const prose = proseTable({ rows: 8, columns: 5, seed: 3, spans: 0.4 });
    const reversed = { ...prose, cells: [...prose.cells].reverse(), minWidths: [0], exactHeights: [null, 500] };
    const options = { starts: [solveShapes(prose).widths] };
    const before = structuredClone([reversed, options]);
    expect(solveShapes(reversed, options).height).toBe(solveShapes({ ...reversed, cells: prose.cells }).height);
    expect([reversed, options]).toEqual(before);
  });

  test.each([
    [{ width: 7 }, "width", undefined, "The cells' narrowest shapes need a total of 8, but width is 7."],
    [{ minWidths: [7] }, "width", undefined, "The cells' narrowest shapes and minWidths need a total of 11"],
    [{ minWidths: [6, 6] }, "minWidths", undefined, "minWidths add up to 12, but width is 10."],
    [{ lockedWidths: [6, 6] }, "lockedWidths", undefined, "lockedWidths add up to 12, but width is 10."],
    [{ maxWidths: [null, 3] }, "maxWidths", 1, "row 0, column 1 needs a width of 4, but maxWidths[1] allows 3."],
    [{ lockedWidths: [3, 4] }, "lockedWidths", 0, "needs a width of 8, but lockedWidths[0..1] allows 7."],
    [{ minWidths: [5], maxWidths: [4] }, "maxWidths", 0, "minWidths[0] is 5, which is more than maxWidths[0], 4."],
    [{ lockedWidths: [5], maxWidths: [4] }, "lockedWidths", 0, "lockedWidths[0] is 5, but maxWidths[0] is 4."],
  ])("that is infeasible by %j names the cause", (change, bound, index, message) => {
    expect(() => solveShapes({ ...problem, ...change })).toThrow(
      expect.objectContaining({ name: "InfeasibleError", bound, index, message: expect.stringContaining(message) }),
    );
  });

  const withCell = (change) => ({ cells: [{ ...problem.cells[0], ...change }] });

  test.each([
    [{ width: "10" }, {}, 'width must be a finite number, 0 or more, not "10".'],
    [{ rows: 1.5 }, {}, "rows must be a whole number, 0 or more, not 1.5."],
    [{ cells: [null] }, {}, "cells[0] must be an object, not null."],
    [withCell({ columnSpan: 3 }), {}, "cells[0] reaches outside the grid of 2 rows and 2 columns."],
    [withCell({ rowSpan: 0 }), {}, "cells[0].rowSpan must be a whole number, 1 or more, not 0."],
    [withCell({ shapes: [] }), {}, "cells[0].shapes must have at least one shape."],
    [withCell({ shapes: [3, 4] }), {}, "cells[0].shapes[0] must be a [width, height] pair, not 3."],
    [withCell({ shapes: [[3, NaN]] }), {}, "The height of cells[0].shapes[0] must be a finite number"],
    [{ cells: table(9, [["6:2 3:4"]]).cells }, {}, "cells[0].shapes must come narrowest first."],
    [{ exactHeights: [-1] }, {}, "exactHeights[0] must be a finite number, 0 or more, not -1."],
    [{}, { budget: -1 }, "budget must be a finite number, 0 or more, not -1."],
    [{}, { starts: [[5]] }, "starts[0] has 1 widths, but there are 2 columns."],
    [{}, { starts: [5, 5] }, "starts[0] must be an array, not 5."],
  ])("%j with options %j is refused", (change, options, message) => {
    expect(() => solveShapes({ ...problem, ...change }, options)).toThrow(message);
  });
});
