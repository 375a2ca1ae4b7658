// The steps by which a goal is tried, from the least visible change to the most, and the search among them.
import { LEVERS, ruleOf, type Lever, type Step } from "../../table/levers/levers";
import type { Table } from "../../table/table";
import type { Task } from "../draft/task";
import type { Goal } from "./goal";

/**
 * A rung is one step for each of the given sets of tables. The first is widths alone, and each later one includes those
 * before it and goes a little further in some set.
 */
export function ladder(sets: readonly (readonly Table[])[], goal: Goal): Step[][] {
  const rungs: Step[][] = [sets.map(() => ({}))];
  for (const lever of LEVERS.filter((each) => goal.levers.includes(each))) {
    const settings = sets.map((tables) => ruleOf(lever).settings(tables, goal));
    for (const index of settings[0]?.keys() ?? []) {
      const last = rungs[rungs.length - 1];
      const next = last.map((step, set) => (settings[set][index] ? { ...step, [lever]: settings[set][index] } : step));
      if (next.some((step, set) => !isSameStep(step, last[set]))) rungs.push(next);
    }
  }
  return rungs;
}

export function isSameStep(a: Step, b: Step): boolean {
  return LEVERS.every((lever) => JSON.stringify(a[lever]) === JSON.stringify(b[lever]));
}

export function without(lever: Lever, goal: Goal): Goal {
  return { ...goal, levers: goal.levers.filter((each) => each !== lever) };
}

/**
 * The result of a rung that succeeds while the one before it fails; undefined if the last rung fails too. `attempt`
 * gives undefined for a failure.
 */
export function* lowestRung<Rung, Result>(
  rungs: readonly Rung[],
  attempt: (rung: Rung) => Task<Result | undefined>,
): Task<Result | undefined> {
  if (rungs.length === 0) return undefined;
  const first = yield* attempt(rungs[0]);
  if (first || rungs.length === 1) return first;
  let [fails, succeeds] = [0, rungs.length - 1];
  let best = yield* attempt(rungs[succeeds]);
  if (!best) return undefined;
  while (succeeds - fails > 1) {
    const middle = (fails + succeeds) >> 1;
    const result = yield* attempt(rungs[middle]);
    if (result) [best, succeeds] = [result, middle];
    else fails = middle;
  }
  return best;
}
