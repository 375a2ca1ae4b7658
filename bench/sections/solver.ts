// solveShapes against known optima, brute force and HiGHS, all in this process.
import loadHighs from "highs";
import { DEFAULT_BUDGET, type ShapeProblem, solveShapes } from "../../src/solve/shapes/solve-shapes";
import { knownProblems } from "../../test/solve/shapes/known-problems";
import { proseTable } from "../../test/solve/shapes/prose-tables";
import { bruteForce, heightAt, smallTable } from "../../test/solve/shapes/small-tables";
import { type Figure, geometricMean, median, percent, type Section } from "../figure";
import { type Formulation, FORMULATIONS, toMip } from "../solver-mip";

type Highs = Awaited<ReturnType<typeof loadHighs>>;

interface Known {
  name: string;
  optimum: number;
  problem: ShapeProblem;
}

/** Seconds that HiGHS gets for one known problem, and for one prose table. */
const TIME_LIMIT = { known: 10, prose: 60 };
const SMALL_TABLES = 3000;
const PROSE_TABLES = [
  { rows: 10, columns: 4, spans: 0.3 },
  { rows: 10, columns: 8, spans: 0.2 },
  { rows: 20, columns: 6, spans: 0.15 },
  { rows: 30, columns: 8, spans: 0.1 },
  { rows: 40, columns: 6, spans: 0.1 },
  { rows: 40, columns: 12, spans: 0.1 },
].flatMap((size) => [
  { ...size, seed: 1, words: 12, lineHeights: [230] },
  { ...size, seed: 2, words: 12, lineHeights: [207, 230, 276] },
]);

export const needs = ["shared"];

export const run: Section = async () => {
  const highs = await loadHighs();
  const known: Known[] = knownProblems();
  return [provenOptima(known), againstBruteForce(), againstHighs(highs), speed(highs, known)];
};

function tally(name: string, count: number, wrong: string[], detail = ""): Figure {
  const value = `${count - wrong.length} of ${count}${detail}`;
  return { name, value, target: { text: "all", met: wrong.length === 0 }, notes: wrong };
}

/** Whether the solver proves this height, with widths that an independent reckoning agrees with. */
function proves(problem: ShapeProblem, optimum: number): boolean {
  const { widths, height, lowerBound } = solveShapes(problem);
  return height === optimum && lowerBound === optimum && heightAt(problem, widths) === optimum;
}

function provenOptima(known: Known[]): Figure {
  const wrong = known.filter(({ problem, optimum }) => !proves(problem, optimum)).map(({ name }) => name);
  const most = Math.max(...known.map(({ problem }) => solveShapes(problem).work));
  const detail = `, using at most ${percent(most / DEFAULT_BUDGET)} of the budget`;
  return tally("Known optima found and proven", known.length, wrong, detail);
}

function againstBruteForce(): Figure {
  const cases = Array.from({ length: SMALL_TABLES }, (_, seed) => ({ seed, problem: smallTable(seed) }))
    .map((small) => ({ ...small, optimum: bruteForce(small.problem) }))
    .filter(({ optimum }) => optimum < Infinity);
  const wrong = cases.filter(({ problem, optimum }) => !proves(problem, optimum)).map(({ seed }) => `seed ${seed}`);
  return tally("Small tables with spans and limits, equal to brute force", cases.length, wrong);
}

/** Writing the model isn't timed. `optimum` is undefined if time ran out. */
function askHighs(highs: Highs, problem: ShapeProblem, formulation: Formulation, seconds: number) {
  const model = toMip(problem, formulation);
  const start = performance.now();
  // Heights are whole numbers, so a gap under 1 is a proof.
  const result = highs.solve(model, { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0.9, time_limit: seconds });
  const milliseconds = performance.now() - start;
  return { milliseconds, optimum: result.Status === "Optimal" ? Math.round(result.ObjectiveValue) : undefined };
}

function againstHighs(highs: Highs): Figure {
  const wrong = PROSE_TABLES.flatMap((table) => {
    const problem = proseTable(table);
    const { optimum } = askHighs(highs, problem, "rows", TIME_LIMIT.prose);
    const name = `${table.rows} by ${table.columns}, seed ${table.seed}`;
    if (optimum === undefined) return [`${name}: HiGHS proved nothing in ${TIME_LIMIT.prose} s`];
    return proves(problem, optimum) ? [] : [`${name}: HiGHS found ${optimum}`];
  });
  return tally("Prose tables with spans, up to 40 by 12, equal to HiGHS", PROSE_TABLES.length, wrong);
}

/** Both solvers are warm by now. Ours is timed by the median of 9 runs, and HiGHS by the quicker of its two models. */
function speed(highs: Highs, known: Known[]): Figure {
  const races = known.map(({ name, problem, optimum }) => {
    const ours = median(
      Array.from({ length: 9 }, () => {
        const start = performance.now();
        solveShapes(problem);
        return performance.now() - start;
      }),
    );
    let theirs = TIME_LIMIT.known * 1000;
    let finished = false;
    for (const formulation of FORMULATIONS) {
      const answer = askHighs(highs, problem, formulation, theirs / 1000);
      if (answer.optimum === undefined) continue;
      if (answer.optimum !== optimum) throw new Error(`The "${formulation}" model of ${name} gives ${answer.optimum}.`);
      theirs = Math.min(theirs, answer.milliseconds);
      finished = true;
    }
    return { name, ours, theirs, finished, ratio: theirs / ours };
  });
  const mean = (measure: "ours" | "theirs" | "ratio"): number => geometricMean(races.map((race) => race[measure]));
  const least = Math.min(...races.map(({ ratio }) => ratio));
  const times = `${mean("ours").toFixed(2)} ms against ${mean("theirs").toFixed(0)} ms`;
  return {
    name: "Solver speed against HiGHS, on the known problems",
    value: `${mean("ratio").toFixed(0)} times by geometric mean (${times}), ${least.toFixed(1)} times at least`,
    target: { text: "50 times, and slower on none", met: mean("ratio") >= 50 && least >= 1 },
    notes: [
      ...races.filter(({ ratio }) => ratio < 1).map(({ name }) => `${name}: slower`),
      ...races
        .filter(({ finished }) => !finished)
        .map(({ name }) => `${name}: HiGHS was stopped at ${TIME_LIMIT.known} s, which counts as its time`),
    ],
  };
}
