import type { Message } from "../messages/message";
import type { TableChange } from "../table/change";
import type { Twips } from "../units";
import type { GoalResult, PageGoal } from "./goal/goal";

export type Method = "exact" | "area";

export const DEFAULT_COL_TOL = 2;

export interface PlanOptions {
  /** `page` (the default) may use all the room; `keep` holds the present total; a length is the total wanted. */
  width?: "page" | "keep" | Twips;
  method?: Method;
  /** Characters lost at the end of each line, for the area method. */
  colTol?: number;
  /** By grid column; gaps are free columns. */
  columns?: (ColumnLimits | undefined)[];
  goal?: PageGoal;
  /** Units of work that one search may spend. */
  budget?: number;
}

export interface ColumnLimits {
  /** Keeps its present width. */
  lock?: boolean;
  /** A minimum or a maximum also frees a blank column, which otherwise keeps its width. */
  min?: Twips;
  max?: Twips;
  /** Wide enough that none of its cells wraps. */
  noWrap?: boolean;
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
  before: LayoutSize;
  method: Method;
  /** Exact method: no layout within the rules is shorter than this. */
  lowerBound?: Twips;
  /** Exact method: the search ran to its end. */
  proven?: boolean;
  goal?: GoalResult;
  warnings: Message[];
}
