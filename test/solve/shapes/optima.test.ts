import loadHighs from "highs";
import { FORMULATIONS, toMip } from "../../../bench/solver-mip";
import { solveShapes } from "../../../src/solve/shapes/solve-shapes";
import { describeWith } from "../../support/needs";
import { knownProblems } from "./known-problems";
import { proseTable } from "./prose-tables";
import { heightAt } from "./small-tables";

describeWith(["shared"], "the 91 known problems", () => {
  test("each optimum is found and proven", () => {
    const problems = knownProblems();
    expect(problems).toHaveLength(91);
    for (const { name, optimum, problem } of problems) {
      const { widths, height, lowerBound } = solveShapes(problem);
      expect([name, height, lowerBound, heightAt(problem, widths)]).toEqual([name, optimum, optimum, optimum]);
    }
  });
});

test.each(FORMULATIONS)("prose tables with spans are as short as HiGHS finds, modelled by %s", async (formulation) => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 2; seed++) {
    const problem = proseTable({ rows: 6, columns: 4, seed, spans: 0.3, words: 12, lineHeights: [230, 276] });
    const { ObjectiveValue } = highs.solve(toMip(problem, formulation), { output_flag: false, mip_rel_gap: 0 });
    expect(solveShapes(problem)).toMatchObject({ height: Math.round(ObjectiveValue), proven: true });
  }
});
