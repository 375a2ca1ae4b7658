// How the last "Fit all" or "Restore all" went.
import { message } from "../../messages/message";
import type { TablePath } from "../../table/table";
import type { Survey } from "../engine/protocol";
import type { Whole } from "./source";
import { endsWorse } from "./warnings";
import type { Fit, Outcome, PastFit } from "./writer";

/** A survey, with the document that it is of. */
export interface Surveyed {
  whole: Whole;
  survey: Survey;
}

export interface Report {
  /** What was planned. A report without it is of a restore. */
  planned?: Surveyed;
  /** As Word counted them before a fit. */
  pagesBefore?: number;
  /** By the id of a table. */
  outcomes: Map<string, Outcome>;
  paths: Map<string, TablePath>;
}

export const emptyReport = (): Report => ({ outcomes: new Map(), paths: new Map() });

/** A fit left a table out, or made one worse. */
export function hasTrouble({ planned, outcomes }: Report): boolean {
  const isBad = (outcome: Outcome): boolean => outcome.status !== "fitted" || endsWorse(outcome.fit.plan);
  return Boolean(planned) && [...outcomes.values()].some(isBad);
}

/** The fits that wait for a yes, or with `failed`, also those that Word refused. */
export function waitingIn({ outcomes }: Report, failed = false): (Fit | PastFit)[] {
  return [...outcomes.values()].flatMap((outcome) =>
    outcome.status === "ask" || (failed && outcome.status === "failed") ? (outcome.fit ?? []) : [],
  );
}

/** The report once the answer is no. Those tables can still go into a fitted copy. */
export function declined(report: Report): Report {
  const outcomes = new Map(report.outcomes);
  for (const [id, outcome] of outcomes) {
    if (outcome.status === "ask")
      outcomes.set(id, { status: "failed", reason: message("pane/declined"), fit: outcome.fit });
  }
  return { ...report, outcomes };
}
