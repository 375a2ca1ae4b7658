import { distinct, message } from "../../messages/message";
import type { Compaction } from "../../table/change";
import type { Twips } from "../../units";
import type { FontLibrary } from "../../text/fonts/library";
import { tableHeight } from "../../text/table/layout";
import { measureTable } from "../../text/table/measure-table";
import type { MeasuredTable } from "../../text/table/measured";
import { paginate } from "../../text/pages/paginate";
import { areaWidths } from "./area-method";
import { constraintsOf, type Constraints } from "../constraints/constraints";
import { exactWidths, type ExactResult } from "./exact-method";
import { widthOf } from "../constraints/span-widths";
import { DEFAULT_COL_TOL, type LayoutSize, type Plan, type PlanOptions } from "../plan";
import { TableProblem } from "./table-problem";
import { warningsAbout } from "./warnings";

/** Gives the measured table with a compaction applied, or as it is. */
export type Compactor = (compaction?: Compaction) => MeasuredTable;

type Choice = Partial<ExactResult> & { widths: Twips[] };

/** A choice settles in two or three rounds; the cap only bounds the work. */
const MOST_ROUNDS = 6;

/** The area model's time is cubic in grid columns. Past this many, three times Word's limit, it runs only if asked for. */
const MOST_RIVAL_COLUMNS = 200;

/** Whether AutoFit would widen some column, and so undo the others. */
function strainsAutoFit({ table, cells }: MeasuredTable, widths: Twips[]): boolean {
  return table.autoFit && cells.some((cell) => (cell.wordWidths.at(-1) ?? 0) > widthOf(cell, widths));
}

function chooseOnce(measured: MeasuredTable, constraints: Constraints, options: PlanOptions): Choice {
  const area = (): Twips[] => areaWidths(measured, constraints, options.colTol ?? DEFAULT_COL_TOL);
  if (options.method === "area") return { widths: area() };
  return exactWidths(
    new TableProblem(measured, constraints, options.budget),
    constraints.min.length <= MOST_RIVAL_COLUMNS ? area : undefined,
  );
}

/**
 * The rules depend on the present widths. The exact method's own result only tightens them, but the area model's, one
 * that had to give way, or one that turns AutoFit off can change what is best. Those are fitted again until a second
 * fit would change nothing.
 */
function choose(
  original: MeasuredTable,
  fonts: FontLibrary,
  constraints: Constraints,
  options: PlanOptions,
): Choice & { fixed: boolean } {
  let measured = original;
  let choice = chooseOnce(measured, constraints, options);
  let fixed = false;
  for (let round = 1; choice.widths !== measured.table.grid; round++) {
    const turnsOff = strainsAutoFit(measured, choice.widths);
    fixed ||= turnsOff;
    if (round === MOST_ROUNDS || !(turnsOff || constraints.forced || options.method === "area")) break;
    const table = { ...measured.table, grid: choice.widths, autoFit: original.table.autoFit && !fixed };
    // Only under AutoFit does `noWrap` keep a cell's lines whole.
    measured = turnsOff ? measureTable(table, fonts) : { ...measured, table };
    choice = chooseOnce(measured, constraintsOf(measured, options), options);
  }
  return { ...choice, fixed };
}

/** The plan that gives a table these widths, with its sizes and warnings. */
export function planAt(
  compacted: Compactor,
  fonts: FontLibrary,
  options: PlanOptions,
  widths: Twips[],
  compaction?: Compaction,
): Plan {
  const columns = widths.map((width) => ({ min: width, max: width }));
  return planWidths(compacted, fonts, { ...options, columns, width: widths.reduce((a, b) => a + b) }, compaction);
}

/** Plans the best widths for a table as it is, or as a compaction would leave it. */
export function planWidths(
  compacted: Compactor,
  fonts: FontLibrary,
  options: PlanOptions,
  compaction?: Compaction,
): Plan {
  const [original, measured] = [compacted(), compacted(compaction)];
  const { table } = measured;
  const { method = "exact" } = options;
  const outcome = (of: MeasuredTable, widths: Twips[]): LayoutSize => ({
    widths,
    height: tableHeight(of, widths),
    pages: paginate(of, widths, fonts).pages,
  });

  const constraints = constraintsOf(measured, options);
  const { widths, fixed, lowerBound, proven } = choose(measured, fonts, constraints, options);
  const before = outcome(original, table.grid);
  let after =
    compaction || widths.some((width, column) => width !== table.grid[column]) ? outcome(measured, widths) : before;
  const warnings = distinct([...table.warnings, ...measured.warnings]);
  if (method === "exact" && !constraints.forced && !compaction && after.pages > before.pages) {
    after = before;
    warnings.push(message("pages-kept"));
  }
  const changed = after !== before;
  return {
    ...after,
    changed,
    ...(changed && (fixed || strainsAutoFit(measured, after.widths)) && { fixed: true }),
    ...(compaction && { compaction }),
    before,
    method,
    ...(lowerBound !== undefined && { lowerBound: Math.min(lowerBound, after.height), proven }),
    warnings: [...warningsAbout(measured, before, after, options, constraints.forced), ...warnings],
  };
}
