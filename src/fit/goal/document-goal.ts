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
      fits.push(unlessRefused(() => set.fit(set.subjects.map(() => rung[index]))) ?? []);
      yield;
    }
    return fits.flat();
  }
}

function isWithin(draft: Draft, trying: readonly Fit[], { pages }: Goal, cautious: boolean): boolean {
  return draft.pages(trying).pages <= pages && (!cautious || draft.pages(trying, true).pages <= pages);
}

/** The sets that are free to serve the document's goal: those with a step for a goal of their own are not. */
function freeSets(draft: Draft): SetFitter[] {
  return draft.sets.filter((set) => !draft.membersOf(set).some(usesLevers));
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

/**
 * A lever stays only if the goal needs it. New widths show less, and what they save guards against a layout that is a
 * little off, so they stay if the document ends any earlier for them.
 */
function* takeBackNeedless(draft: Draft, sets: readonly SetFitter[], goal: Goal): Task<void> {
  const hasLevers = (set: SetFitter): boolean => draft.membersOf(set).some(usesLevers);
  // After a miss in Word the layout is known to be off, so any height that is saved may help.
  const losesNothing = (trying: readonly Fit[]): boolean =>
    !goal.nextStep || heightOf(trying) <= heightOf(trying.map(({ subject }) => draft.fitOf(subject.index)));

  const cautious = isWithin(draft, [], goal, true);
  const widthsAlone = yield* takingBack(draft, sets.filter(hasLevers), (set) => set.fit());
  yield* draft.accept(widthsAlone, (trying) => losesNothing(trying) && isWithin(draft, trying, goal, cautious));

  const ends = [false, true].map((careful) => ({ careful, end: draft.pages([], careful) }));
  const endsNoLater = (trying: readonly Fit[]): boolean =>
    ends.every(({ careful, end }) => {
      const { pages, lastPageHeight } = draft.pages(trying, careful);
      return pages < end.pages || (pages === end.pages && lastPageHeight <= end.lastPageHeight);
    });
  const optional = sets.filter((set) => set.isOptional && !hasLevers(set));
  yield* draft.accept(
    yield* takingBack(draft, optional, keep),
    (trying) => losesNothing(trying) && endsNoLater(trying),
  );
}

/** If no step reaches the goal, the tables get widths alone. */
export function* reachDocumentGoal(draft: Draft, goal: Goal): Task<void> {
  const sets = freeSets(draft);
  if (draft.before!.pages <= goal.pages && !goal.nextStep) {
    const optional = sets.filter(({ isOptional }) => isOptional);
    const kept = (yield* takingBack(draft, optional, keep)).flat();
    if (isWithin(draft, kept, goal, false)) return draft.put(kept);
  }
  const fits = yield* new DocumentTrial(draft, sets, goal).search();
  if (!fits) return yield* addNoPage(draft);
  draft.put(fits);
  yield* takeBackNeedless(draft, sets, goal);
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

  const sets = freeSets(draft);
  const remedies = yield* optionRemedies({
    goal,
    fits: sets.flatMap((set) => draft.membersOf(set)),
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
