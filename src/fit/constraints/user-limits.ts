// The limits that the user set, which never give way. They name the columns that a reader sees, and are put here in
// terms of the grid.
import { message } from "../../messages/message";
import { sum, type Twips } from "../../units";
import { FitError } from "../errors";
import type { ColumnLimits, PlanOptions } from "../plan";
import type { PresentTable } from "../present-table";
import { withSafetyMargin } from "./safety-margin";
import { gridColumns, runOf, spanOf, type SpanWidth } from "./span-widths";
import type { Tie } from "./tied-columns";

/** Widths that differ by no more than this are equal, but for rounding. */
export const SAME_WIDTH: Twips = 10;

export interface UserLimits {
  least: SpanWidth[];
  /** Each of these spans is one grid column, or lies within a tie. */
  most: SpanWidth[];
  ties: Tie[];
  /** By grid column: the user has said how wide it is to be, so it is not kept for writing in. */
  isSized: boolean[];
  /** The present widths meet them all. */
  met: boolean;
}

function unwrapped(subject: PresentTable, column: number, noWrap: ColumnLimits["noWrap"]): SpanWidth[] {
  const { table } = subject;
  const own = subject.cells.filter(
    (cell) => subject.columnAt(runOf(cell)) === column && subject.columnsIn(runOf(cell)) === 1,
  );
  const isHeader = (row: number): boolean => (table.rows[0].header ? table.rows[row].header : row === own[0].row);
  return own
    .filter((cell) => !cell.blank && !(noWrap === "body" && isHeader(cell.row)))
    .map((cell) => {
      const [present, safe] = [subject.present(cell), withSafetyMargin(cell, cell.unwrappedWidth)];
      return spanOf(cell, cell.unwrappedWidth <= present ? Math.min(present, safe) : safe);
    });
}

/** Groups that share a column are one group. */
function joined(groups: number[][]): number[][] {
  let result: number[][] = [];
  for (const group of groups) {
    const overlaps = (other: number[]): boolean => other.some((column) => group.includes(column));
    result = [
      ...result.filter((other) => !overlaps(other)),
      [...new Set([...group, ...result.filter(overlaps).flat()])],
    ];
  }
  return result;
}

function areEqual(widths: Twips[]): boolean {
  return Math.max(...widths) - Math.min(...widths) <= SAME_WIDTH;
}

/** Gives visible columns one width, and keeps the proportions of the grid columns within each. */
function equalTie(subject: PresentTable, columns: number[]): Tie {
  const runs = columns.map((column) => subject.columns[column]);
  const widths = runs.map((run) => subject.widthOfRun(run));
  const mean = sum(widths) / widths.length;
  return new Map(
    runs.flatMap((run, index) => {
      // Widths that are equal already are left with their rounding, so that they meet their own tie.
      const scale = areEqual(widths) ? 1 : mean / Math.max(1, widths[index]);
      return gridColumns(run).map((column) => [column, Math.round(subject.table.grid[column] * scale)] as const);
    }),
  );
}

export function userLimits(subjects: readonly PresentTable[], { columns = [], equal = [] }: PlanOptions): UserLimits {
  const [first] = subjects;
  const { grid } = first.table;
  const groups = joined(equal.map((group) => group.filter((column) => column < first.columns.length))).filter(
    (group) => group.length > 1,
  );
  const limits: UserLimits = {
    least: [],
    most: [],
    ties: groups.map((group) => equalTie(first, group)),
    isSized: grid.map(() => false),
    met: groups.every((group) => areEqual(group.map((column) => first.widthOfRun(first.columns[column])))),
  };

  first.columns.forEach((run, column) => {
    const { lock, min, max, noWrap } = columns[column] ?? {};
    const isEqual = groups.some((group) => group.includes(column));
    if (isEqual || min !== undefined || max !== undefined) limits.isSized.fill(true, run.from, run.to);
    const locked = lock ? gridColumns(run).map((from) => ({ from, to: from + 1, width: grid[from] })) : [];
    const asked = noWrap ? subjects.flatMap((subject) => unwrapped(subject, column, noWrap)) : [];
    if (min !== undefined) asked.push({ ...run, width: Math.round(min) });

    const present = lock ? first.widthOfRun(run) : undefined;
    const least = asked.reduce((most, { width }) => Math.max(most, width), present ?? 0);
    const most = Math.min(Math.round(max ?? Infinity), present ?? Infinity);
    if (least > most) throw new FitError(message("limits/crossed", { column: column + 1, least, most }));
    limits.least = limits.least.concat(locked, asked);
    limits.most.push(...locked);
    if (max === undefined || lock) return;
    limits.most.push({ ...run, width: most });
    // The solvers can cap only single columns, so the grid columns of a ragged one move together.
    if (run.to - run.from > 1 && !isEqual) limits.ties.push(equalTie(first, [column]));
  });

  limits.met &&= subjects.every(
    (subject) =>
      limits.least.every((span) => subject.widthOfRun(span) >= span.width) &&
      limits.most.every((span) => subject.widthOfRun(span) <= span.width),
  );
  return limits;
}
