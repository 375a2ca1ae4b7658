import type { Advice } from "../../fit/advice/advice";
import type { Plan, PlanOptions } from "../../fit/plan";
import type { Table } from "../../table/table";
import type { Drawing } from "./drawing";

export type Job =
  | { name: "plan"; options: PlanOptions }
  /** Without options, the table as it stands. */
  | { name: "preview"; options?: PlanOptions }
  | { name: "advise"; plan: Plan; options: PlanOptions };

export interface Results {
  plan: Plan;
  preview: { plan?: Plan; drawing: Drawing };
  advise: Advice;
}

export interface Request {
  /** Absent when it is the table of the request before. */
  table?: Table;
  job: Job;
}

/** `ofOptions` marks an error that the user can mend by changing an option. */
export type Reply = { result: Results[Job["name"]] } | { error: string; ofOptions: boolean };
