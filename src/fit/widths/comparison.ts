// The search trusts its own model. Before new widths are taken, they are measured and compared with the present ones.
import { tableHeight } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { heightRange } from "../constraints/safety-margin";
import type { Blemish } from "../looks/look";
import { blemishesOf, priceAt } from "../looks/objective";
import type { PlanOptions } from "../plan";
import { hasGrid, type PresentTable } from "../present-table";
import { SAFE_MARGIN } from "./slack";

export function heightOf(tables: readonly MeasuredTable[], widths: Twips[]): Twips {
  return sum(tables.map((measured) => tableHeight(measured, widths)));
}

export class Comparison {
  private readonly tables: MeasuredTable[];
  private readonly withMarkup: MeasuredTable[];
  /** By widths. The tables as they stand are under "". */
  private readonly known = new Map<string, Twips[]>();

  constructor(
    private readonly subjects: readonly PresentTable[],
    private readonly blemishes: readonly Blemish[],
    private readonly options: PlanOptions,
  ) {
    this.tables = subjects.map(({ measured }) => measured);
    this.withMarkup = markupViews(subjects);
  }

  /** As measured, if all text is a little wider, and if all is a little narrower. */
  isNoTaller(widths: Twips[]): boolean {
    return this.savings(widths).every((saved) => saved >= 0);
  }

  isNoTallerWithMarkup(widths: Twips[]): boolean {
    const before = this.withMarkup.map((view, index) => tableHeight(view, this.subjects[index].table.grid));
    return heightOf(this.withMarkup, widths) <= sum(before);
  }

  /** The widths save height that is worth their new blemishes, mend some, or hug the content when that is asked for. */
  isGain(widths: Twips[], leastGain: Twips): boolean {
    const { subjects, blemishes, options } = this;
    const [measured, wider] = this.savings(widths);
    const present = subjects[0].table.grid;
    if (
      Math.min(measured, wider) >= leastGain &&
      measured + priceAt(blemishes, present) >= priceAt(blemishes, widths)
    ) {
      return true;
    }
    if (options.width === "content" && sum(widths) < sum(present) - SAFE_MARGIN) return true;
    const had = blemishes.filter(({ kind }) => kind === "present");
    if (had.length === 0) return false;
    // Some blemishes come and go with the width, so the new widths are looked at afresh.
    const left = blemishesOf(
      subjects.map((subject) => subject.at(widths)),
      options.shortest,
    );
    const taken = blemishes.filter(({ kind }) => kind !== "present");
    return priceAt([...left, ...taken], widths) < priceAt(had, present);
  }

  /** The height that the widths save, in each of the three cases. */
  private savings(widths: Twips[]): Twips[] {
    if (this.tables.every(({ table }) => hasGrid(table, widths))) return [0, 0, 0];
    const before = this.heights();
    return this.heights(widths).map((height, index) => before[index] - height);
  }

  private heights(widths?: Twips[]): Twips[] {
    const key = widths?.join() ?? "";
    if (!this.known.has(key)) {
      const ranges = this.tables.map((measured) => heightRange(measured, widths ?? measured.table.grid));
      this.known.set(
        key,
        ranges[0].map((_, index) => sum(ranges.map((range) => range[index]))),
      );
    }
    return this.known.get(key)!;
  }
}

/** The tables with their tracked deletions shown; none if there are none to show. */
export function markupViews(subjects: readonly PresentTable[]): MeasuredTable[] {
  return subjects.some(({ markup }) => markup) ? subjects.map(({ markup, measured }) => markup ?? measured) : [];
}
