// Plans the chosen tables of a document: widths for each set, then goals, then what there is to say of each table.
import { message, type Message } from "../../messages/message";
import { visibleColumns } from "../../table/columns";
import type { TablePath } from "../../table/table";
import type { DocumentLayout, DocumentPages } from "../../text/pages/layout-document";
import type { Advice } from "../advice/advice";
import { FitError } from "../errors";
import { withDefaults, type Goal } from "../goal/goal";
import type { DocumentOptions, DocumentPlan, Place, PlannedTable, TableOutcome, TablePlan } from "./document-plan";
import { Draft } from "../draft/draft";
import { addNoPage } from "../draft/no-added-page";
import { checkDocumentOptions } from "./options";
import type { Fit, SetFitter } from "../draft/set-fitter";
import type { Subjects } from "./subjects";
import type { Task } from "../draft/task";
import { totalsOf } from "./totals";

/** A document's layout, and its pages as it was read. */
export interface Pages {
  layout: DocumentLayout;
  before: DocumentPages;
}

type Extras = typeof import("./extras");

export class Planner {
  private readonly ways = new WeakMap<SetFitter, Message[]>();

  /** `pages` gives nothing if only the tables were read. It is not called before it is needed. With `loaded`, no task waits. */
  constructor(
    readonly subjects: Subjects,
    readonly pages: () => Pages | undefined = () => undefined,
    private loaded?: Extras,
  ) {}

  /** Throws a `FitError` if an option is wrong. A table that can't meet the options gets a problem instead of a plan. */
  *plan(options: DocumentOptions): Task<DocumentPlan> {
    checkDocumentOptions(options);
    const paths = this.subjects.chosen(options);
    const goal = options.goal && withDefaults(options.goal);
    const documentGoal = options.documentGoal && withDefaults(options.documentGoal);
    const share = 1 / [true, goal, documentGoal, options.advice].filter(Boolean).length;

    const fits: Fit[][] = [];
    const problems = new Map<number, Message>();
    for (const set of this.subjects.fittersFor(paths, options)) {
      try {
        fits.push(set.fit());
      } catch (error) {
        if (!(error instanceof FitError)) throw error;
        for (const { index } of set.subjects) problems.set(index, error.detail);
      }
      yield (share * set.subjects.length) / paths.length;
    }

    const pages = this.pages();
    if (documentGoal && !pages) throw new Error("A goal for the document needs its flow.");
    const draft = new Draft(pages?.layout, pages?.before);
    draft.put(fits.flat());
    if (!documentGoal) yield* addNoPage(draft);
    if (goal || documentGoal) yield* this.reachGoals(draft, goal, documentGoal, share);

    const tables: TableOutcome[] = [];
    for (const path of paths) {
      const reading = this.subjects.readings[path[0]];
      const problem = reading.table ? problems.get(path[0]) : reading.problem;
      tables.push(problem ? { path, problem } : yield* this.outcome(draft, draft.fitOf(path[0]), goal, options.advice));
      yield options.advice ? share / paths.length : 0;
    }
    const totals = totalsOf(this.subjects, tables, draft);
    return {
      tables,
      edits: tables.flatMap((table) => (table.plan ? table.edits : [])),
      totals,
      ...(documentGoal && { goal: yield* (yield* this.extras()).documentGoalResult(draft, documentGoal) }),
      notices: noticesOf(totals, options),
    };
  }

  /** `plan` is one that was made for this table with these options. */
  *advise(path: TablePath, plan: TablePlan, options: DocumentOptions): Task<Advice> {
    const [set] = this.subjects.fittersFor([path], options);
    return yield* this.adviceFor({ subject: set.subjects[0], set, plan });
  }

  /** `share` is each goal's part of the whole job. */
  private *reachGoals(draft: Draft, goal: Goal | undefined, documentGoal: Goal | undefined, share: number): Task<void> {
    const { reachDocumentGoal, reachPageGoals } = yield* this.extras();
    if (goal) yield* reachPageGoals(draft, goal, share);
    if (!documentGoal) return;
    yield* reachDocumentGoal(draft, documentGoal, goal !== undefined);
    // That may have moved a table across the end of a page.
    if (goal) yield* reachPageGoals(draft, goal, 0);
    yield share;
  }

  private *outcome(draft: Draft, fit: Fit, goal: Goal | undefined, withAdvice = false): Task<PlannedTable> {
    const { subject, set } = fit;
    const warnings = [...fit.plan.warnings, ...subject.nestedGains()];
    if (fit.plan.overflow) {
      if (!this.ways.has(set)) this.ways.set(set, yield* (yield* this.extras()).waysInside(set));
      warnings.push(...this.ways.get(set)!);
    }
    const plan: TablePlan = {
      ...fit.plan,
      warnings,
      ...(goal && { goal: yield* (yield* this.extras()).pageGoalResult(draft, fit, goal) }),
    };
    const [before, after] = [draft.before, draft.layout && draft.pages()].map((pages) => placeIn(pages, subject.index));
    return {
      path: subject.asked,
      ...(subject.path.length > subject.asked.length && { inner: subject.path }),
      rows: subject.table.rows.length,
      columns: visibleColumns(subject.version(plan.clean).table).length,
      plan,
      edits: plan.changed ? subject.edits(plan) : [],
      set: set.paths,
      ...(subject.isTopLevel && before && after && { place: { before, after } }),
      ...(withAdvice && { advice: yield* this.adviceFor(fit) }),
    };
  }

  private *adviceFor({ subject, set, plan }: Omit<Fit, "step">): Task<Advice> {
    const { advise } = yield* this.extras();
    const shared = set.subjects.length > 1 || set.set.reason === "touching";
    return advise(subject.measured(plan), subject.fonts, plan, set.options, shared);
  }

  private *extras(): Task<Extras> {
    if (!this.loaded)
      yield import(/* webpackChunkName: "goals" */ "./extras").then((code) => void (this.loaded = code));
    return this.loaded!;
  }
}

export function placeIn(pages: DocumentPages | undefined, index: number): Place | undefined {
  const place = pages?.places[index];
  return place && { firstPage: place.firstPage, top: place.top, lastPage: place.lastPage, bottom: place.bottom };
}

function noticesOf({ before, after, pagesSure }: DocumentPlan["totals"], options: DocumentOptions): Message[] {
  if (before.pages === undefined || after.pages === undefined) return [];
  const notices: Message[] = [];
  if (after.pages > before.pages) {
    notices.push(message("more-pages/document", { before: before.pages, after: after.pages }));
  }
  if ((options.goal || options.documentGoal) && !pagesSure) notices.push(message("pages-unsure/goal"));
  return notices;
}
