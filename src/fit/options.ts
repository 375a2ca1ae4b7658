import { LEVERS } from "../table/change";
import { TWIPS_PER } from "../units";
import { FitError } from "./errors";
import type { PlanOptions } from "./plan";

/** Word's widest page, and so its widest table. */
export const WIDEST_TABLE = 22 * TWIPS_PER.in;

function check(value: unknown, valid: (value: number) => boolean, message: string): void {
  if (value !== undefined && !(typeof value === "number" && valid(value))) throw new FitError(message);
}

function checkLength(value: unknown, name: string): void {
  check(
    value,
    (length) => length > 0 && length <= WIDEST_TABLE,
    `${name} must be more than zero and at most 22 in (55.8 cm), Word's widest page.`,
  );
}

/** Refuses options that are wrong for any table. */
export function checkOptions({ width, method, colTol, columns = [], goal, budget }: PlanOptions): void {
  if (width !== "page" && width !== "keep") checkLength(width, "The table's width");
  if (method !== undefined && method !== "exact" && method !== "area") {
    throw new FitError(`There is no method "${method}". Choose exact or area.`);
  }
  check(colTol, (value) => value >= 0 && Number.isFinite(value), "col_tol must be a number of zero or more.");
  check(budget, (value) => value >= 0, "The budget must be a number of zero or more.");
  columns.forEach((limits, index) => {
    checkLength(limits?.min, `The minimum of column ${index + 1}`);
    checkLength(limits?.max, `The maximum of column ${index + 1}`);
    if ((limits?.min ?? 0) > (limits?.max ?? Infinity)) {
      throw new FitError(`The minimum of column ${index + 1} is more than its maximum.`);
    }
  });
  if (!goal) return;
  check(
    goal.pages,
    (value) => Number.isInteger(value) && value >= 1,
    "The number of pages must be a whole number from 1.",
  );
  check(goal.minFont, (value) => value >= 1 && value <= 1638, "The smallest font size must be from 1 to 1638 points.");
  const unknown = goal.levers?.find((lever) => !LEVERS.includes(lever));
  if (unknown !== undefined) throw new FitError(`There is no lever "${unknown}". The levers are ${LEVERS.join(", ")}.`);
}
