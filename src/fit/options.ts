import { message, type Message } from "../messages/message";
import { LEVERS } from "../table/change";
import { TWIPS_PER } from "../units";
import { FitError } from "./errors";
import { WIDTH_NAMES, type PlanOptions, type TotalWidth, type WidthName } from "./plan";

/** Word's widest page, and so its widest table. */
export const WIDEST_TABLE = 22 * TWIPS_PER.in;

/** The most that Word takes as a table's width in percent. */
const MOST_PERCENT = 600;

function check(value: unknown, valid: (value: number) => boolean, refusal: Message): void {
  if (value !== undefined && !(typeof value === "number" && valid(value))) throw new FitError(refusal);
}

function checkLength(value: unknown, refusal: Message): void {
  check(value, (length) => length > 0 && length <= WIDEST_TABLE, refusal);
}

export function isWidthName(width: unknown): width is WidthName {
  return WIDTH_NAMES.includes(width as WidthName);
}

function checkWidth(width: TotalWidth | undefined): void {
  if (typeof width === "object" && width !== null) {
    check(width.percent ?? null, (percent) => percent > 0 && percent <= MOST_PERCENT, message("option/percent"));
  } else if (!isWidthName(width)) checkLength(width, message("option/width"));
}

function checkEqual(equal: unknown): void {
  const isColumn = (column: number): boolean => Number.isInteger(column) && column >= 0;
  const isGroup = (group: unknown): boolean => Array.isArray(group) && group.every(isColumn) && new Set(group).size > 1;
  if (!Array.isArray(equal) || !equal.every(isGroup)) throw new FitError(message("option/equal"));
}

/** Refuses options that are wrong for any table. */
export function checkOptions({ width, equal = [], method, colTol, columns = [], goal, budget }: PlanOptions): void {
  checkWidth(width);
  checkEqual(equal);
  if (method !== undefined && method !== "exact" && method !== "area") {
    throw new FitError(message("option/method", { method }));
  }
  check(colTol, (value) => value >= 0 && Number.isFinite(value), message("option/col-tol"));
  check(budget, (value) => value >= 0, message("option/budget"));
  columns.forEach((limits, index) => {
    const column = index + 1;
    checkLength(limits?.min, message("option/minimum", { column }));
    checkLength(limits?.max, message("option/maximum", { column }));
    if ((limits?.min ?? 0) > (limits?.max ?? Infinity)) {
      throw new FitError(message("option/crossed", { column }));
    }
  });
  if (!goal) return;
  check(goal.pages, (value) => Number.isInteger(value) && value >= 1, message("option/pages"));
  check(goal.minFont, (value) => value >= 1 && value <= 1638, message("option/min-font"));
  const unknown = goal.levers?.find((lever) => !LEVERS.includes(lever));
  if (unknown !== undefined) throw new FitError(message("option/lever", { lever: unknown, levers: LEVERS }));
}
