import { message, type Message } from "../messages/message";
import { LEVERS } from "../table/change";
import { TWIPS_PER } from "../units";
import { FitError } from "./errors";
import type { PlanOptions } from "./plan";

/** Word's widest page, and so its widest table. */
export const WIDEST_TABLE = 22 * TWIPS_PER.in;

function check(value: unknown, valid: (value: number) => boolean, refusal: Message): void {
  if (value !== undefined && !(typeof value === "number" && valid(value))) throw new FitError(refusal);
}

function checkLength(value: unknown, refusal: Message): void {
  check(value, (length) => length > 0 && length <= WIDEST_TABLE, refusal);
}

/** Refuses options that are wrong for any table. */
export function checkOptions({ width, method, colTol, columns = [], goal, budget }: PlanOptions): void {
  if (width !== "page" && width !== "keep") checkLength(width, message("option/width"));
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
