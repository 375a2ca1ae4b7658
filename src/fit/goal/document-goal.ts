// A page goal for the whole document, reached by its tables alone. All tables climb one ladder together, so that they
// still match; then every change that the goal can do without is taken back.
import { message } from "../../messages/message";
import { sum } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Draft } from "../draft/draft";
import { addNoPage } from "../draft/no-added-page";
import { unlessRefused } from "../draft/refusals";
import { usesLevers, type Fit, type SetFitter } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import type { Goal, GoalResult } from "./goal";
import { describeChanges, ladder, lowestRung, without } from "./ladder";
import type { Step } from "./levers/lever";
import { changedBy, optionRemedies, optionsOf } from "./remedies";

const heightOf = (fits: readonly Fit[]): number => sum(fits.map(({ plan }) => plan.height));
const savingOf = (fits: readonly Fit[]): number => sum(fits.map(({ plan }) => plan.before.height - plan.height));

/** The search for the least visible step that gets a document onto its goal's pages. */
class DocumentTrial {
  private readonly rungs: Step[][];
  private tightestFits?: Fit[];

  constructor(
    private readonly draft: Draft,
    private readonly sets: readonly SetFitter[],
    private readonly goal: Goal,
  ) {
    // Moving a table never saves a page.
    this.rungs = ladder(
      sets.map(({ tables }) => tables),
      without("move", goal),
    );
  }

  /** The fits at the first step that reaches the goal with room to spare, or failing that, that reaches it at all. */
  *search(): Task<Fit[] | undefined> {
    for (const cautious of [true, false]) {
      const fits = yield* lowestRung(this.rungs, (rung) => this.succeeding(rung, cautious));
      if (fits) return fits;
    }
    return undefined;
  }

  *tightest(): Task<Fit[]> {
    return (this.tightestFits ??= yield* this.fitsAt(this.rungs[this.rungs.length - 1]));
  }

  private *succeeding(rung: Step[], cautious: boolean): Task<Fit[] | undefined> {
    const fits = rung === this.rungs.at(-1) ? yield* this.tightest() : yield* this.fitsAt(rung);
    if (this.goal.nextStep && savingOf(fits) < REAL_GAIN) return undefined;
    return isWithin(this.draft, fits, this.goal, cautious) ? fits : undefined;
  }

  private *fitsAt(rung: Step[]): Task<Fit[]> {
    const fits: Fit[][] = [];
    for (const [index, set] of this.sets.entries()) {
      fits.push(unlessRefused(() => this.setAt(set, rung[index])) ?? []);
      yield;
    }
    return fits.flat();
  }

  /** A table that has taken a step for a goal of its own keeps its move, and never goes back. */
  private setAt(set: SetFitter, step: Step): Fit[] {
    const own = set.subjects.map(({ index }) => this.draft.fitOf(index));
    const steps = own.map((fit): Step => (fit.step.move ? { ...step, move: true } : step));
    const fits = set.fit(steps);
    const isAhead = own.map((fit, member) => usesLevers(fit) && fit.plan.height <= fits[member].plan.height);
    if (!isAhead.includes(true)) return fits;
    return set.fit(own.map((fit, member) => (isAhead[member] ? fit.step : steps[member])));
  }
}

function isWithin(draft: Draft, trying: readonly Fit[], { pages }: Goal, cautious: boolean): boolean {
  return draft.pages(trying).pages <= pages && (!cautious || draft.pages(trying, true).pages <= pages);
}

/** Offers that would take changes back, those that lose the least height first. */
function* takingBack(draft: Draft, sets: readonly SetFitter[], undo: (set: SetFitter) => Fit[]): Task<Fit[][]> {
  const offers: { fits: Fit[]; loss: number }[] = [];
  for (const set of sets) {
    const fits = undo(set);
    offers.push({ fits, loss: heightOf(fits) - heightOf(draft.membersOf(set)) });
    yield;
  }
  return offers.sort((a, b) => a.loss - b.loss).map(({ fits }) => fits);
}

const keep = (set: SetFitter): Fit[] => set.keep(message("not-needed"));

/** After a miss in Word the layout is known to be off, so any height that is saved may help. */
function mayGiveUp(draft: Draft, trying: readonly Fit[], { nextStep }: Goal): boolean {
  return !nextStep || heightOf(trying) <= heightOf(trying.map(({ subject }) => draft.fitOf(subject.index)));
}

/** A set keeps its step only if the goal needs it. `earlier` has each set's fits before that step. */
function* takeBackLevers(draft: Draft, earlier: ReadonlyMap<SetFitter, Fit[]>, goal: Goal): Task<void> {
  const cautious = isWithin(draft, [], goal, true);
  const stepped = draft.sets.filter((set) => draft.membersOf(set).some(usesLevers));
  const offers = yield* takingBack(draft, stepped, (set) => earlier.get(set)!);
  yield* draft.accept(offers, (trying) => mayGiveUp(draft, trying, goal) && isWithin(draft, trying, goal, cautious));
}

/**
 * New widths show less than levers, and what they save guards against a layout that is a little off. So they stay if
 * the document ends any earlier for them.
 */
function* takeBackWidths(draft: Draft, goal: Goal): Task<void> {
  const ends = [false, true].map((cautious) => ({ cautious, end: draft.pages([], cautious) }));
  const endsNoLater = (trying: readonly Fit[]): boolean =>
    ends.every(({ cautious, end }) => {
      const { pages, lastPageHeight } = draft.pages(trying, cautious);
      return pages < end.pages || (pages === end.pages && lastPageHeight <= end.lastPageHeight);
    });
  const offers = yield* takingBack(draft, draft.optionalSets, keep);
  yield* draft.accept(offers, (trying) => mayGiveUp(draft, trying, goal) && endsNoLater(trying));
}

/** If no step reaches the goal, the tables stay as the draft has them. `keepsWidths`: other goals rest on their new widths. */
export function* reachDocumentGoal(draft: Draft, goal: Goal, keepsWidths: boolean): Task<void> {
  const { sets } = draft;
  const earlier = new Map(sets.map((set) => [set, draft.membersOf(set)]));
  if (draft.before!.pages <= goal.pages && !goal.nextStep && !keepsWidths) {
    const kept = draft.optionalSets.flatMap(keep);
    if (isWithin(draft, kept, goal, false)) return draft.put(kept);
  }
  const fits = yield* new DocumentTrial(draft, sets, goal).search();
  if (!fits) return yield* addNoPage(draft);
  draft.put(fits);
  yield* takeBackLevers(draft, earlier, goal);
  if (!keepsWidths) yield* takeBackWidths(draft, goal);
}

/** What came of the document's goal, judged by the document as it will be written. */
export function* documentGoalResult(draft: Draft, goal: Goal): Task<GoalResult> {
  const { fits } = draft;
  const { pages } = goal;
  const after = draft.pages();
  const stepped = fits.filter(usesLevers);
  const changes = describeChanges(changedBy(stepped));
  if (stepped.length > 0)
    changes.push(message("change/tables", { tables: stepped.map(({ subject }) => subject.index + 1) }));

  if (after.pages <= pages && !(goal.nextStep && savingOf(fits) < REAL_GAIN)) {
    const isSafe = (draft.before!.pages <= pages && !goal.nextStep) || isWithin(draft, [], goal, true);
    const summary = message(isSafe ? "goal/document-reached" : "goal/document-barely-reached", { pages });
    return { pages, reached: true, summary, changes, remedies: [] };
  }

  const { sets } = draft;
  const remedies = yield* optionRemedies({
    goal,
    fits,
    retry(change) {
      const options = optionsOf(change);
      const others = Object.keys(options).length > 0 ? sets.map((set) => set.with(options)) : sets;
      return new DocumentTrial(draft, others, { ...goal, ...change.goal }).search();
    },
  });
  if (after.pages <= pages) {
    return { pages, reached: false, summary: message("goal/no-step-left", { pages }), changes, excess: 0, remedies };
  }
  const least = draft.pages(yield* new DocumentTrial(draft, sets, goal).tightest()).pages;
  if (least > pages && least < after.pages) {
    remedies.push({ ...message("remedy/document-pages", { pages: least }), retry: { goal: { pages: least } } });
  }
  const excess = (after.pages - pages - 1) * after.pageHeight + after.lastPageHeight;
  const summary = message("goal/document-missed", { pages, has: after.pages, last: after.lastPageHeight });
  return { pages, reached: false, summary, changes, excess, remedies };
}
