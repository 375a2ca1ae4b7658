// Checks on what callers pass to the solvers, and the wording of what they find.
import { InfeasibleError } from "./errors";

/** A number for some of the rows or columns. `null`, `undefined` and a short array leave the rest unset. */
export type Limits = readonly (number | null | undefined)[];

function describe(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 20));
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function refuse(name: string, wanted: string, value: unknown): never {
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(`${name} must be ${wanted}, not ${describe(value)}.`);
}

export function isSize(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

export function checkSize(name: string, value: unknown): number {
  return isSize(value) ? value : refuse(name, "a finite number, 0 or more", value);
}

function isCount(value: number, least = 0): boolean {
  return Number.isInteger(value) && value >= least;
}

export function checkCount(name: string, value: number, least = 0): number {
  return isCount(value, least) ? value : refuse(name, `a whole number, ${least} or more`, value);
}

export function checkArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) refuse(name, "an array", value);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(name, "an object", value);
}

/** Where a cell lies in the grid, counting from 0. */
export interface Place {
  row: number;
  column: number;
  /** 1 by default. */
  rowSpan?: number;
  /** 1 by default. */
  columnSpan?: number;
}

/** Checks the entry at `index` of the array called `list`. */
export function checkPlace(list: string, index: number, place: Place, rows: number, columns: number): void {
  if (typeof place !== "object" || place === null) refuse(`${list}[${index}]`, "an object", place);
  const { row, column, rowSpan = 1, columnSpan = 1 } = place;
  if (!isCount(row)) checkCount(`${list}[${index}].row`, row);
  if (!isCount(column)) checkCount(`${list}[${index}].column`, column);
  if (!isCount(rowSpan, 1)) checkCount(`${list}[${index}].rowSpan`, rowSpan, 1);
  if (!isCount(columnSpan, 1)) checkCount(`${list}[${index}].columnSpan`, columnSpan, 1);
  if (row + rowSpan > rows || column + columnSpan > columns) {
    throw new RangeError(`${list}[${index}] reaches outside the grid of ${rows} rows and ${columns} columns.`);
  }
}

/** A full copy of `limits`, with `unset` in the gaps. Infinity is allowed where that is what a gap means. */
export function readLimits(name: string, limits: Limits | null | undefined, count: number, unset: number): number[] {
  const full = new Array<number>(count).fill(unset);
  if (limits === undefined || limits === null) return full;
  checkArray(name, limits);
  if (limits.length > count) throw new RangeError(`${name} has ${limits.length} entries, but only ${count} can apply.`);
  limits.forEach((limit, index) => {
    if (limit === undefined || limit === null || (limit === Infinity && unset === Infinity)) return;
    full[index] = isSize(limit) ? limit : checkSize(`${name}[${index}]`, limit);
  });
  return full;
}

export function checkOrdered(sizes: "Widths" | "Heights", least: number[], most: number[]): void {
  const at = least.findIndex((size, index) => size > most[index]);
  if (at < 0) return;
  const message = `min${sizes}[${at}] is ${least[at]}, which is more than max${sizes}[${at}], ${most[at]}.`;
  throw new InfeasibleError(message, `max${sizes}`, at);
}

/** A computed number, without the noise in its last digits. */
export function show(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** Such as "maxWidths[2]" or "maxWidths[2..4]"; `end` is exclusive. */
export function showEntries(name: string, start: number, end: number): string {
  return `${name}[${end - start > 1 ? `${start}..${end - 1}` : start}]`;
}
