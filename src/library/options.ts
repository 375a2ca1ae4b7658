import { FitError } from "../fit/errors";
import { parseLength } from "../fit/parse-length";
import { checkOptions } from "../fit/options";
import type { ColumnLimits, Method, PlanOptions } from "../fit/plan";
import type { Lever } from "../table/change";
import { TWIPS_PER, type Twips } from "../units";

/** Points, or text with a unit, such as `"16 cm"`. */
export type Length = number | string;

/** Tables and columns count from 1. */
export interface FitOptions {
  /** The top-level tables to fit; all of them by default. */
  tables?: number[];
  /** `"page"` (the default) may use the text width, `"keep"` holds the present total, and a length sets the total. */
  width?: "page" | "keep" | Length;
  method?: Method;
  /** Characters lost at the end of each line, for the area method; 2 by default. */
  colTol?: number;
  /** Columns that keep their width. */
  lock?: number[];
  columns?: ColumnOptions[];
  /** The page goal: fit each table on this many pages, changing more than widths if need be. */
  pages?: number;
  /** The smallest font size that a page goal may set, in points; 8 by default. */
  minFont?: number;
  /** What a page goal may change besides widths; all three by default. */
  levers?: Lever[];
  /** Add to each report what else would shorten the table. It takes several more searches. */
  advice?: boolean;
  /** Units of work that one search may spend. */
  budget?: number;
  /** An `AbortSignal`, checked before each table. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called before the first table and after each one. */
  onProgress?(done: number, total: number): void;
}

export interface ColumnOptions {
  column: number;
  min?: Length;
  max?: Length;
  /** Wide enough that none of its cells wraps. */
  noWrap?: boolean;
}

const OPTION_NAMES: Record<keyof FitOptions, true> = {
  tables: true,
  width: true,
  method: true,
  colTol: true,
  lock: true,
  columns: true,
  pages: true,
  minFont: true,
  levers: true,
  advice: true,
  budget: true,
  signal: true,
  onProgress: true,
};

/** Far more grid columns than any table has. */
const LAST_COLUMN = 10_000;

function toTwips(length: Length | undefined): Twips | undefined {
  if (length === undefined) return undefined;
  return typeof length === "string" ? parseLength(length) : Math.round(length * TWIPS_PER.pt);
}

function columnLimits({ lock = [], columns = [] }: FitOptions): ColumnLimits[] {
  const limits: ColumnLimits[] = [];
  const add = (column: number, more: ColumnLimits): void => {
    if (!Number.isInteger(column) || column < 1 || column > LAST_COLUMN) {
      throw new FitError(`There is no column ${column}: columns count from 1.`);
    }
    limits[column - 1] = { ...limits[column - 1], ...more };
  };
  for (const { column, min, max, noWrap } of columns) add(column, { min: toTwips(min), max: toTwips(max), noWrap });
  for (const column of lock) add(column, { lock: true });
  return limits;
}

/** Checks a caller's options, and puts them in the planner's terms. */
export function toPlanOptions(options: FitOptions): PlanOptions {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTION_NAMES, name));
  if (unknown)
    throw new FitError(`There is no option "${unknown}". The options are ${Object.keys(OPTION_NAMES).join(", ")}.`);
  for (const name of ["tables", "lock", "columns", "levers"] as const) {
    if (options[name] !== undefined && !Array.isArray(options[name]))
      throw new FitError(`The option "${name}" must be an array.`);
  }
  const { width, method, colTol, pages, minFont, levers, budget } = options;
  const planOptions: PlanOptions = {
    width: width === "page" || width === "keep" ? width : toTwips(width),
    method,
    colTol,
    columns: columnLimits(options),
    goal: pages === undefined ? undefined : { pages, minFont, levers },
    budget,
  };
  checkOptions(planOptions);
  return planOptions;
}
