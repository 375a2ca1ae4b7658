// A page goal for the whole document, reached by its tables alone. All tables climb one ladder together, so that they
// still match; then every change that the goal can do without is taken back.
import { message } from "../../messages/message";
import type { Step } from "../../table/levers/levers";
import { sum } from "../../units";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Draft } from "../draft/draft";
import { addNoPage } from "../draft/no-added-page";
import { unlessRefused } from "../draft/refusals";
import { usesLevers, type Fit, type SetFitter } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import { describeChanges } from "./changes";
import type { Goal, GoalResult } from "./goal";
import { ladder, lowestRung, without } from "./ladder";
import { optionRemedies, optionsOf, type Trial } from "./remedies";

/**
 * In a long document some page is likely to break otherwise than predicted. New widths hardly show, so those that save
 * up to this share of the pages beyond the goal stay.
 */
const SPARE_PAGES = 0.02;

const heightOf = (fits: readonly Fit[]): number => sum(fits.map(({ plan }) => plan.height));
const savingOf = (fits: readonly Fit[]): number => sum(fits.map(({ plan }) => plan.before.height - plan.height));

/** Whether the document is on its goal's pages with these fits in place of the draft's, and with some room to spare. */
type Margin = (trying: readonly Fit[]) => boolean;

/** `extra`: the pages that the cautious layout may have beyond the goal, unless it is the last page that runs over. */
function margin(draft: Draft, { pages }: Goal, extra: number): Margin {
  return (trying) => {
    const plain = draft.pages(trying);
    if (plain.pages > pages) return false;
    const cautious = draft.pages(trying, true);
    return cautious.pages <= pages + (cautious.lastPageHeight >= plain.lastPageHeight ? extra : 0);
  };
}

/**
 * The margins that are good enough to pull a lever for, widest first. A page that is saved only if the layout is exact
 * is seldom saved in fact. But caution may add pages to the draft where no table can help, and then it is enough that
 * both layouts lose as many. For a next step no margin is needed, since Word will judge it.
 */
function margins(draft: Draft, goal: Goal): Margin[] {
  const addedByCaution = draft.pages([], true).pages - draft.pages().pages;
  const none: Margin = (trying) => draft.pages(trying).pages <= goal.pages;
  return [
    margin(draft, goal, 0),
    ...(addedByCaution > 0 ? [margin(draft, goal, addedByCaution)] : []),
    ...(goal.nextStep ? [none] : []),
  ];
}

/** The search for the least visible step that gets a document onto its goal's pages. */
class DocumentTrial implements Trial {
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

  /** The fits at the first step that reaches the goal, with the widest margin that any step has. */
  *search(): Task<Fit[] | undefined> {
    for (const isMet of margins(this.draft, this.goal)) {
      const fits = yield* lowestRung(this.rungs, (rung) => this.succeeding(rung, isMet));
      if (fits) return fits;
    }
    return undefined;
  }

  *canReach(): Task<boolean> {
    for (const isMet of margins(this.draft, this.goal))
      if (yield* this.succeeding(this.rungs.at(-1)!, isMet)) return true;
    return false;
  }

  *tightest(): Task<Fit[]> {
    return (this.tightestFits ??= yield* this.fitsAt(this.rungs[this.rungs.length - 1]));
  }

  private *succeeding(rung: Step[], isMet: Margin): Task<Fit[] | undefined> {
    const fits = rung === this.rungs.at(-1) ? yield* this.tightest() : yield* this.fitsAt(rung);
    if (this.goal.nextStep && savingOf(fits) < REAL_GAIN) return undefined;
    return isMet(fits) ? fits : undefined;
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
    const steps = own.map((fit): Step => (fit.step.move ? { ...step, move: fit.step.move } : step));
    const fits = set.fit(steps);
    const isAhead = own.map((fit, member) => usesLevers(fit) && fit.plan.height <= fits[member].plan.height);
    if (!isAhead.includes(true)) return fits;
    return set.fit(own.map((fit, member) => (isAhead[member] ? fit.step : steps[member])));
  }
}

const keep = (set: SetFitter): Fit[] => set.keep(message("not-needed"));

/** Takes back each set's change if the goal is met without it, those that save the least height first. */
function* takeBack(
  draft: Draft,
  sets: readonly SetFitter[],
  undo: (set: SetFitter) => Fit[],
  isMet: Margin,
): Task<void> {
  const offers: { fits: Fit[]; loss: number }[] = [];
  for (const set of sets) {
    const fits = undo(set);
    offers.push({ fits, loss: heightOf(fits) - heightOf(draft.membersOf(set)) });
    yield;
  }
  yield* draft.accept(
    offers.sort((a, b) => a.loss - b.loss).map(({ fits }) => fits),
    isMet,
  );
}

/** If no step reaches the goal, the tables stay as the draft has them. `keepsWidths`: other goals rest on their new widths. */
export function* reachDocumentGoal(draft: Draft, goal: Goal, keepsWidths: boolean): Task<void> {
  const { sets } = draft;
  const earlier = new Map(sets.map((set) => [set, draft.membersOf(set)]));
  if (draft.before!.pages <= goal.pages && !goal.nextStep) {
    const kept = keepsWidths ? [] : draft.optionalSets.flatMap(keep);
    if (draft.pages(kept).pages <= goal.pages) return draft.put(kept);
  }
  const fits = yield* new DocumentTrial(draft, sets, goal).search();
  if (!fits) return yield* addNoPage(draft);
  const reached = margins(draft, goal).find((isMet) => isMet(fits))!;
  draft.put(fits);

  // After a miss in Word the layout is known to be off, so any height that is saved may help.
  const losesNoHeight: Margin = (trying) =>
    heightOf(trying) <= heightOf(trying.map(({ subject }) => draft.fitOf(subject.index)));
  const isMet: Margin = (trying) => (!goal.nextStep || losesNoHeight(trying)) && reached(trying);
  const stepped = sets.filter((set) => draft.membersOf(set).some(usesLevers));
  yield* takeBack(draft, stepped, (set) => earlier.get(set)!, isMet);
  if (keepsWidths) return;
  const spared = Math.max(draft.pages([], true).pages, Math.round(goal.pages * (1 - SPARE_PAGES)));
  yield* takeBack(
    draft,
    draft.optionalSets,
    keep,
    (trying) => isMet(trying) && draft.pages(trying, true).pages <= spared,
  );
}

/** What came of the document's goal, judged by the document as it will be written. */
export function* documentGoalResult(draft: Draft, goal: Goal): Task<GoalResult> {
  const { fits } = draft;
  const { pages } = goal;
  const after = draft.pages();
  const stepped = fits.filter(usesLevers);
  const changes = describeChanges(stepped);
  if (stepped.length > 0)
    changes.push(message("change/tables", { tables: stepped.map(({ subject }) => subject.index + 1) }));

  if (after.pages <= pages && !(goal.nextStep && savingOf(fits) < REAL_GAIN)) {
    const isSafe = (draft.before!.pages <= pages && !goal.nextStep) || margin(draft, goal, 0)([]);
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
      return new DocumentTrial(draft, others, { ...goal, ...change.goal });
    },
  });
  if (after.pages <= pages) {
    return { pages, reached: false, summary: message("goal/no-step-left", { pages }), changes, excess: 0, remedies };
  }
  const tightest = yield* new DocumentTrial(draft, sets, goal).tightest();
  const least = draft.pages(tightest).pages;
  let fewest = Math.max(least, pages + 1);
  const isReached = (other: number): boolean =>
    margins(draft, { ...goal, pages: other }).some((isMet) => isMet(tightest));
  while (fewest < after.pages && !isReached(fewest)) fewest++;
  if (fewest < after.pages) {
    remedies.push({ ...message("remedy/document-pages", { pages: fewest }), retry: { goal: { pages: fewest } } });
  }
  const excess = (after.pages - pages - 1) * after.pageHeight + after.lastPageHeight;
  const code = least <= pages ? "goal/document-too-close" : "goal/document-missed";
  const summary = message(code, { pages, has: after.pages, last: after.lastPageHeight });
  return { pages, reached: false, summary, changes, excess, remedies };
}
