// A plan of widths, with cleaning added.
import type { Message } from "../../messages/message";
import type { CleanKind, TableChange } from "../../table/change";
import type { TablePath } from "../../table/table";
import type { Plan, PlanOptions } from "../plan";

export interface TableOptions extends PlanOptions {
  /** What to clean away before fitting. */
  clean?: readonly CleanKind[];
}

/** `before` is the table as it was read, before any cleaning. */
export interface TablePlan extends Plan {
  /** What cleaning changes, a sentence each. Absent if it changes nothing. */
  cleaned?: Message[];
}

export interface Edit {
  path: TablePath;
  change: TableChange;
}
