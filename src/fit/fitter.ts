// One table, measured once, to be planned as often as wanted. It is the document's planner put to one table.
import type { TableChange } from "../table/change";
import type { Table, TablePath } from "../table/table";
import type { FontLibrary } from "../text/fonts/library";
import { paginate } from "../text/pages/paginate";
import type { MeasuredTable, Pagination } from "../text/table/measured";
import type { Advice } from "./advice/advice";
import type { Edit, Place, TableOptions, TablePlan } from "./document/document-plan";
import { placeIn, Planner } from "./document/planner";
import { alone } from "./document/subjects";
import { runInTurns } from "./draft/task";
import { FitError } from "./errors";

export interface Fitter {
  /** The table as it is now, with any widths that had to be predicted. */
  readonly table: Table;
  /** Rejects with a `FitError` if no widths can meet the options. */
  plan(options?: TableOptions): Promise<TablePlan>;
  /** `options` are those that `plan` was made with. */
  advise(plan: TablePlan, options?: TableOptions): Promise<Advice>;
  /** The table after a change's cleaning and compaction. */
  measured(change?: Partial<TableChange>): MeasuredTable;
  /** With a `place`, its pages and breaks are those where it stands. Without, it starts a page. */
  pagination(change: TableChange): Pagination & { place?: Place };
  /** What to write for a plan, with paths in the fitter's document; nothing if it changes nothing. */
  edits(plan: TablePlan): Edit[];
}

/** For a table on its own, which is taken to start a page. Its path is `[0]`. */
export function createFitter(table: Table, fonts: FontLibrary): Fitter {
  return fitterIn(new Planner(alone(table, fonts)), [0]);
}

/** Throws a `FitError` if there is no such table, or it can't be understood. */
export function fitterIn(planner: Planner, path: TablePath): Fitter {
  const subject = planner.subjects.at(path);
  const reading = planner.subjects.readings[path[0]];
  if (!subject) throw new FitError(reading.table ? undefined : reading.problem);

  const pagination: Fitter["pagination"] = (change) => {
    const fromTop = paginate(subject.measured(change), change.widths, subject.fonts);
    const layout = subject.path.length === 1 ? planner.pages()?.layout : undefined;
    const pages = layout?.pagesWith(new Map([[subject.index, subject.written(change)]]));
    const place = placeIn(pages, subject.index);
    if (!place) return fromTop;
    return {
      ...fromTop,
      pages: place.lastPage - place.firstPage + 1,
      breaks: pages!.places[subject.index]!.breaks,
      place,
    };
  };

  return {
    table: subject.table,
    async plan(options = {}) {
      const [outcome] = (await runInTurns(planner.plan({ ...options, tables: [path] }))).tables;
      if (!outcome.plan) throw new FitError(outcome.problem);
      return outcome.plan;
    },
    advise: (plan, options = {}) => runInTurns(planner.advise(path, plan, options)),
    measured: (change) => subject.measured(change),
    pagination,
    edits: (plan) => (plan.changed ? subject.edits(plan) : []),
  };
}
