import type { Message } from "../messages/message";
import type { Compaction, Lever } from "../table/change";
import type { Twips } from "../units";

export type Method = "exact" | "area";

export const DEFAULT_COL_TOL = 2;
export const DEFAULT_MIN_FONT = 8;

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

export interface PageGoal {
  pages: number;
  /** In points. */
  minFont?: number;
  /** The levers that may be used; all of them by default. */
  levers?: readonly Lever[];
}

/** A set of widths and what they come to. */
export interface LayoutSize {
  widths: Twips[];
  height: Twips;
  /** If the table starts at the top of a page. */
  pages: number;
}

/** What to do to one table. It is plain data, and when `changed` it is a `TableChange`. */
export interface Plan extends LayoutSize {
  changed: boolean;
  fixed?: boolean;
  compaction?: Compaction;
  before: LayoutSize;
  method: Method;
  /** Exact method: no layout within the rules is shorter than this. */
  lowerBound?: Twips;
  /** Exact method: the search ran to its end. */
  proven?: boolean;
  goal?: GoalResult;
  warnings: Message[];
}

export interface GoalResult {
  pages: number;
  reached: boolean;
  /** What changes besides widths, a sentence each. */
  changes: Message[];
  /** When missed: the height that spills past the goal with widths alone. */
  excess?: Twips;
  /** When missed: what would reach the goal, a sentence each. */
  remedies: Message[];
}

/** What else would shorten a table, given its planned widths. */
export interface Advice {
  /** Cheapest first. */
  cuts: CutAdvice[];
  /** Shortest height by total width, narrowest first. */
  curve: { width: Twips; height: Twips }[];
  /** The next total width that saves a line. */
  nextWidth?: { width: Twips; height: Twips };
  landscape?: { width: Twips; height: Twips };
}

export interface CutAdvice {
  row: number;
  /** Grid column, and index in the row's cells. */
  column: number;
  cell: number;
  /** The characters come off the end of this paragraph of the cell. */
  paragraph: number;
  characters: number;
  saves: Twips;
  /** Such as "Row 3, column 1: 9 characters fewer saves a line". */
  message: Message;
}
