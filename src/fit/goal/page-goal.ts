// A page goal for each table. Tables are taken in document order, since each moves those after it.
import { message, type Message } from "../../messages/message";
import type { Step } from "../../table/levers/levers";
import type { Row, Table } from "../../table/table";
import type { Draft } from "../draft/draft";
import { unlessRefused } from "../draft/refusals";
import { usesLevers, type Fit, type SetFitter } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import { findSets } from "../sets/find-sets";
import { describeChanges } from "./changes";
import type { Goal, GoalResult, Remedy } from "./goal";
import { isSameStep } from "./ladder";
import { landscapeRoom } from "./page-variants";
import { canReach, optionRemedies, optionsOf, type Trial } from "./remedies";
import { overflowOf, spill } from "./standing";
import { TableTrial } from "./table-trial";

/** Sets settle in a few rounds; the cap only bounds the work. */
const MOST_ROUNDS = 8;

function trialOf(draft: Draft, index: number, goal: Goal): TableTrial {
  return new TableTrial(draft.membersOf(draft.fitOf(index).set), index, goal, draft);
}

/** Whether the table is on the goal's pages in the document as it was read. */
function fitsAlready(draft: Draft, { subject, plan }: Fit, goal: Goal): boolean {
  const place = subject.isTopLevel ? draft.before?.places[subject.index] : undefined;
  const pages = place ? place.captionPages.last - place.captionPages.first + 1 : plan.before.pages;
  return pages <= goal.pages && !goal.nextStep;
}

/** A table that can't reach the goal gets widths alone. With `anew`, one that reaches it may go back some steps. */
function* reachGoal(draft: Draft, index: number, goal: Goal, anew: boolean): Task<void> {
  const fit = draft.fitOf(index);
  const [trial, members] = [trialOf(draft, index, goal), draft.membersOf(fit.set)];
  // Room to spare is asked of a change, but not of a table that needed none.
  const fitted = fitsAlready(draft, fit, goal);
  if (!(anew && usesLevers(fit)) && trial.reaches(members, !fitted && !usesLevers(fit))) return;

  if (fitted && fit.set.isOptional && !members.some(usesLevers)) {
    const kept = fit.set.keep(message("pages-kept"));
    if (trial.reaches(kept, false)) return draft.put(kept);
  }
  const found = yield* trial.search();
  draft.put(found ?? (usesLevers(fit) ? withoutLevers(draft, fit) : []));
}

function withoutLevers(draft: Draft, fit: Fit): Fit[] {
  return draft.membersOf(fit.set).length === 1 ? fit.set.fit() : [fit.set.atSameWidths(fit, {})];
}

/** `share` is this work's part of the whole job. */
export function* reachPageGoals(draft: Draft, goal: Goal, share: number): Task<void> {
  const indexes = draft.fits.map(({ subject }) => subject.index);
  const stepsOf = (set: SetFitter): Step[] => draft.membersOf(set).map(({ step }) => step);
  // Steps that were taken before this are for the document's goal, and must stay.
  const mayGoBack = !draft.fits.some(usesLevers);
  for (let round = 1; ; round++) {
    const earlier = new Map(draft.sets.filter(({ subjects }) => subjects.length > 1).map((set) => [set, stepsOf(set)]));
    for (const index of indexes) {
      yield* reachGoal(draft, index, goal, mayGoBack && round === 2 && earlier.has(draft.fitOf(index).set));
      yield round === 1 ? share / indexes.length : 0;
    }
    // A set's members took their steps at its old widths. A second run would find better ones, so they are found now.
    // These may make a step needless. Members go back only once, so that the rounds come to an end.
    const stepped = [...earlier].filter(([set, steps]) =>
      stepsOf(set).some((step, at) => !isSameStep(step, steps[at])),
    );
    if (stepped.length === 0 || round === MOST_ROUNDS) return;
    for (const [set] of stepped) {
      draft.put(unlessRefused(() => set.fit(stepsOf(set))) ?? []);
      yield;
    }
  }
}

function withoutPageBreaks(table: Table): Table {
  return {
    ...table,
    rows: table.rows.map((row, index): Row => ({ ...row, pageBreakBefore: index === 0 && row.pageBreakBefore })),
  };
}

function* remediesFor(draft: Draft, fit: Fit, goal: Goal): Task<Remedy[]> {
  const { subject, set } = fit;
  const { table, index } = subject;
  const trialWith = (other: SetFitter, changed: Partial<Goal> = {}, where: Draft | null = draft): Trial | undefined => {
    const start = unlessRefused(() => other.fit());
    return start && new TableTrial(start, index, { ...goal, ...changed }, where ?? undefined);
  };
  const alone = (altered = subject): SetFitter => set.with({}, [altered], findSets([altered.table])[0]);

  const remedies = yield* optionRemedies({
    goal,
    fits: [fit],
    retry: (change) => {
      const options = optionsOf(change);
      return trialWith(Object.keys(options).length > 0 ? set.with(options) : set, change.goal);
    },
  });
  if (set.set.reason === "matching" && set.subjects.length > 1 && (yield* canReach(trialWith(alone())))) {
    remedies.push(message("remedy/alone"));
  }

  const room = landscapeRoom(table);
  // A turned page is a section of its own, so the table starts it.
  const turned = room && alone(subject.altered((own) => ({ ...own, room }))).with({ width: "page" });
  if (turned && (yield* canReach(trialWith(turned, {}, null)))) remedies.push(message("remedy/landscape"));

  const rows = table.rows.flatMap((row, at) => (at > 0 && row.pageBreakBefore && !row.absent ? [at + 1] : []));
  if (rows.length > 0 && (yield* canReach(trialWith(alone(subject.altered(withoutPageBreaks)))))) {
    remedies.push(message("remedy/page-breaks", { rows }));
  }

  const tightest = trialOf(draft, index, goal).tightest();
  if (tightest && tightest.pages > goal.pages) {
    const cut = Math.ceil((100 * spill(tightest, goal.pages)) / tightest.height) / 100;
    const { pages } = tightest;
    remedies.push({ ...message("remedy/more-pages", { pages, cut }), retry: { goal: { pages } } });
  }
  return remedies;
}

/** What came of a table's goal, judged by the document as it will be written. */
export function* pageGoalResult(draft: Draft, fit: Fit, goal: Goal): Task<GoalResult> {
  const { pages } = goal;
  const [trial, members] = [trialOf(draft, fit.subject.index, goal), draft.membersOf(fit.set)];
  const changes = describeChanges([fit]);
  if (trial.reaches(members, false)) {
    const isSafe = (fitsAlready(draft, fit, goal) && !usesLevers(fit)) || trial.reaches(members, true);
    const summary = message(isSafe ? "goal/reached" : "goal/barely-reached", { pages });
    return { pages, reached: true, summary, changes, remedies: [] };
  }
  const [excess, overflow] = [spill(trial.standing(members, false), pages), overflowOf(fit)];
  let summary: Message = message("goal/no-step-left", { pages });
  if (excess > 0) summary = message("goal/missed", { pages, excess });
  if (overflow > 0) summary = message("goal/too-wide", { pages, overflow });
  return { pages, reached: false, summary, changes, excess, remedies: yield* remediesFor(draft, fit, goal) };
}
