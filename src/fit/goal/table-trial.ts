// The search for the least visible change that gets one table onto its goal's pages.
import type { Step } from "../../table/levers/levers";
import type { Draft } from "../draft/draft";
import { unlessRefused } from "../draft/refusals";
import type { Fit } from "../draft/set-fitter";
import type { Task } from "../draft/task";
import { REAL_GAIN } from "../constraints/safety-margin";
import type { Goal } from "./goal";
import { isSameStep, ladder, lowestRung, without } from "./ladder";
import type { Trial } from "./remedies";
import { overflowOf, spill, standingOf, type Standing } from "./standing";

export class TableTrial implements Trial {
  private readonly attempts = new Map<string, Fit[] | undefined>();
  private readonly member: number;

  /**
   * `start` holds the present fits of the table's set, and `index` says which table is on trial. Without a `draft`, it
   * starts a page.
   */
  constructor(
    private readonly start: readonly Fit[],
    index: number,
    private readonly goal: Goal,
    private readonly draft?: Draft,
  ) {
    this.member = start.findIndex(({ subject }) => subject.index === index);
  }

  /**
   * The fits of the set at the first step that reaches the goal with room to spare, or failing that, at the first that
   * reaches it at all.
   */
  *search(): Task<Fit[] | undefined> {
    return (yield* this.climb(true)) ?? (yield* this.climb(false));
  }

  *canReach(): Task<boolean> {
    for (const steps of this.flights()) if (yield* this.succeeding(steps[steps.length - 1], false)) return true;
    return false;
  }

  /** The least pages that any step gives, and then the least height past the goal. */
  tightest(): Standing | undefined {
    const fitting = this.flights()
      .map((steps) => this.attempt(steps[steps.length - 1]))
      .filter((fits) => fits !== undefined)
      .filter((fits) => overflowOf(fits[this.member]) === 0);
    const past = (standing: Standing): number => spill(standing, this.goal.pages);
    return fitting.map((fits) => this.standing(fits, false)).sort((a, b) => a.pages - b.pages || past(a) - past(b))[0];
  }

  standing(fits: readonly Fit[], cautious: boolean): Standing {
    return standingOf(fits[this.member], this.draft, fits, cautious);
  }

  reaches(fits: readonly Fit[], cautious: boolean): boolean {
    const fit = fits[this.member];
    const { move, before, height } = fit.plan;
    if (this.goal.nextStep && !move && before.height - height < REAL_GAIN) return false;
    const isWithin = (careful: boolean): boolean => this.standing(fits, careful).pages <= this.goal.pages;
    return overflowOf(fit) === 0 && isWithin(false) && (!cautious || isWithin(true));
  }

  private *climb(cautious: boolean): Task<Fit[] | undefined> {
    for (const steps of this.flights()) {
      const fits = yield* lowestRung(steps, (step) => this.succeeding(step, cautious));
      if (!fits) continue;
      // A font that is small enough may make the move needless.
      const { move, ...unmoved } = fits[this.member].step;
      return (move && (yield* this.succeeding(unmoved, cautious))) || fits;
    }
    return undefined;
  }

  private *succeeding(step: Step, cautious: boolean): Task<Fit[] | undefined> {
    yield;
    const fits = this.attempt(step);
    return fits && this.reaches(fits, cautious) ? fits : undefined;
  }

  /**
   * The steps where the table stands, and those with it moved. A whole page may make smaller margins and spacing
   * needless, so the second flight starts again from widths alone.
   */
  private flights(): Step[][] {
    const { subject, set } = this.start[this.member];
    const canMove = this.draft?.layout && subject.isTopLevel && !subject.table.floating;
    const tables = this.isSolvedAgain() ? set.tables : [set.tables[this.member]];
    const steps = ladder([tables], canMove ? this.goal : without("move", this.goal)).flat();
    const inPlace = steps.filter(({ move }) => !move);
    if (inPlace.length === steps.length) return [steps];
    const moved = inPlace.map((step): Step => ({ ...step, move: steps[inPlace.length].move }));
    return [inPlace, [...moved, ...steps.slice(inPlace.length + 1)]];
  }

  /** A member of a set keeps the set's widths, unless these are too wide: then all members take the step. */
  private isSolvedAgain(): boolean {
    return this.start.length === 1 || this.start.some((fit) => overflowOf(fit) > 0);
  }

  private attempt(step: Step): Fit[] | undefined {
    const key = JSON.stringify(step);
    if (!this.attempts.has(key))
      this.attempts.set(
        key,
        unlessRefused(() => this.fitsAt(step)),
      );
    return this.attempts.get(key);
  }

  private fitsAt(step: Step): Fit[] {
    const { start, member } = this;
    const { set } = start[member];
    const { move, ...unmoved } = step;
    const ownOnly = (fits: readonly Fit[]): Fit[] =>
      fits.map((fit, index) => (index === member ? set.atSameWidths(fit, step) : fit));
    if (isSameStep(step, start[member].step)) return [...start];
    if (!this.isSolvedAgain()) return ownOnly(start);
    if (move) return ownOnly(this.attempt(unmoved) ?? start);
    return set.fit(start.map(() => step));
  }
}
