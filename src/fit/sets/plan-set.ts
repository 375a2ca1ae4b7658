// Plans a set of tables, and works out what its good looks cost.
import { message, type Message } from "../../messages/message";
import { DEFAULT_BUDGET } from "../../solve/shapes/solve-shapes";
import type { FontLibrary } from "../../text/fonts/library";
import { tableHeight } from "../../text/table/layout";
import { UNBOUNDED, TWIPS_PER, type Twips } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Plan, PlanOptions } from "../plan";
import { asPresent, briefOf } from "../widths/choose-widths";
import { planTogether, type Member } from "../widths/plan-widths";
import { TableProblem } from "../widths/table-problem";
import type { TableSet } from "./find-sets";

/** A saving is much if it is at least this share of the table, and this height. */
const MUCH = { share: 0.05, height: TWIPS_PER.cm / 2 };

/** The share of the budget that goes to finding it. */
const BUDGET_SHARE = 1 / 10;

function isMuch(saved: Twips, { height }: Plan): boolean {
  return saved >= Math.max(MUCH.height, MUCH.share * height);
}

/** Adds what `shortest` would save. Where that is nothing, the plan is proven for height alone. */
function withSavings(plan: Plan, { compacted }: Member, set: TableSet, fonts: FontLibrary, asked: PlanOptions): Plan {
  const options = { ...asked, shortest: true, budget: (asked.budget ?? DEFAULT_BUDGET) * BUDGET_SHARE };
  const measured = compacted();
  // Most tables are settled by a bound: the height if nothing wrapped, or else that of a single search.
  const isShortest = (bound: Twips): boolean => plan.height - bound < REAL_GAIN;
  if (
    isShortest(
      tableHeight(
        measured,
        plan.widths.map(() => UNBOUNDED / plan.widths.length),
      ),
    )
  ) {
    return { ...plan, objective: "height" };
  }
  const { objective } = briefOf([asPresent(measured, fonts, options)], options, set.keptLines);
  const { height, lowerBound } = new TableProblem([measured], objective, options.budget).solve(
    objective.constraints.most,
    [],
  )!;
  if (isShortest(lowerBound)) return { ...plan, objective: "height" };
  if (!isMuch(plan.height - height, plan)) return plan;
  const saved = plan.height - planTogether([{ compacted }], fonts, options, set.keptLines)[0].height;
  return isMuch(saved, plan) ? { ...plan, shortestSaves: saved } : plan;
}

/** One plan for each member, in their order. Throws a `FitError` if no widths can meet the options. */
export function planSet(set: TableSet, members: readonly Member[], fonts: FontLibrary, options: PlanOptions): Plan[] {
  // Tables that touch, or were joined, share their widths under `shortest` too, so none is compared by itself.
  const standsAlone = members.length === 1 || set.reason === "matching";
  const isCompared = standsAlone && !options.trial && !options.shortest && options.method !== "area";
  return planTogether(members, fonts, options, set.keptLines).map((plan, index) => {
    const notes: Message[] = [];
    if (set.others.length > 0 && plan.changed) notes.push(message("like-others", { count: set.others.length }));
    if (set.unmatched) notes.push(message("not-matched"));
    const compared = isCompared && !plan.compaction ? withSavings(plan, members[index], set, fonts, options) : plan;
    return {
      ...compared,
      ...(members.length > 1 && { objective: plan.objective }),
      warnings: [...plan.warnings, ...notes],
    };
  });
}
