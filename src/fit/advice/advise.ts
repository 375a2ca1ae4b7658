import type { Table } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { tableHeight } from "../../text/table/layout";
import { measureTable } from "../../text/table/measure-table";
import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { labelSheets } from "../constraints/label-sheets";
import { unlessRefused } from "../draft/refusals";
import type { Plan, PlanOptions } from "../plan";
import { PresentTable } from "../present-table";
import { planWidths } from "../widths/plan-widths";
import type { Advice } from "./advice";
import { causeAdvice } from "./causes";
import { cutAdvice } from "./cuts";
import { widthAdvice } from "./other-widths";

/** A larger table is not fitted again for each cause, so its savings are those at the planned widths. */
const MOST_CELLS_REFITTED = 2000;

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
    if (copy.grid.length === plan.widths.length) {
      const height = tableHeight(other, plan.widths);
      if (shared || height === plan.height || other.cells.length > MOST_CELLS_REFITTED) return height;
    }
    return unlessRefused(() => planWidths(() => other, fonts, options).height);
  };
  // A sheet of labels is as tall as its stickers.
  const isLabelSheet = labelSheets(new PresentTable(measured)).length > 0;
  return {
    causes: isLabelSheet ? [] : causeAdvice(measured.table, plan.height, fittedHeight),
    cuts: cutAdvice(measured, plan.widths),
    ...widthAdvice(measured, plan, options),
  };
}
