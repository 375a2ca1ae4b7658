// A caller's options, in points and counted from 1, and their translation into the planner's twips and indexes.
import type { DocumentOptions } from "../fit/document/document-plan";
import { checkDocumentOptions } from "../fit/document/options";
import { FitError } from "../fit/errors";
import { parseLength, parseWidth } from "../fit/parse-length";
import type { ColumnLimits, Method, WidthName } from "../fit/plan";
import { message } from "../messages/message";
import type { CleanKind, Lever } from "../table/change";
import { TWIPS_PER, type Twips } from "../units";
import type { Fonts } from "./font-files";

/** Points, or text with a unit, such as `"16 cm"`. */
export type Length = number | string;

export interface MeasureOptions {
  /** Fonts to measure with: the files, or in Node.js the path of their folder. */
  fonts?: Fonts;
}

/** Tables and columns count from 1. Columns are those that a reader sees. */
export interface FitOptions extends MeasureOptions {
  /** The top-level tables to fit; all of them by default. */
  tables?: number[];
  /** `"auto"` (the default), `"page"`, `"keep"`, `"full"`, `"content"`, a length, or a percentage such as `"80%"`. */
  width?: WidthName | Length;
  /** Drops the preferences for good looks, shared widths among them. The rules against harm stay. */
  shortest?: boolean;
  /** Gives the chosen tables one set of widths. */
  match?: boolean;
  /** What to remove before fitting. */
  clean?: CleanKind[];
  method?: Method;
  /** Characters lost at the end of each line, for the area method; 2 by default. */
  colTol?: number;
  /** Columns that keep their width. */
  lock?: number[];
  /** Columns that get one width, or several such groups. */
  equal?: number[] | number[][];
  /** All the entries for one column apply. */
  columns?: ColumnOptions[];
  /** A page goal: fit each table on this many pages where it stands, changing more than widths if need be. */
  pages?: number;
  /** A page goal for the whole document, reached by changing tables alone. */
  documentPages?: number;
  /** The smallest font size that a page goal may set, in points; 8 by default. */
  minFont?: number;
  /** What a page goal may change besides widths; all by default. */
  levers?: Lever[];
  /** Add to each report what else would shorten the table. It takes several more searches. */
  advice?: boolean;
  /** Units of work that one search may spend. */
  budget?: number;
  /** An `AbortSignal`, checked between tables. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called before the first table and after each one. */
  onProgress?(done: number, total: number): void;
}

export interface ColumnOptions {
  column: number;
  min?: Length;
  max?: Length;
  /** Wide enough that none of its cells wraps; with `"body"`, its header may. */
  noWrap?: boolean | "body";
}

/** Every option, and whether it is a list. */
const OPTIONS: Record<keyof FitOptions, "list" | "value"> = {
  tables: "list",
  width: "value",
  shortest: "value",
  match: "value",
  clean: "list",
  fonts: "value",
  method: "value",
  colTol: "value",
  lock: "list",
  equal: "list",
  columns: "list",
  pages: "value",
  documentPages: "value",
  minFont: "value",
  levers: "list",
  advice: "value",
  budget: "value",
  signal: "value",
  onProgress: "value",
};

const COLUMN_KEYS: (keyof ColumnOptions)[] = ["column", "min", "max", "noWrap"];

/** Far more columns than any table has. */
const LAST_COLUMN = 10_000;

/** A misspelt key would otherwise be ignored in silence. */
function checkKeys(options: object, names: string[], code: "option" | "limit" = "option"): void {
  const name = Object.keys(options).find((key) => !names.includes(key));
  if (name !== undefined) throw new FitError(message(`library/unknown-${code}`, { name, names }));
}

function toTwips(length: Length): Twips {
  return typeof length === "string" ? parseLength(length) : Math.round(length * TWIPS_PER.pt);
}

function columnIndex(column: number): number {
  if (Number.isInteger(column) && column >= 1 && column <= LAST_COLUMN) return column - 1;
  throw new FitError(message("library/no-column", { column: String(column) }));
}

function columnLimits({ lock = [], columns = [] }: FitOptions): ColumnLimits[] {
  const limits: ColumnLimits[] = [];
  const of = (column: number): ColumnLimits => (limits[columnIndex(column)] ??= {});
  for (const entry of columns) {
    if (typeof entry !== "object" || entry === null) throw new FitError(message("library/not-limits"));
    checkKeys(entry, COLUMN_KEYS, "limit");
    const [own, { min, max, noWrap }] = [of(entry.column), entry];
    if (min !== undefined) own.min = Math.max(own.min ?? -Infinity, toTwips(min));
    if (max !== undefined) own.max = Math.min(own.max ?? Infinity, toTwips(max));
    if (noWrap && own.noWrap !== true) own.noWrap = noWrap;
  }
  for (const column of lock) of(column).lock = true;
  return limits;
}

function equalGroups({ equal = [] }: FitOptions): number[][] {
  const groups = equal.every(Array.isArray) ? (equal as number[][]) : [equal as number[]];
  return groups.map((group) => group.map(columnIndex));
}

/** Checks a caller's options, and puts them in the planner's terms. */
export function toDocumentOptions(options: FitOptions): DocumentOptions {
  checkKeys(options, Object.keys(OPTIONS));
  for (const [name, value] of Object.entries(options)) {
    const isList = OPTIONS[name as keyof FitOptions] === "list";
    if (isList && value !== undefined && !Array.isArray(value))
      throw new FitError(message("library/not-array", { name }));
  }
  const { tables, width, shortest, match, clean, method, colTol, minFont, levers, advice, budget } = options;
  const goalOf = (pages?: number): DocumentOptions["goal"] =>
    pages === undefined ? undefined : { pages, minFont, levers };
  const planned: DocumentOptions = {
    ...{ shortest, match, clean, method, colTol, advice, budget },
    tables: tables?.map((number) => [number - 1]),
    width: typeof width === "string" ? parseWidth(width) : width === undefined ? undefined : toTwips(width),
    columns: columnLimits(options),
    equal: equalGroups(options),
    goal: goalOf(options.pages),
    documentGoal: goalOf(options.documentPages),
  };
  checkDocumentOptions(planned);
  return planned;
}
