import { message } from "../../messages/message";
import { sum, type Twips } from "../../units";
import type { MeasuredTable } from "../../text/table/measured";
import { lastPassing } from "../bisect";
import { withSafetyMargin } from "./safety-margin";
import { FitError } from "../errors";
import { cellMinWidths, type CellMinWidth } from "./cell-min-width";
import { keptColumns, SLIVER, type KeepReason } from "./kept-columns";
import { leastWidths, spanWidths, widthOf, type ColumnRange } from "./span-widths";
import type { PlanOptions } from "../plan";
import { totalRange, type TotalRange } from "./total-width";

/** All that the fitting rules and the user's limits ask of a table's widths. Some layout meets it. */
export interface Constraints extends ColumnRange, TotalRange {
  /** The least width of each cell. */
  floors: Twips[];
  /** The present widths break the user's limits or have the wrong total, so they can't stay. */
  forced: boolean;
}

const PERMILLE = 1000;

/** The limits that the user set, which never give. */
function userRange({ table, cells }: MeasuredTable, { columns = [] }: PlanOptions): ColumnRange {
  const range: ColumnRange = { min: [], max: [] };
  table.grid.forEach((present, column) => {
    const { lock, min = 0, max = Infinity, noWrap } = columns[column] ?? {};
    let least = Math.round(min);
    for (const cell of noWrap ? cells : []) {
      if (cell.cell.column !== column || cell.cell.columnSpan > 1 || cell.blank) continue;
      const unwrapped = withSafetyMargin(cell, cell.unwrappedWidth);
      least = Math.max(least, cell.unwrappedWidth <= present ? Math.min(present, unwrapped) : unwrapped);
    }
    const most = Math.min(Math.round(max), lock ? present : Infinity);
    if (lock) least = Math.max(least, present);
    if (least > most) {
      throw new FitError(message("limits/crossed", { column: column + 1, least, most }));
    }
    range.min.push(least);
    range.max.push(most);
  });
  return range;
}

/** The rules for one table, in forms that give way by degrees. */
class Rules {
  readonly user: ColumnRange;
  readonly holds: KeepReason[];
  private readonly floors: CellMinWidth[];

  constructor(
    private readonly measured: MeasuredTable,
    options: PlanOptions,
  ) {
    this.user = userRange(measured, options);
    this.floors = cellMinWidths(measured);
    this.holds = keptColumns(measured).map((hold, column) => {
      const limits = options.columns?.[column];
      return limits?.min === undefined && limits?.max === undefined ? hold : undefined;
    });
    measured.cells.forEach((cell, index) => {
      const { rigid } = this.floors[index];
      if (rigid <= widthOf(cell, this.user.max)) return;
      throw new FitError(message("limits/cut-off", { row: cell.row + 1, column: cell.cell.column + 1, needed: rigid }));
    });
  }

  /** With held columns at `scale` of their width, and no word given more than `ceiling`. */
  at(kind: "autoFit" | "words", scale = 1, ceiling = Infinity): ColumnRange & { floors: Twips[]; needed: Twips } {
    const { cells, table } = this.measured;
    const { user, holds } = this;
    const floors = this.floors.map((floor, index) =>
      Math.max(floor.rigid, Math.min(floor[kind], ceiling, widthOf(cells[index], user.max))),
    );
    const needs = spanWidths(cells, floors);
    const min = table.grid.map((present, column) => {
      const usual = holds[column] ? Math.ceil(present * scale) : Math.min(present, SLIVER);
      return Math.min(user.max[column], Math.max(user.min[column], usual, Math.min(present, 1)));
    });
    for (const { from, to, width } of needs) if (to - from === 1) min[from] = Math.max(min[from], width);

    // A held column is as narrow as its cells let it be, once the free columns have taken what they can.
    const free = leastWidths(needs, { min, max: user.max.map((most, column) => (holds[column] ? min[column] : most)) });
    const least = leastWidths(needs, { min: free, max: user.max });
    const max = user.max.map((most, column) => (holds[column] ? least[column] : most));
    return { min: min.map((width, column) => (holds[column] ? max[column] : width)), max, floors, needed: sum(least) };
  }

  /** The strictest form that fits in `total`. Held columns give way first, then the longest words. */
  within(total: Twips): ReturnType<Rules["at"]> {
    const { table } = this.measured;
    for (const kind of table.autoFit ? (["autoFit", "words"] as const) : (["words"] as const)) {
      const rules = this.at(kind);
      if (rules.needed <= total) return rules;
    }
    if (this.at("words", 0).needed <= total) {
      const evenShare = Math.floor(PERMILLE * Math.min(1, total / sum(table.grid)));
      const scale = lastPassing(0, evenShare, (share) => this.at("words", share / PERMILLE).needed <= total);
      return this.at("words", scale / PERMILLE);
    }
    const { needed } = this.at("words", 0, 0);
    if (needed > total) {
      throw new FitError(message("limits/too-narrow", { needed, total }));
    }
    return this.at(
      "words",
      0,
      lastPassing(0, total, (ceiling) => this.at("words", 0, ceiling).needed <= total),
    );
  }
}

export function constraintsOf(measured: MeasuredTable, options: PlanOptions): Constraints {
  const { grid } = measured.table;
  const rules = new Rules(measured, options);
  const { user, holds } = rules;
  const total = totalRange(measured.table, options.width, () => rules.at("words", 0).needed);
  const { min, max: usualMax, floors } = rules.within(total.most);

  const isTotalSet = !["auto", "page", "content"].includes(String(options.width ?? "auto"));
  const mustFill = isTotalSet && sum(usualMax) < total.least;
  const max = usualMax.map((most, column) => (mustFill && holds[column] === "blank" ? user.max[column] : most));
  if (isTotalSet && sum(max) < total.least) {
    throw new FitError(message("limits/too-wide", { allowed: sum(max), total: total.least }));
  }
  const [least, most] = [Math.min(total.least, sum(max)), Math.min(total.most, sum(max))];
  const present = sum(grid);
  const forced =
    present < least ||
    present > most ||
    grid.some((width, column) => width < user.min[column] || width > user.max[column]);
  return { min, max, floors, least, most, forced };
}
