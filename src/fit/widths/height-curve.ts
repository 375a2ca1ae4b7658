import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { constraintsOf } from "../constraints/constraints";
import type { PlanOptions } from "../plan";
import { TableProblem } from "./table-problem";

/** Prepares a table once, and then gives its height within any total up to `widest`; undefined if that is too narrow. */
export function heightCurve(
  measured: MeasuredTable,
  options: PlanOptions,
  widest: Twips,
): (total: Twips) => Twips | undefined {
  const problem = new TableProblem(measured, constraintsOf(measured, { ...options, width: widest }), options.budget);
  return (total) => problem.solve(total)?.height;
}
