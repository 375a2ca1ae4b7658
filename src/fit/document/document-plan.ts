// What the planner of tables and documents is asked, and what it answers. All of it is plain data.
import type { Message } from "../../messages/message";
import type { TablePath } from "../../table/table";
import type { Twips } from "../../units";
import type { Advice } from "../advice/advice";
import type { Edit, TableOptions, TablePlan } from "../draft/table-plan";
import type { Control } from "../draft/task";
import type { GoalResult, PageGoal } from "../goal/goal";
import type { PlanOptions } from "../plan";

export type { Control, Edit, TableOptions, TablePlan };

export interface DocumentOptions extends TableOptions {
  /** The tables to fit; all top-level ones by default. */
  tables?: readonly TablePath[];
  /** Gives the chosen tables one set of widths. */
  match?: boolean;
  /** Options that hold for single tables, and so for their sets, in place of the general ones. */
  each?: readonly { path: TablePath; options: Pick<PlanOptions, "width" | "columns" | "equal"> }[];
  /** A page goal for the whole document. `goal` is one for each table. */
  documentGoal?: PageGoal;
  advice?: boolean;
}

/** Where a table stands. Pages count from 1, and lengths from the paper's top edge. */
export interface Place {
  firstPage: number;
  top: Twips;
  lastPage: number;
  bottom: Twips;
}

export type TableOutcome = PlannedTable | { path: TablePath; plan?: undefined; problem: Message };

export interface PlannedTable {
  path: TablePath;
  /** If the table at `path` is a one-cell wrapper: the table inside it, which all the rest is about. */
  inner?: TablePath;
  rows: number;
  /** As a reader sees them. */
  columns: number;
  plan: TablePlan;
  /** What to write for this table; empty if nothing changes. */
  edits: Edit[];
  /** The chosen tables that share its widths, itself among them. */
  set: TablePath[];
  place?: { before: Place; after: Place };
  advice?: Advice;
}

export interface Totals {
  /** How many of the chosen tables end up so. `unchanged` is of the height: their widths may be new. */
  tables: Record<"shorter" | "unchanged" | "taller" | "skipped", number>;
  /** The height of all the document's tables, and its pages if it was laid out. */
  before: { height: Twips; pages?: number };
  after: { height: Twips; pages?: number };
  /** Whether both page counts can be relied on. */
  pagesSure: boolean;
}

export interface DocumentPlan {
  /** One for each chosen table, in document order. */
  tables: TableOutcome[];
  /** All that is to be written. */
  edits: Edit[];
  totals: Totals;
  /** What came of `documentGoal`. */
  goal?: GoalResult;
  notices: Message[];
}
