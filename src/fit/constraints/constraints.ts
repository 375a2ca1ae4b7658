// Joins the rules' requirements, the user's limits and the total width into constraints that some layout meets. If
// there is too little width for all of them, requirements give way in the order of their firmness.
import { message } from "../../messages/message";
import { sum, type Twips } from "../../units";
import { lastPassing } from "../bisect";
import { FitError } from "../errors";
import type { PlanOptions } from "../plan";
import type { PresentTable } from "../present-table";
import { SLIVER } from "./blank-columns";
import type { Firmness, Requirement } from "./rule";
import { byRun, gridColumns, leastWidths, widest, type ColumnRange, type SpanWidth } from "./span-widths";
import { TiedColumns, type Tie } from "./tied-columns";
import { totalRange, type TotalRange } from "./total-width";
import { SAME_WIDTH, userLimits, type UserLimits } from "./user-limits";

/** Least and greatest widths. Their columns are the groups of `tied`. */
interface Bounds extends ColumnRange {
  tied: TiedColumns;
  spans: SpanWidth[];
  /** The same least widths, by runs of grid columns. */
  gridSpans: SpanWidth[];
  /** The least total that meets them. */
  needed: Twips;
}

export interface Constraints extends Bounds, TotalRange {
  /** The present widths break the user's limits or have the wrong total, so they can't stay. */
  forced: boolean;
  /** By grid column: the user has limited it. */
  isLimited: boolean[];
  /** The same with more ties and least widths; undefined if no layout meets them all. */
  tightened(ties: Tie[], spans: SpanWidth[]): Constraints | undefined;
}

/** How far the requirements have given way. */
interface Concession {
  dropped: Firmness[];
  /** The share that is left of `room`. */
  room: number;
  /** No word is given more than this. */
  longestWord: Twips;
}

const SOFT: Firmness[] = ["autofit", "alignment"];
const ONLY_WORDS: Concession = { dropped: [...SOFT, "long-words"], room: 0, longestWord: Infinity };
const PERMILLE = 1000;

class Requirements {
  /** The widest of each firmness, for each run of grid columns. */
  private readonly strongest: Requirement[];
  private readonly isHeld: boolean[];
  private readonly slivers: SpanWidth[];

  constructor(
    readonly grid: Twips[],
    tables: number,
    all: Requirement[],
    readonly user: UserLimits,
  ) {
    const isSized = ({ from, to }: Requirement): boolean => user.isSized.slice(from, to).every(Boolean);
    const binding = user.isSized.includes(true)
      ? all.filter((each) => each.firmness !== "room" || !isSized(each))
      : all;
    this.strongest = byRun(binding, (each) => each).flatMap(({ items }) => {
      const widestOf: Partial<Record<Firmness, Requirement>> = {};
      for (const each of items) if (each.width > (widestOf[each.firmness]?.width ?? -1)) widestOf[each.firmness] = each;
      return Object.values(widestOf);
    });
    const holders = grid.map(() => 0);
    for (const each of binding) {
      if (!each.held || isSized(each)) continue;
      for (const column of gridColumns(each)) holders[column] += each.held === "always" ? tables : 1;
    }
    this.isHeld = holders.map((count) => count >= tables);
    this.slivers = grid.map((width, from) => ({
      from,
      to: from + 1,
      width: Math.min(width, user.isSized[from] ? 1 : SLIVER),
    }));
  }

  /** Throws if the user's own limits contradict one another, or would cut content off. */
  check(tied: TiedColumns, columnAt: (span: SpanWidth) => number): void {
    if (this.user.most.length === 0) return;
    const max = tied.maximums(this.user.most);
    const fits = (span: SpanWidth): boolean =>
      tied.spans([span]).every(({ from, to, width }) => width <= sum(max, from, to));
    const crossed = widest(this.user.least).find((span) => !fits(span));
    if (crossed) throw new FitError(message("limits/unequal", { column: columnAt(crossed) + 1 }));
    const cut = this.strongest.find((each) => each.firmness === "content" && !fits(each));
    if (cut)
      throw new FitError(
        message("limits/cut-off", { row: cut.row! + 1, column: columnAt(cut) + 1, needed: cut.width }),
      );
  }

  bounds(tied: TiedColumns, { dropped, room, longestWord }: Concession, more: SpanWidth[] = [], holds = true): Bounds {
    const asked = this.strongest
      .filter(({ firmness }) => !dropped.includes(firmness))
      .map(({ from, to, width, firmness }) => {
        if (firmness === "room") return { from, to, width: Math.ceil(width * room) };
        return { from, to, width: firmness === "content" ? width : Math.min(width, longestWord) };
      });
    const most = tied.maximums(this.user.most);
    const capped = (spans: SpanWidth[], max: Twips[]): SpanWidth[] =>
      spans.map(({ from, to, width }) => ({ from, to, width: Math.min(width, sum(max, from, to)) }));
    const gridSpans = widest([
      ...capped([...asked, ...this.slivers, ...widest(more)], tied.toGrid(most)),
      ...this.user.least,
    ]);
    const spans = capped(tied.spans(gridSpans), most);
    const min = most.map(() => 0);
    for (const { from, to, width } of spans) if (to - from === 1) min[from] = width;

    // A held column is as narrow as its cells let it be, once the free columns have taken what they can.
    const isHeld = tied.groups.map((columns) => holds && columns.every((column) => this.isHeld[column]));
    const free = leastWidths(spans, { min, max: most.map((width, group) => (isHeld[group] ? min[group] : width)) });
    const least = leastWidths(spans, { min: free, max: most });
    const orHeld = (widths: Twips[]): Twips[] => widths.map((width, group) => (isHeld[group] ? least[group] : width));
    return { tied, spans, gridSpans, min: orHeld(min), max: orHeld(most), needed: sum(least) };
  }

  /** The least concession that fits in `total`. Planned afresh, a table starts with those that it can well afford. */
  concede(tied: TiedColumns, total: Twips, afresh: boolean): Concession {
    const fits = (concession: Concession): boolean => this.bounds(tied, concession).needed <= total;
    const drops: Firmness[][] = afresh ? [] : [[], ["autofit"], ["alignment"], SOFT];
    const whole = drops.map((dropped) => ({ dropped, room: 1, longestWord: Infinity })).find(fits);
    if (whole) return whole;

    const squeezed = [...(afresh ? [] : [{ ...ONLY_WORDS, dropped: SOFT }]), ONLY_WORDS].find(fits);
    if (squeezed) {
      const evenShare = Math.floor(PERMILLE * Math.min(1, total / sum(this.grid)));
      const share = lastPassing(0, evenShare, (value) => fits({ ...squeezed, room: value / PERMILLE }));
      return { ...squeezed, room: share / PERMILLE };
    }
    const { needed } = this.bounds(tied, { ...ONLY_WORDS, longestWord: 0 });
    if (needed > total) throw new FitError(message("limits/too-narrow", { needed, total }));
    return { ...ONLY_WORDS, longestWord: lastPassing(0, total, (longestWord) => fits({ ...ONLY_WORDS, longestWord })) };
  }
}

/** The constraints on the one set of widths that these tables share, given what the rules require of them. */
export function constraintsOf(
  subjects: readonly PresentTable[],
  required: Requirement[],
  options: PlanOptions,
): Constraints {
  const [first] = subjects;
  const { grid } = first.table;
  const { width = "auto" } = options;
  const user = userLimits(subjects, options);
  const requirements = new Requirements(grid, subjects.length, required, user);
  const tied = new TiedColumns(grid, user.ties);
  requirements.check(tied, (span) => first.columnAt(span));

  const aligned = required.some(({ firmness }) => firmness === "alignment");
  let wordsNeed: Twips | undefined;
  const words = (): Twips => (wordsNeed ??= requirements.bounds(tied, ONLY_WORDS).needed);
  const totals = subjects.map(({ table }) => totalRange(table, width, { aligned, words }));
  const most = totals.reduce((least, total) => Math.min(least, total.most), Infinity);
  const least = Math.min(
    most,
    totals.reduce((widest, total) => Math.max(widest, total.least), 0),
  );
  const concession = requirements.concede(tied, most, first.afresh);

  // Blank columns stretch only when nothing else can fill a total that the user asked for.
  const isTotalSet = width !== "auto" && width !== "page" && width !== "content";
  const holds = !isTotalSet || sum(requirements.bounds(tied, concession).max) >= least;
  const bounds = requirements.bounds(tied, concession, [], holds);
  const allowed = sum(bounds.max);
  if (isTotalSet && allowed < least) throw new FitError(message("limits/too-wide", { allowed, total: least }));
  const range = { least: Math.min(least, allowed), most: Math.min(most, allowed) };

  // The members of a set may differ by rounding, which is no reason to change them.
  const tolerance = subjects.length > 1 ? SAME_WIDTH : 0;
  const mayStay = ({ table }: PresentTable): boolean =>
    Math.abs(Math.max(range.least, Math.min(range.most, sum(table.grid))) - sum(table.grid)) <=
      2 * tolerance * grid.length && table.grid.every((each, column) => Math.abs(each - grid[column]) <= tolerance);
  const isLimited = [...user.isSized];
  for (const { from, to } of [...user.least, ...user.most]) isLimited.fill(true, from, to);

  const constraints: Constraints = {
    forced: !user.met || !subjects.every(mayStay),
    isLimited,
    ...bounds,
    ...range,
    tightened(ties, spans) {
      if (ties.length + spans.length === 0) return constraints;
      const tighter = requirements.bounds(new TiedColumns(grid, [...user.ties, ...ties]), concession, spans, holds);
      const fits = tighter.needed <= range.most && sum(tighter.max) >= range.least;
      return fits ? { ...constraints, ...tighter, most: Math.min(range.most, sum(tighter.max)) } : undefined;
    },
  };
  return constraints;
}
