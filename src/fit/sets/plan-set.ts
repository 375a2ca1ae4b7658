// Plans a set of tables, and works out what its good looks cost.
import { message, type Message } from "../../messages/message";
import { DEFAULT_BUDGET } from "../../solve/shapes/solve-shapes";
import type { FontLibrary } from "../../text/fonts/library";
import { sum, TWIPS_PER } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Plan, PlanOptions } from "../plan";
import { planTogether, type Member } from "../widths/plan-widths";
import type { TableSet } from "./find-sets";

/** A saving is much if it is at least this share of the table, and this height. */
const MUCH = { share: 0.05, height: TWIPS_PER.cm / 2 };

/** The share of the budget that goes to finding it. */
const BUDGET_SHARE = 1 / 10;

/** Adds what `shortest` would save. Where that is nothing, the plan is proven for height alone. */
function withSavings(
  plans: Plan[],
  set: TableSet,
  members: readonly Member[],
  fonts: FontLibrary,
  asked: PlanOptions,
): Plan[] {
  const options = { ...asked, shortest: true, trial: true, budget: (asked.budget ?? DEFAULT_BUDGET) * BUDGET_SHARE };
  const parts = set.reason === "matching" ? members.map((member) => [member]) : [members];
  const shortest = parts.flatMap((part) => planTogether(part, fonts, options, set.keptLines));
  const saved = plans.map(({ height }, index) => height - shortest[index].height);
  const isShortest =
    parts.length === members.length && sum(saved) < REAL_GAIN && shortest.every(({ proven }) => proven);
  return plans.map((plan, index) => ({
    ...plan,
    ...(isShortest && saved[index] < REAL_GAIN && { objective: "height" }),
    ...(saved[index] >= Math.max(MUCH.height, MUCH.share * plan.height) && { shortestSaves: saved[index] }),
  }));
}

/** One plan for each member, in their order. Throws a `FitError` if no widths can meet the options. */
export function planSet(set: TableSet, members: readonly Member[], fonts: FontLibrary, options: PlanOptions): Plan[] {
  const plans = planTogether(members, fonts, options, set.keptLines);
  const isCompared =
    !options.trial && !options.shortest && options.method !== "area" && !members.some(({ compaction }) => compaction);
  return (isCompared ? withSavings(plans, set, members, fonts, options) : plans).map((plan) => {
    const notes: Message[] = [];
    if (set.others.length > 0 && plan.changed) notes.push(message("like-others", { count: set.others.length }));
    if (set.unmatched) notes.push(message("not-matched"));
    return { ...plan, warnings: [...plan.warnings, ...notes] };
  });
}
