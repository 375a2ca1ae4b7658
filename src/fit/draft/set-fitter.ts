// Plans one set of tables under one choice of options, at whatever steps a goal asks for. Most sets have one member.
import { message, type Message } from "../../messages/message";
import type { Compaction } from "../../table/change";
import type { Step } from "../../table/levers/levers";
import type { Table, TablePath } from "../../table/table";
import { paginate } from "../../text/pages/paginate";
import { tableHeight } from "../../text/table/layout";
import type { Twips } from "../../units";
import { rowsToMove } from "../goal/rows-to-move";
import type { LayoutSize, Plan } from "../plan";
import type { TableSet } from "../sets/find-sets";
import { planSet } from "../sets/plan-set";
import { strainsAutoFit } from "../widths/choose-widths";
import { planAt } from "../widths/plan-widths";
import type { TableOptions, TablePlan } from "./table-plan";
import type { Subject } from "./subject";

/** One table's plan, and how it came about. */
export interface Fit {
  subject: Subject;
  set: SetFitter;
  step: Step;
  plan: TablePlan;
}

function compactionOf(step: Step): Compaction | undefined {
  const levers = Object.entries(step).filter(([lever]) => lever !== "move");
  return levers.length > 0 ? Object.fromEntries(levers) : undefined;
}

export function usesLevers({ step }: Fit): boolean {
  return Object.keys(step).length > 0;
}

export class SetFitter {
  private widthsAlone?: Fit[];
  private movesWidths = false;
  /** By which the members were chosen. */
  readonly paths: TablePath[];

  constructor(
    readonly set: TableSet,
    readonly subjects: Subject[],
    readonly options: TableOptions,
  ) {
    this.paths = subjects.map(({ asked }) => asked);
  }

  /** The members after cleaning. */
  get tables(): Table[] {
    return this.subjects.map((subject) => subject.version(this.options.clean).table);
  }

  /** Its new widths are a gain that may be given up: neither the user nor the paper's edge calls for them. */
  get isOptional(): boolean {
    const { method, width } = this.options;
    const isAskedFor = method === "area" || width === "content" || this.set.reason === "chosen";
    return !isAskedFor && this.fit().every(({ plan }) => !plan.required) && this.movesWidths;
  }

  /** For trying something out, whose plans are not reported. */
  with(options: TableOptions, subjects = this.subjects, set = this.set): SetFitter {
    return new SetFitter(set, subjects, { ...this.options, ...options, trial: true });
  }

  /** The best widths with each member at its step. Throws a `FitError` if no widths can meet the options. */
  fit(steps: readonly Step[] = []): Fit[] {
    if (steps.some((step) => compactionOf(step))) {
      // Going on from the best widths is what a second run would do, so that run can't reach what this one missed.
      const starts = this.fit().some(({ plan }) => plan.overflow) ? undefined : this.fit();
      return this.finish(this.solve(steps, starts), steps);
    }
    if (steps.some(({ move }) => move))
      return this.fit().map((fit, member) => this.moved({ ...fit, step: steps[member] }));
    if (!this.widthsAlone) {
      const plans = this.solve([]);
      this.movesWidths = plans.some(({ changed }) => changed);
      this.widthsAlone = this.finish(plans, []);
    }
    return this.widthsAlone;
  }

  /** The members at their present widths, with the reason why they stay. */
  keep(reason: Message): Fit[] {
    const plans = this.subjects.map((subject, member): Plan => {
      const { table, compacted } = subject.version(this.options.clean);
      const plan = planAt(compacted, subject.fonts, this.options, table.grid);
      const { method, lowerBound, proven, objective } = this.fit()[member].plan;
      return { ...plan, method, lowerBound, proven, objective, warnings: [reason, ...plan.warnings] };
    });
    return this.finish(plans, []);
  }

  /** One member at another step, with the widths that it has in `fit`. No search is needed. */
  atSameWidths({ subject, plan }: Fit, step: Step): Fit {
    const compaction = compactionOf(step);
    const size = sizeOf(subject, { ...plan, compaction });
    const lowerBound = plan.lowerBound && Math.min(plan.lowerBound, size.height);
    const changed = plan.changed || compaction !== undefined;
    const next = { ...plan, ...size, changed, compaction, lowerBound };
    return this.moved({ subject, set: this, step, plan: withAutoFitOff(subject, next) });
  }

  private solve(steps: readonly Step[], starts?: readonly Fit[]): Plan[] {
    const members = this.subjects.map((subject, member) => ({
      compacted: subject.version(this.options.clean).compacted,
      compaction: compactionOf(steps[member] ?? {}),
      start: starts?.[member].plan,
    }));
    return planSet(this.set, members, this.subjects[0].fonts, this.options);
  }

  private finish(plans: Plan[], steps: readonly Step[]): Fit[] {
    return this.subjects.map((subject, member) =>
      this.moved({ subject, set: this, step: steps[member] ?? {}, plan: this.withCleaning(subject, plans[member]) }),
    );
  }

  /** `plan` was made for the cleaned table, but people compare it with the table that they have. */
  private withCleaning(subject: Subject, plan: Plan): TablePlan {
    const { kinds, changes: cleaned } = subject.version(this.options.clean);
    if (kinds.length === 0) return plan;
    const before = sizeOf(subject, { widths: subject.table.grid });
    const growsUnsaid = plan.height > before.height && plan.height <= plan.before.height;
    const warnings = [
      ...(growsUnsaid ? [message("taller/cleaned", { by: plan.height - before.height })] : []),
      ...plan.warnings.filter(({ code }) => plan.height > before.height || !code.startsWith("taller/")),
    ];
    return withAutoFitOff(subject, { ...plan, changed: true, clean: kinds, cleaned, before, warnings });
  }

  private moved(fit: Fit): Fit {
    if (!fit.step.move && !fit.plan.move) return fit;
    const plan = { ...fit.plan, move: undefined };
    if (!fit.step.move) return { ...fit, plan };
    const { measured, widths } = fit.subject.written(plan);
    const move = { ...fit.step.move, rows: rowsToMove(measured, widths, fit.subject.fonts) };
    return { ...fit, plan: withAutoFitOff(fit.subject, { ...plan, changed: true, move }) };
  }
}

/** Whatever else a plan changes, its widths are written too, and AutoFit must not overrule them. */
function withAutoFitOff(subject: Subject, plan: TablePlan): TablePlan {
  return plan.changed && strainsAutoFit(subject.measured(plan), plan.widths) ? { ...plan, fixed: true } : plan;
}

function sizeOf(subject: Subject, change: Partial<Plan> & { widths: Twips[] }): LayoutSize {
  const [measured, { widths }] = [subject.measured(change), change];
  return { widths, height: tableHeight(measured, widths), pages: paginate(measured, widths, subject.fonts).pages };
}
