import loadHighs from "highs";
import { solveAreas } from "../../../src/solve/areas/solve-areas";
import { InfeasibleError } from "../../../src/solve/errors";
import { seeded } from "../../support/prose";
import { areaTable, cellsOf, faultsOf, objectiveOf } from "./area-tables";
import { total } from "../shapes/small-tables";

const grid = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));
const FIRST = { areas: grid("92 266 47; 70 45 157; 35 21 58"), width: 60, colTol: 6, rowTol: 0 };
const SECOND = { areas: grid("531 265 265 131; 399 131 527 399; 265 399 0 531"), width: 60, colTol: 0, rowTol: 0 };
const THIRD = { areas: grid("677 548 218; 300 99 249; 399 300 656; 656 1082 300"), width: 60, colTol: 0, rowTol: 0 };
const FOURTH = { areas: grid("1547 712 361 1026; 159 1662 337 671; 1622 637 364 1882"), width: 60, colTol: 2 };
const FIFTH = { ...FOURTH, width: 80, colTol: 0 };

function expectNear(actual, expected, tolerance = 1e-6) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, at) => expect(Math.abs(actual[at] - value)).toBeLessThanOrEqual(tolerance));
}

/** The problem's solution, or undefined if it has none. */
function attempt(problem) {
  try {
    return solveAreas(problem);
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
}

const seeds = (count) => [...Array(count).keys()];

describe("Beaumont's published results, to the last printed digit", () => {
  test.each([
    [1, FIRST, [13.1, 25.7, 21.2], [13.5, 10.4, 4.9], 28.8, 0.1],
    [2, SECOND, [18.07, 10.26, 18.01, 13.66], [29.38, 29.27, 38.88], 97.52, 0.01],
    [3, THIRD, [20.77, 21.99, 17.24], [32.59, 14.44, 38.05, 49.21], 134.29, 0.01],
    [4, FOURTH, [16.8, 18.58, 5.45, 19.17], [104.54, 100.24, 109.61], 314.4, 0.01],
    [5, FIFTH, [22.77, 25.51, 5.31, 26.41], [67.95, 65.16, 71.25], 204.36, 0.01],
  ])("example %i", (_, problem, widths, heights, height, digit) => {
    const solution = solveAreas(problem);
    expectNear(solution.widths, widths, digit);
    expectNear(solution.heights, heights, digit);
    expectNear([solution.height], [height], digit);
  });

  test("example 1's widths to two decimals", () => {
    expectNear(solveAreas(FIRST).widths, [13.15, 25.71, 21.14], 0.005);
  });

  test("heights rise with colTol", () => {
    const heights = (problem, tolerances) => tolerances.map((colTol) => solveAreas({ ...problem, colTol }).height);
    expectNear(heights(THIRD, [0, 1, 2]), [134, 141, 149], 0.5);
    expectNear(heights(FIFTH, [0, 1, 2, 3]), [204, 215, 227, 240], 0.5);
  });

  test("example 4 is 272.48 lines without colTol", () => {
    expect(solveAreas({ ...FOURTH, colTol: 0 }).height).toBeCloseTo(272.48, 2);
  });

  test("example 1's duals: three cells hold it up, and a character of page width saves 0.685 lines", () => {
    const { duals } = solveAreas(FIRST);
    expectNear(duals.cells.flat(), [0, 0.05, 0, 0, 0, 0.07, 0.14, 0, 0], 0.005);
    expect(duals.cells.flat().filter((dual) => dual > 1e-8)).toHaveLength(3);
    expect(duals.width).toBeCloseTo(-0.685, 3);
  });
});

describe("on random problems", () => {
  /** Kelley's method: a linear program over ever more tangents to each cell's hyperbola. Undefined if infeasible. */
  function cuttingPlanes(highs, problem) {
    const { areas, width, rowTol, objective } = problem;
    const terms = (name, from, count, factor = 1) =>
      seeds(count)
        .map((at) => `+ ${factor} ${name}${from + at}`)
        .join(" ");
    const bounds = (name, sizes, count) =>
      seeds(count).map((at) => {
        return `${problem[`min${sizes}`]?.[at] ?? 0} <= ${name}${at} <= ${problem[`max${sizes}`]?.[at] ?? 1e9}`;
      });
    const cells = cellsOf(problem);
    const lines = [`${terms("y", 0, areas[0].length)} <= ${width}`];
    const touch = ({ row, column, rowSpan, columnSpan, area, lost }, room) => {
      const slope = area / room ** 2;
      const least = rowTol + (2 * area) / room + slope * lost;
      lines.push(`${terms("x", row, rowSpan)} ${terms("y", column, columnSpan, slope)} >= ${least}`);
    };
    for (const cell of cells) {
      lines.push(`${terms("y", cell.column, cell.columnSpan)} >= ${cell.lost + (cell.area > 0 ? 1e-3 : 0)}`);
      for (let room = 0.1; room < 100; room *= cell.area > 0 ? 1.5 : 1e3) touch(cell, room);
    }
    for (let round = 0; round < 60; round++) {
      const result = highs.solve(
        [
          `Minimize\n${terms("x", 0, areas.length)} ${objective === "perimeter" ? terms("y", 0, areas[0].length) : ""}`,
          "Subject To",
          ...lines.map((line, index) => `c${index}: ${line}`),
          "Bounds",
          ...bounds("x", "Heights", areas.length),
          ...bounds("y", "Widths", areas[0].length),
          "End",
        ].join("\n"),
        { output_flag: false },
      );
      if (result.Status === "Infeasible") return undefined;
      const size = (name, from, count) => total(seeds(count).map((at) => result.Columns[name + (from + at)].Primal));
      const roomOf = (cell) => size("y", cell.column, cell.columnSpan) - cell.lost;
      const short = cells.filter(
        (cell) => cell.area > 0 && (size("x", cell.row, cell.rowSpan) - rowTol) * roomOf(cell) < cell.area * (1 - 2e-5),
      );
      if (short.length === 0) return result.ObjectiveValue;
      for (const cell of short) touch(cell, roomOf(cell));
    }
    throw new Error("The cutting planes did not converge.");
  }

  test("the optimum, or that there is none, agrees with cutting planes solved by HiGHS", async () => {
    const highs = await loadHighs();
    const outcomes = seeds(30).map((seed) => {
      const problem = areaTable(seed);
      const [solution, expected] = [attempt(problem), cuttingPlanes(highs, problem)];
      expect([seed, solution === undefined]).toEqual([seed, expected === undefined]);
      if (solution) expectNear([objectiveOf(problem, solution)], [expected], 1e-4 * expected + 1e-9);
      return Boolean(solution);
    });
    expect(new Set(outcomes).size).toBe(2);
  });

  const times = (values, factor) => values?.map((value) => (value === null ? null : value * factor));
  const pin = (sizes, random) => sizes.map((size) => (random() < 0.6 ? size : null));

  test.each([
    ["as they come", (problem) => problem],
    [
      "in units from 1e-100 to 1e100",
      (problem, random) => {
        const across = 10 ** Math.round(200 * random() - 100);
        const down = problem.objective === "perimeter" ? across : 10 ** Math.round(200 * random() - 100);
        return {
          ...problem,
          areas: problem.areas.map((row) => times(row, across * down)),
          width: problem.width * across,
          colTol: problem.colTol * across,
          rowTol: problem.rowTol * down,
          insets: problem.insets?.map((row) => times(row, across)),
          minWidths: times(problem.minWidths, across),
          maxWidths: times(problem.maxWidths, across),
          minHeights: times(problem.minHeights, down),
          maxHeights: times(problem.maxHeights, down),
        };
      },
    ],
    [
      "with areas 24 orders of magnitude apart",
      (problem, random) => ({
        ...problem,
        maxHeights: undefined,
        areas: problem.areas.map((row) => row.map((area) => area * 10 ** (24 * random() - 12))),
      }),
    ],
    ["on a vast page", (problem, random) => ({ ...problem, width: problem.width * 10 ** (15 * random()) })],
    [
      "with next to no room beyond colTol",
      ({ areas, spans }, random) => ({ areas, spans, colTol: 2, width: 2 * areas[0].length + 10 ** (-6 * random()) }),
    ],
    [
      "with equal lower and upper bounds",
      (problem, random) => {
        const solution = solveAreas({ ...problem, round: true });
        const [widths, heights] = [pin(solution.widths, random), pin(solution.heights, random)];
        return { ...problem, minWidths: widths, maxWidths: widths, minHeights: heights, maxHeights: heights };
      },
    ],
    [
      "with minimum widths that fill the page",
      (problem) => ({ ...problem, minWidths: solveAreas({ ...problem, round: true }).widths }),
    ],
    ["with maximum heights that only the optimum meets", (p) => ({ ...p, maxHeights: solveAreas(p).heights })],
  ])("solutions are feasible and certified %s", (_, vary) => {
    for (const seed of seeds(60)) {
      if (!attempt({ ...areaTable(seed), round: true })) continue;
      const problem = vary(areaTable(seed), seeded(seed + 9));
      const solution = solveAreas(problem);
      expect([seed, ...faultsOf(problem, solution)]).toEqual([seed]);
      const objective = objectiveOf(problem, solution);
      expect(objective - solution.lowerBound).toBeLessThanOrEqual(1e-5 * objective);
    }
  });

  test("each dual lies between the slopes on its two sides", () => {
    let sharp = 0;
    for (const seed of seeds(40)) {
      const problem = areaTable(seed);
      const solution = attempt(problem);
      if (!solution) continue;
      const check = (dual, changed) => {
        const [down, up] = [-0.01, 0.01].map((step) => {
          const moved = attempt(changed(step));
          return ((moved ? objectiveOf(problem, moved) : Infinity) - objectiveOf(problem, solution)) / step;
        });
        const noise = 1e-3 * Math.abs(dual) + 1e-4;
        expect(dual).toBeGreaterThan(Math.min(down, up) - noise);
        expect(dual).toBeLessThan(Math.max(down, up) + noise);
        if (Math.abs(dual) > 0.01 && Math.abs(up - down) < 0.02 * Math.abs(dual)) sharp++;
      };
      check(solution.duals.width, (step) => ({ ...problem, width: problem.width + step }));
      for (const { row, column } of cellsOf(problem).filter(({ area }) => area > 0)) {
        check(solution.duals.cells[row][column], (step) => {
          const areas = problem.areas.map((entries) => [...entries]);
          areas[row][column] += step;
          return { ...problem, areas };
        });
      }
    }
    expect(sharp).toBeGreaterThan(50);
  });

  test("rounding gives whole widths with the same total, within every bound", () => {
    for (const seed of seeds(200)) {
      const problem = { ...areaTable(seed), objective: "height" };
      const rounded = attempt({ ...problem, round: true });
      if (!rounded) continue;
      expect(rounded.widths.filter((width) => !Number.isInteger(width))).toEqual([]);
      expect(total(rounded.widths)).toBe(Math.round(total(solveAreas(problem).widths)));
      expect([seed, ...faultsOf(problem, rounded)]).toEqual([seed]);
    }
  });
});

describe("solveAreas", () => {
  test("rounds example 1 to 13, 26 and 21 characters, and gives the heights at those", () => {
    const { widths, heights, lowerBound } = solveAreas({ ...FIRST, round: true });
    expect(widths).toEqual([13, 26, 21]);
    expectNear(heights, [13.3, 157 / 15, 5]);
    expect(lowerBound).toBeCloseTo(28.76, 2);
  });

  test("never rounds a column of text down to nothing", () => {
    expect(solveAreas({ areas: [[0.001, 1000]], width: 20.5, colTol: 2, round: true }).widths).toEqual([3, 17]);
  });

  test("finds a square for the least perimeter, unless the page is too narrow", () => {
    const square = solveAreas({ areas: [[100]], width: 60, objective: "perimeter" });
    expectNear([...square.widths, ...square.heights, square.lowerBound, square.duals.width], [10, 10, 20, 0], 1e-4);
    const narrow = solveAreas({ areas: [[100]], width: 5, objective: "perimeter" });
    expectNear([...narrow.widths, ...narrow.heights, narrow.duals.width], [5, 20, -3], 1e-4);
  });

  test("gives a spanning cell the sum of its rows and columns", () => {
    const spans = [{ row: 0, column: 0, rowSpan: 2, columnSpan: 2 }];
    expect(solveAreas({ areas: grid("180 0; 0 0"), width: 20, colTol: 2, rowTol: 1, spans }).height).toBeCloseTo(11);
  });

  test("leaves an empty column only colTol, and an empty row only rowTol", () => {
    const { widths, heights, duals } = solveAreas({ areas: grid("0 80; 0 0"), width: 12, colTol: 2, rowTol: 0.5 });
    expectNear([...widths, ...heights, ...duals.cells.flat()], [2, 10, 10.5, 0.5, 0, 1 / 8, 0, 0]);
  });

  test("shares the width evenly if there is no text", () => {
    const solution = solveAreas({ areas: grid("0 0 0"), width: 30, maxWidths: [4] });
    expect(solution).toMatchObject({ widths: [4, 13, 13], heights: [0], lowerBound: 0, duals: { width: 0 } });
  });

  test("solves a table with no rows, or no columns", () => {
    expect(solveAreas({ areas: [], width: 30 })).toMatchObject({ widths: [], heights: [], height: 0 });
    expect(solveAreas({ areas: [[]], width: 30, minHeights: [2] })).toMatchObject({ widths: [], height: 2 });
  });

  test("solves 3,000 rows under one spanning cell", () => {
    const random = seeded(1);
    const areas = seeds(3000).map((row) => [row === 0 ? 5e5 : 0, 100 * random(), 300 * random()]);
    const problem = { areas, width: 60, colTol: 2, spans: [{ row: 0, column: 0, rowSpan: 3000 }] };
    const solution = solveAreas(problem);
    expect(faultsOf(problem, solution)).toEqual([]);
    expect(solution.lowerBound / solution.height).toBeCloseTo(1, 6);
  });

  test("leaves its input as it was", () => {
    const problem = { ...areaTable(3), round: true };
    const before = structuredClone(problem);
    solveAreas(problem);
    expect(problem).toEqual(before);
  });

  test.each([
    [{ minWidths: [30, 40] }, "minWidths", undefined, "minWidths add up to 70, but width is 60."],
    [{ minWidths: [null, 9], maxWidths: [null, 8] }, "maxWidths", 1, "minWidths[1] is 9, which is more than maxW"],
    [{ minHeights: [9], maxHeights: [8] }, "maxHeights", 0, "minHeights[0] is 9, which is more than maxHeights[0], 8"],
    [{ maxWidths: [null, null, 6] }, "maxWidths", 2, "more than 6 for colTol and its inset, but maxWidths[2] allows 6"],
    [{ maxHeights: [50, 3] }, "maxHeights", 1, "To keep within maxHeights[1], the columns need a total of 108.66"],
    [{ maxHeights: [10], maxWidths: [null, 20] }, "maxWidths", 1, "32.6 to keep within maxHeights[0] of 10"],
    [{ maxHeights: [1], rowTol: 1 }, "maxHeights", 0, "no room in maxHeights[0] of 1, with rowTol 1"],
    [{ width: 18 }, "width", undefined, "with colTol and insets, the columns need a total of 18, but width is 18"],
    [{ width: 0, colTol: 0 }, "width", undefined, "There is no room for text"],
    [{ width: 20, round: true }, "width", undefined, "a total of 21 in whole numbers"],
    [{ minWidths: [9.2], maxWidths: [9.8], round: true }, "maxWidths", 0, "no whole number between minWidths[0]"],
  ])("names the bound at fault in %j", (change, bound, index, message) => {
    expect(() => solveAreas({ ...FIRST, ...change })).toThrow(
      expect.objectContaining({ name: "InfeasibleError", bound, index, message: expect.stringContaining(message) }),
    );
  });

  test.each([
    [{ areas: "1 2" }, 'areas must be an array, not "1 2".'],
    [{ areas: [[1, 2], [3]] }, "areas[1] has 1 entries, but areas[0] has 2."],
    [{ areas: [[1, -2]] }, "areas[0][1] must be a finite number, 0 or more, not -2."],
    [{ width: undefined }, "width must be a finite number, 0 or more, not undefined."],
    [{ colTol: NaN }, "colTol must be a finite number, 0 or more, not NaN."],
    [{ minWidths: [1, 1, 1, 1] }, "minWidths has 4 entries, but only 3 can apply."],
    [{ insets: [[], [0, "1"]] }, 'insets[1][1] must be a finite number, 0 or more, not "1".'],
    [{ objective: "area" }, 'objective must be "height" or "perimeter", not "area".'],
    [{ spans: [{ row: 2, column: 0, rowSpan: 2 }] }, "spans[0] reaches outside the grid of 3 rows and 3 columns."],
    [{ spans: [{ row: 0, column: 0, columnSpan: 2 }] }, "areas[0][1] is 266, but spans[0] covers it, so it must be 0."],
    [{ spans: seeds(2).map((column) => ({ row: 0, column, columnSpan: 2 })) }, "spans[0] and spans[1] overlap."],
    [{ areas: [[1e308]], width: 1e-9, colTol: 0 }, "the height overflows"],
  ])("refuses %j", (change, message) => {
    expect(() => solveAreas({ ...FIRST, ...change })).toThrow(message);
  });
});
