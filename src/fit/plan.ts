import type { Message } from "../messages/message";
import type { TableChange } from "../table/change";
import type { Twips } from "../units";
import type { GoalResult, PageGoal } from "./goal/goal";

export type Method = "exact" | "area";

export const DEFAULT_COL_TOL = 2;

/**
 * - `auto`: as `page`, but a table that overhangs the margins keeps its width while it stays clear of the paper's edge.
 * - `page`: inside the margins, and wider than now only if that saves height.
 * - `keep`: the present total.
 * - `full`: the whole text width.
 * - `content`: the least width that gives the least height.
 */
export const WIDTH_NAMES = ["auto", "page", "keep", "full", "content"] as const;

export type WidthName = (typeof WIDTH_NAMES)[number];

/** A table's total width: by name, as a length, or as a percentage of the text width. */
export type TotalWidth = WidthName | Twips | { percent: number };

/** Columns are those that a reader sees (`visibleColumns`), counted from 0. */
export interface PlanOptions {
  /** `auto` by default. */
  width?: TotalWidth;
  /** Drops the preferences for good looks. The rules against harm stay. */
  shortest?: boolean;
  /** Each entry lists columns that are to get one width. */
  equal?: number[][];
  method?: Method;
  /** Characters lost at the end of each line, for the area method. */
  colTol?: number;
  /** By column; gaps are free columns. */
  columns?: (ColumnLimits | undefined)[];
  goal?: PageGoal;
  /** Units of work that one search may spend. */
  budget?: number;
  /** Only the widths and the height will be read, so no search is made for `shortestSaves`. */
  trial?: boolean;
}

export interface ColumnLimits {
  /** Keeps its present width. */
  lock?: boolean;
  /** A minimum or a maximum also frees a blank column, which otherwise keeps its width. */
  min?: Twips;
  max?: Twips;
  /** Wide enough that none of its cells wraps; with `body`, its header may. */
  noWrap?: boolean | "body";
}

/** A set of widths and what they come to. */
export interface LayoutSize {
  widths: Twips[];
  height: Twips;
  /** If the table starts at the top of a page. */
  pages: number;
}

/** What to do to one table. It is plain data, to be written back if it is `changed`. */
export interface Plan extends LayoutSize, TableChange {
  changed: boolean;
  /** The present widths could not stay: they break the options, or run off the paper. */
  required?: true;
  /** How much wider than its `width` allows the table is, or would be with whole words, for its content. */
  overflow?: Twips;
  before: LayoutSize;
  method: Method;
  /** Exact method: no layout within the rules is shorter than this, unless it looks worse or is so for its set. */
  lowerBound?: Twips;
  /** Exact method: the search ran to its end, so no layout within the rules is better by `objective`. */
  proven?: boolean;
  /**
   * Exact method: what the search made least. `height` is this table's height, `looks` is that plus a price for each
   * blemish, and `set` is the total over the tables that share its widths.
   */
  objective?: "height" | "looks" | "set";
  /** The height that `shortest` would take off this plan; absent unless that is much. */
  shortestSaves?: Twips;
  goal?: GoalResult;
  warnings: Message[];
}
