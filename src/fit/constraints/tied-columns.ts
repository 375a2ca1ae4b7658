// The solvers know nothing of columns that must stay equal, or in proportion. So each such group is put to them as one
// column, as wide as all its members together, and what a cell asks of some members is scaled up to the whole group.
import type { ColumnRun } from "../../table/columns";
import { sum, type Twips } from "../../units";
import { runKey, widest, type ColumnRange, type SpanWidth } from "./span-widths";

/** Grid columns whose widths stay in the proportion of their weights. */
export type Tie = Map<number, number>;

/** For a run of grid columns to have some width, this run of groups needs that width × `times` / `over`. */
export interface Part extends ColumnRun {
  times: number;
  over: number;
}

export class TiedColumns {
  /** The grid columns of each group. Groups are in the order of their first columns; most have only one. */
  readonly groups: number[][] = [];
  private readonly groupOf: number[] = [];
  private readonly weights: number[];
  private readonly totals: number[];
  private readonly known = new Map<number, Part[]>();

  /** No grid column is in two `ties`. */
  constructor(
    present: readonly Twips[],
    readonly ties: readonly Tie[],
  ) {
    this.weights = present.map((width, column) => {
      const tie = ties.find((each) => each.has(column));
      const first = tie ? Math.min(...tie.keys()) : column;
      this.groupOf.push(first === column ? this.groups.push([]) - 1 : this.groupOf[first]);
      this.groups[this.groupOf[column]].push(column);
      return Math.max(1, tie?.get(column) ?? width);
    });
    this.totals = this.toGroups(this.weights);
  }

  /**
   * One part, and an exact one, if the run lies within one group or covers whole groups. A run that straddles groups
   * asks each for its present share, which is enough but may be more than it needs.
   */
  parts(from: number, to: number): Part[] {
    let parts = this.known.get(runKey(from, to));
    if (parts) return parts;
    const { groups, groupOf, weights, totals } = this;
    const isWhole = (group: number): boolean => groups[group][0] >= from && groups[group].at(-1)! < to;
    const runs: ColumnRun[] = [];
    for (const group of [...new Set(groupOf.slice(from, to))].sort((a, b) => a - b)) {
      const last = runs.at(-1);
      if (last?.to === group && isWhole(group) && isWhole(last.from)) last.to++;
      else runs.push({ from: group, to: group + 1 });
    }
    parts = runs.map((run) => ({
      from: run.from,
      to: run.to,
      times: sum(totals, run.from, run.to),
      over: sum(weights, from, to),
    }));
    this.known.set(runKey(from, to), parts);
    return parts;
  }

  /** What spans of grid columns ask of the groups, in the order that `leastWidths` needs. */
  spans(spans: readonly SpanWidth[]): SpanWidth[] {
    if (this.ties.length === 0) return widest(spans);
    return widest(
      spans.flatMap(({ from, to, width }) =>
        this.parts(from, to).map((part) => ({ from: part.from, to: part.to, width: scaled(width, part) })),
      ),
    );
  }

  /** The most that each group may have, if no span is to pass its width. Each span lies within one group. */
  maximums(spans: readonly SpanWidth[]): Twips[] {
    const max = this.groups.map(() => Infinity);
    for (const { from, to, width } of spans) {
      const [{ from: group, times, over }] = this.parts(from, to);
      max[group] = Math.min(max[group], Math.ceil((width * times) / over));
    }
    return max;
  }

  toGroups(widths: readonly Twips[]): Twips[] {
    return this.groups.map((columns) => columns.reduce((total, column) => total + widths[column], 0));
  }

  /** Shares out each group's width. The borders are rounded, rather than the widths, so that the total is kept. */
  toGrid(widths: readonly Twips[]): Twips[] {
    const grid = this.weights.map(() => Infinity);
    this.groups.forEach((columns, group) => {
      let [weight, border] = [0, 0];
      for (const column of widths[group] < Infinity ? columns : []) {
        weight += this.weights[column];
        grid[column] = Math.floor((widths[group] * weight) / this.totals[group]) - border;
        border += grid[column];
      }
    });
    return grid;
  }

  rangeOnGrid({ min, max }: ColumnRange): ColumnRange {
    const least = this.toGrid(min);
    return { min: least, max: this.toGrid(max).map((most, column) => Math.max(most, least[column])) };
  }
}

export function scaled(width: Twips, { times, over }: Part): Twips {
  return Math.ceil((width * times) / over);
}
