// The rules and the looks are read off the present widths, so new widths can pose a new problem. A second fit must
// change nothing, and the way to be sure of that is to make it here: widths are fitted again until they stay.
import type { Table } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { measureTable } from "../../text/table/measure-table";
import { cellWidth } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { constraintsOf } from "../constraints/constraints";
import type { Requirement } from "../constraints/rule";
import { requirementsOf } from "../constraints/rules";
import { isPlannedAfresh } from "../constraints/total-width";
import { objectiveOf, type Objective } from "../looks/objective";
import { DEFAULT_COL_TOL, type PlanOptions } from "../plan";
import { hasGrid, PresentTable, withGrid } from "../present-table";
import { areaWidths } from "./area-method";
import { exactWidths, type ExactResult } from "./exact-method";

/** Tables that are to get one set of widths, as they stand, with all that is asked of them. */
interface Brief {
  subjects: PresentTable[];
  /** Grid lines that stand under the headings of another table. */
  keptLines: readonly number[];
  required: Requirement[];
  objective: Objective;
}

export interface Choice extends Partial<ExactResult> {
  /** For each table, whether AutoFit must be turned off. */
  fixed: boolean[];
}

/** A choice settles in two or three rounds; the cap only bounds the work. */
const MOST_ROUNDS = 8;

/** The area model's time is cubic in grid columns. Past this many, three times Word's limit, it runs only if asked for. */
const MOST_RIVAL_COLUMNS = 200;

const measuredMarkup = new WeakMap<Table, MeasuredTable>();

export function asPresent(measured: MeasuredTable, fonts: FontLibrary, { width }: PlanOptions): PresentTable {
  const { withMarkup } = measured.table;
  if (withMarkup && !measuredMarkup.has(withMarkup)) measuredMarkup.set(withMarkup, measureTable(withMarkup, fonts));
  const hasSameGrid = withMarkup?.grid.length === measured.table.grid.length;
  return new PresentTable(
    measured,
    isPlannedAfresh(measured.table, width),
    hasSameGrid ? measuredMarkup.get(withMarkup) : undefined,
  );
}

/** Throws a `FitError` if no widths can meet the options. */
export function briefOf(subjects: PresentTable[], options: PlanOptions, keptLines: readonly number[] = []): Brief {
  const required = requirementsOf(subjects, keptLines);
  const objective = objectiveOf(subjects, constraintsOf(subjects, required, options), options.shortest);
  return { subjects, keptLines, required, objective };
}

/** Whether AutoFit would widen some column, and so undo the others. */
export function strainsAutoFit({ table, cells }: MeasuredTable, widths: Twips[]): boolean {
  return table.autoFit && cells.some((cell) => (cell.wordWidths.at(-1) ?? 0) > cellWidth(cell, widths));
}

function chooseOnce({ subjects, objective }: Brief, options: PlanOptions): Partial<ExactResult> {
  const tables = subjects.map(({ measured }) => measured);
  const present = tables[0].table.grid;
  const area = (): Twips[] => areaWidths(tables, objective.constraints, options.colTol ?? DEFAULT_COL_TOL);
  if (options.method === "area") {
    const widths = area();
    return widths === present ? {} : { widths };
  }
  const hasRival = options.shortest && options.width !== "content" && present.length <= MOST_RIVAL_COLUMNS;
  return exactWidths(subjects, objective, options, hasRival ? area() : undefined);
}

export function chooseWidths(first: Brief, fonts: FontLibrary, options: PlanOptions): Choice {
  const choice: Choice = { fixed: first.subjects.map(() => false) };
  for (let round = 1, brief = first; ; round++) {
    const { widths, gap, proven } = chooseOnce(brief, options);
    Object.assign(choice, { gap, proven }, widths && { widths });
    if (!widths) return choice;

    const turnsOff = brief.subjects.map(({ measured }) => strainsAutoFit(measured, widths));
    choice.fixed = choice.fixed.map((fixed, index) => fixed || turnsOff[index]);
    // A search that spent its whole budget is repeated only if the problem is sure to have changed.
    const isSettled = proven === false && !brief.objective.constraints.forced && !turnsOff.includes(true);
    const stays = brief.subjects.every(({ table }) => hasGrid(table, widths));
    if (isSettled || stays || round === MOST_ROUNDS) return choice;

    const subjects = brief.subjects.map(({ measured }, index) => {
      const table = withGrid(measured.table, widths);
      table.autoFit &&= !turnsOff[index];
      // Only under AutoFit does `noWrap` keep a cell's lines whole.
      const readsAnew = turnsOff[index] && measured.cells.some(({ cell }) => cell.noWrap);
      return asPresent(readsAnew ? measureTable(table, fonts) : { ...measured, table }, fonts, options);
    });
    brief = briefOf(subjects, options, brief.keptLines);
  }
}
