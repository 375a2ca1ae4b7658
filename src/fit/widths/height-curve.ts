import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import type { PlanOptions } from "../plan";
import { PresentTable } from "../present-table";
import { briefOf } from "./choose-widths";
import { TableProblem } from "./table-problem";

/** Prepares a table once, and then gives its height within any total up to `widest`; undefined if that is too narrow. */
export function heightCurve(
  measured: MeasuredTable,
  options: PlanOptions,
  widest: Twips,
): (total: Twips) => Twips | undefined {
  const { objective } = briefOf([new PresentTable(measured)], { ...options, width: widest });
  const problem = new TableProblem([measured], objective, options.budget);
  return (total) => problem.solve(total, objective.blemishes)?.height;
}
