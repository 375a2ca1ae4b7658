// From widths to a plan: sizes before and after, what was proven, and what there is to say.
import { distinct, message } from "../../messages/message";
import type { Compaction } from "../../table/change";
import type { FontLibrary } from "../../text/fonts/library";
import { paginate } from "../../text/pages/paginate";
import { tableHeight } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import type { LayoutSize, Plan, PlanOptions } from "../plan";
import { hasGrid } from "../present-table";
import { asPresent, briefOf, chooseWidths, strainsAutoFit } from "./choose-widths";
import { overflowOf, squeezeOf, warningsAbout, type Grounds } from "./warnings";

/** Gives the measured table with a compaction applied, or as it is. */
export type Compactor = (compaction?: Compaction) => MeasuredTable;

/** One table, and the compaction that it is to be planned with. */
export interface Member {
  compacted: Compactor;
  compaction?: Compaction;
  /** A plan to go on from. The rules and the looks take its widths as the present ones, as a second fit would. */
  start?: Pick<Plan, "widths" | "required">;
}

function sizeAt(measured: MeasuredTable, widths: Twips[], fonts: FontLibrary): LayoutSize {
  return { widths, height: tableHeight(measured, widths), pages: paginate(measured, widths, fonts).pages };
}

function planFor(
  { compacted, compaction }: Member,
  fonts: FontLibrary,
  options: PlanOptions,
  widths: Twips[],
  grounds: Grounds,
): Plan {
  const [original, measured] = [compacted(), compacted(compaction)];
  const { table } = measured;
  const before = sizeAt(original, table.grid, fonts);
  const moves = compaction !== undefined || !hasGrid(table, widths);
  const after = moves ? sizeAt(measured, widths, fonts) : before;
  const mends = table.widthsAre === "disagreeing";
  const overflow = overflowOf(table, widths, options, grounds) || squeezeOf(measured, options);
  return {
    changed: moves || mends,
    ...after,
    ...((moves || mends) && strainsAutoFit(measured, widths) && { fixed: true }),
    ...(compaction && { compaction }),
    ...(grounds.forced && { required: true }),
    ...(overflow > 0 && { overflow }),
    before,
    method: options.method ?? "exact",
    warnings: distinct([
      ...warningsAbout({ original, measured, before, after, options, ...grounds }),
      ...(mends ? [message("widths-mended")] : []),
      ...table.warnings,
      ...measured.warnings,
    ]),
  };
}

/** The plan that gives a table these widths, with its sizes and warnings. It makes no search. */
export function planAt(compacted: Compactor, fonts: FontLibrary, options: PlanOptions, widths: Twips[]): Plan {
  return planFor({ compacted }, fonts, options, widths, { forced: false, shared: false, required: [] });
}

/**
 * Plans one set of widths for these tables, which have the same number of grid columns. `keptLines` are grid lines that
 * must stay where they are. Throws a `FitError` if no widths can meet the options.
 */
export function planTogether(
  members: readonly Member[],
  fonts: FontLibrary,
  options: PlanOptions,
  keptLines?: readonly number[],
): Plan[] {
  const subjects = members.map(({ compacted, compaction, start }) => {
    const present = asPresent(compacted(compaction), fonts, options);
    return start ? present.at(start.widths) : present;
  });
  const brief = briefOf(subjects, options, keptLines);
  const { widths, fixed, gap, proven } = chooseWidths(brief, fonts, options);
  const forced = brief.objective.constraints.forced || members.some(({ start }) => start?.required);
  const grounds: Grounds = {
    forced,
    shared: members.length > 1,
    required: brief.required.filter(({ breach }) => breach),
  };
  const plansAt = (chosen?: Twips[]): Plan[] =>
    members.map((member, index) => ({
      ...planFor(member, fonts, options, chosen ?? subjects[index].table.grid, grounds),
      ...(chosen && fixed[index] && { fixed: true }),
    }));

  const plans = plansAt(widths);
  if (gap === undefined) return plans;
  const addsPages = sum(plans.map(({ pages, before }) => pages - before.pages)) > 0;
  const staysForPages = addsPages && !forced && !members.some(({ compaction }) => compaction);
  return (staysForPages ? plansAt() : plans).map((plan, index) => ({
    ...plan,
    lowerBound: Math.max(0, Math.min(plan.height, plans[index].height - gap)),
    proven,
    objective: grounds.shared ? "set" : options.shortest ? "height" : "looks",
    ...(staysForPages && { warnings: [message("pages-kept"), ...plan.warnings] }),
  }));
}

/** Plans the best widths for a table by itself. */
export function planWidths(compacted: Compactor, fonts: FontLibrary, options: PlanOptions): Plan {
  return planTogether([{ compacted }], fonts, options)[0];
}
