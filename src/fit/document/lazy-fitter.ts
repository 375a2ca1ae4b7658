// The pane's first preview needs only widths, and should not wait for the code of goals, advice and documents. This
// fitter plans widths itself, and loads the whole one when more is asked.
import type { Table } from "../../table/table";
import type { FontLibrary } from "../../text/fonts/library";
import { paginate } from "../../text/pages/paginate";
import type { Advice } from "../advice/advice";
import type { TableOptions, TablePlan } from "./document-plan";
import { checkDocumentOptions } from "./options";
import { alone } from "./subjects";
import { withNestedGains } from "../draft/set-fitter";
import type { Fitter } from "../fitter";

/** A `Fitter` that may answer later. */
export interface LazyFitter extends Pick<Fitter, "table" | "measured" | "pagination" | "edits"> {
  plan(options?: TableOptions): TablePlan | Promise<TablePlan>;
  advise(plan: TablePlan, options?: TableOptions): Advice | Promise<Advice>;
}

/** Gives the same answers as `createFitter`. */
export function createLazyFitter(table: Table, fonts: FontLibrary): LazyFitter {
  const subjects = alone(table, fonts);
  const subject = subjects.at([0])!;
  const whole = async (): Promise<Fitter> =>
    (await import(/* webpackChunkName: "goals" */ "../fitter")).createFitter(table, fonts, subjects);

  return {
    table: subject.table,
    async plan(options = {}) {
      checkDocumentOptions(options);
      const fit = options.goal ? undefined : subjects.fittersFor([[0]], options)[0].fit()[0];
      // A table that stays too wide is told which levers would bring it inside.
      return fit && !fit.plan.overflow ? withNestedGains(fit) : (await whole()).plan(options);
    },
    advise: async (plan, options) => (await whole()).advise(plan, options),
    measured: (change) => subject.measured(change),
    pagination: (change) => paginate(subject.measured(change), change.widths, fonts),
    edits: (plan) => (plan.changed ? subject.edits(plan) : []),
  };
}
