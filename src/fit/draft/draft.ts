// The plans made so far for a document's tables, and how the document would fall on pages with them, or with others.
import type { DocumentLayout, DocumentPages } from "../../text/pages/layout-document";
import { usesLevers, type Fit, type SetFitter } from "./set-fitter";
import type { Written } from "./subject";
import type { Task } from "./task";

export class Draft {
  /** By index among the top-level tables. */
  private readonly byTable = new Map<number, Fit>();
  /** The pages with the present plans, without and with caution. */
  private known = new Map<boolean, DocumentPages>();

  /** `layout` is absent if only the tables were read. */
  constructor(
    readonly layout: DocumentLayout | undefined,
    /** The pages before any change. */
    readonly before: DocumentPages | undefined,
  ) {}

  /** In document order. */
  get fits(): Fit[] {
    return [...this.byTable.values()].sort((a, b) => a.subject.index - b.subject.index);
  }

  get sets(): SetFitter[] {
    return [...new Set(this.fits.map(({ set }) => set))];
  }

  /** The sets whose change is one of widths alone, and may be given up. */
  get optionalSets(): SetFitter[] {
    return this.sets.filter((set) => set.isOptional && !this.membersOf(set).some(usesLevers));
  }

  fitOf(index: number): Fit {
    return this.byTable.get(index)!;
  }

  membersOf(set: SetFitter): Fit[] {
    return set.subjects.map(({ index }) => this.fitOf(index));
  }

  put(fits: readonly Fit[]): void {
    for (const fit of fits) {
      if (this.byTable.get(fit.subject.index) !== fit) this.known = new Map();
      this.byTable.set(fit.subject.index, fit);
    }
  }

  /** The pages with `trying` in place of those tables' plans. `cautious` allows for the layout being a little off. */
  pages(trying: readonly Fit[] = [], cautious = false): DocumentPages {
    const isPresent = trying.every((fit) => this.byTable.get(fit.subject.index) === fit);
    const known = isPresent ? this.known.get(cautious) : undefined;
    if (known) return known;
    const changes = new Map<number, Written>();
    const fits = new Map(this.byTable);
    for (const fit of trying) fits.set(fit.subject.index, fit);
    for (const [index, { subject, plan }] of fits) if (plan.changed) changes.set(index, subject.written(plan));
    const pages = changes.size === 0 && !cautious ? this.before! : this.layout!.pagesWith(changes, { cautious });
    if (isPresent) this.known.set(cautious, pages);
    return pages;
  }

  /**
   * Takes as many of the offers as `allows` lets through, earlier ones first, until none that is left could be added.
   * An offer is the fits of one set. They are tried by halves, so few layouts are needed if few are refused.
   */
  *accept(offers: readonly Fit[][], allows: (trying: Fit[]) => boolean): Task<void> {
    let waiting = offers;
    while (waiting.length > 0) {
      const refused = yield* this.acceptOnce(waiting, allows);
      if (refused.length === waiting.length) return;
      waiting = refused;
    }
  }

  private *acceptOnce(offers: readonly Fit[][], allows: (trying: Fit[]) => boolean): Task<readonly Fit[][]> {
    yield;
    if (allows(offers.flat())) {
      this.put(offers.flat());
      return [];
    }
    if (offers.length === 1) return offers;
    const half = offers.length >> 1;
    const refused = yield* this.acceptOnce(offers.slice(0, half), allows);
    return [...refused, ...(yield* this.acceptOnce(offers.slice(half), allows))];
  }
}
