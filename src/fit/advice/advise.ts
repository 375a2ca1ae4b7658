import type { Table } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { tableHeight } from "../../text/table/layout";
import { measureTable } from "../../text/table/measure-table";
import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { unlessRefused } from "../draft/refusals";
import type { Plan, PlanOptions } from "../plan";
import { planWidths } from "../widths/plan-widths";
import type { Advice } from "./advice";
import { causeAdvice } from "./causes";
import { cutAdvice } from "./cuts";
import { widthAdvice } from "./other-widths";

/**
 * `measured` is the table as `plan` leaves it but for its widths, and `options` are those that the plan was made with.
 * `shared`: other tables have a say in its widths.
 */
export function advise(
  measured: MeasuredTable,
  fonts: FontLibrary,
  plan: Plan,
  options: PlanOptions,
  shared: boolean,
): Advice {
  const fittedHeight = (copy: Table): Twips | undefined => {
    const other = measureTable(copy, fonts);
    if (shared && copy.grid.length === plan.widths.length) return tableHeight(other, plan.widths);
    return unlessRefused(() => planWidths(() => other, fonts, options).height);
  };
  return {
    causes: causeAdvice(measured.table, plan.height, fittedHeight),
    cuts: cutAdvice(measured, plan.widths),
    ...widthAdvice(measured, fonts, plan, options),
  };
}
