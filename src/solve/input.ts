// Checks on what callers pass to the solvers.
import type { Limit, Wanted } from "../messages/en/solver";
import { say } from "../messages/say";
import { sum, type Run } from "./cover";
import { InfeasibleError } from "./errors";

/** A number for some of the rows or columns. `null`, `undefined` and a short array leave the rest unset. */
export type Limits = readonly (number | null | undefined)[];

export function refuse(name: string, wanted: Wanted, value: unknown): never {
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(say("solver/malformed", { name, wanted, value }));
}

export function isSize(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

export function checkSize(name: string, value: unknown): number {
  return isSize(value) ? value : refuse(name, "size", value);
}

function isCount(value: number, least = 0): boolean {
  return Number.isInteger(value) && value >= least;
}

export function checkCount(name: string, value: number, least: 0 | 1 = 0): number {
  return isCount(value, least) ? value : refuse(name, least === 0 ? "index" : "count", value);
}

export function checkArray(name: string, value: unknown): void {
  if (!Array.isArray(value)) refuse(name, "array", value);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(name, "object", value);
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
  if (typeof place !== "object" || place === null) refuse(`${list}[${index}]`, "object", place);
  const { row, column, rowSpan = 1, columnSpan = 1 } = place;
  if (!isCount(row)) checkCount(`${list}[${index}].row`, row);
  if (!isCount(column)) checkCount(`${list}[${index}].column`, column);
  if (!isCount(rowSpan, 1)) checkCount(`${list}[${index}].rowSpan`, rowSpan, 1);
  if (!isCount(columnSpan, 1)) checkCount(`${list}[${index}].columnSpan`, columnSpan, 1);
  if (row + rowSpan > rows || column + columnSpan > columns) {
    throw new RangeError(say("solver/outside", { name: `${list}[${index}]`, rows, columns }));
  }
}

/** A full copy of `limits`, with `unset` in the gaps. Infinity is allowed where that is what a gap means. */
export function readLimits(name: string, limits: Limits | null | undefined, count: number, unset: number): number[] {
  const full = new Array<number>(count).fill(unset);
  if (limits === undefined || limits === null) return full;
  checkArray(name, limits);
  if (limits.length > count) throw new RangeError(say("solver/too-many", { name, length: limits.length, count }));
  limits.forEach((limit, index) => {
    if (limit === undefined || limit === null || (limit === Infinity && unset === Infinity)) return;
    full[index] = isSize(limit) ? limit : checkSize(`${name}[${index}]`, limit);
  });
  return full;
}

export function checkOrdered(sizes: "Widths" | "Heights", least: number[], most: number[]): void {
  const at = least.findIndex((size, index) => size > most[index]);
  if (at < 0) return;
  const limits = { least: limitAt(`min${sizes}`, least, at), most: limitAt(`max${sizes}`, most, at) };
  throw new InfeasibleError(say("solver/crossed", limits), `max${sizes}`, at);
}

/** The sum of some of `limits`, named for an error, such as "maxWidths[2..4]". */
export function limitOver(name: string, limits: number[], { start, end }: Run): Limit {
  return { name: `${name}[${end - start > 1 ? `${start}..${end - 1}` : start}]`, value: sum(limits, start, end) };
}

export function limitAt(name: string, limits: number[], index: number): Limit {
  return limitOver(name, limits, { start: index, end: index + 1 });
}
