import { compactTable, type Compaction, type TableChange } from "../table/change";
import type { Table } from "../table/table";
import type { FontLibrary } from "../text/fonts/library";
import { layoutTable } from "../text/table/layout";
import { measureTable } from "../text/table/measure-table";
import type { MeasuredTable, Pagination, TableLayout } from "../text/table/measured";
import { paginate } from "../text/pages/paginate";
import type { Advice } from "./advice/advice";
import { cutAdvice } from "./advice/cuts";
import { checkOptions } from "./options";
import { planPageGoal } from "./goal/page-goal";
import type { Plan, PlanOptions } from "./plan";
import { widthAdvice } from "./advice/other-widths";
import { planWidths } from "./widths/plan-widths";

/** One table, measured once. Keep it to try other options cheaply. */
export interface Fitter {
  /** Throws a `FitError` if no widths can meet the options. */
  plan(options?: PlanOptions): Plan;
  /** `options` are those that `plan` was made with. */
  advise(plan: Plan, options?: PlanOptions): Advice;
  draw(at: TableChange): { layout: TableLayout; pagination: Pagination };
}

export function createFitter(table: Table, fonts: FontLibrary): Fitter {
  const measured = measureTable(table, fonts);
  let last: { key: string; measured: MeasuredTable } | undefined;
  const compacted = (compaction?: Compaction): MeasuredTable => {
    if (!compaction) return measured;
    const key = JSON.stringify(compaction);
    if (last?.key !== key) last = { key, measured: measureTable(compactTable(table, compaction), fonts) };
    return last.measured;
  };

  return {
    plan(options = {}) {
      checkOptions(options);
      return options.goal
        ? planPageGoal(compacted, fonts, options, options.goal)
        : planWidths(compacted, fonts, options);
    },
    advise(plan, options = {}) {
      const planned = compacted(plan.compaction);
      return { cuts: cutAdvice(planned, plan.widths), ...widthAdvice(planned, fonts, plan, options) };
    },
    draw({ widths, compaction }) {
      const drawn = compacted(compaction);
      return { layout: layoutTable(drawn, widths), pagination: paginate(drawn, widths, fonts) };
    },
  };
}
