import type { Snapshot, TableDocument } from "../../document/table-document";
import type { Plan } from "../../fit/plan";
import type { Message } from "../../messages/message";
import { say } from "../../messages/say";
import type { Table } from "../../table/table";
import { History, type PastFit } from "./history";

/** How an attempt to fit or restore one table ended. */
export type ActionResult =
  | { status: "fitted"; plan: Plan; warnings: Message[]; fit: PastFit; after: Snapshot }
  | { status: "unchanged"; plan: Plan; warnings: Message[] }
  | { status: "restored"; warnings: Message[]; after: Snapshot }
  /** Nothing was written yet. Without a plan, it is a restore that waits. */
  | { status: "ask"; plan?: Plan; risks: string[]; proceed(): Promise<ActionResult> }
  /** Nothing was written, and nothing went wrong. */
  | { status: "held"; reason: string }
  | { status: "failed"; plan?: Plan; reason: string }
  /** A write went wrong and could not be taken back. */
  | { status: "damaged"; reason: string };

/** Gives the plan for a table, or the reason to write nothing yet. */
export type Planner = (snapshot: Snapshot, table: Table) => Promise<Plan | string>;

/** Someone who keeps typing in the table could otherwise hold a fit off for ever. */
const ATTEMPTS = 3;

/** Writes plans to a document, and remembers how to take them back. */
export class Writer {
  readonly history = new History();
  readonly #document: TableDocument;

  constructor(document: TableDocument) {
    this.#document = document;
  }

  /** A table that changes before the write is read and planned again. */
  async fit(snapshot: Snapshot, planner: Planner, attempts = ATTEMPTS): Promise<ActionResult> {
    const { reading } = snapshot;
    if (!reading.table) return { status: "failed", reason: say(reading.problem) };
    const plan = await planner(snapshot, reading.table);
    if (typeof plan === "string") return { status: "held", reason: plan };
    const warnings = [...plan.warnings, ...snapshot.warnings];
    if (!plan.changed) return { status: "unchanged", plan, warnings };

    const write = async (consent: boolean): Promise<ActionResult> => {
      const result = await this.#document.apply(snapshot, plan, consent);
      if (result.status === "ask")
        return { status: "ask", plan, risks: result.risks.map((risk) => say(risk)), proceed: () => write(true) };
      if (result.status === "applied") {
        const fit = this.history.add(snapshot, plan, result.restore);
        const after = result.snapshot;
        return { status: "fitted", plan, warnings: [...warnings, ...after.warnings], fit, after };
      }
      if (result.status === "damaged") return { ...result, reason: say(result.reason) };
      if (result.status === "refused") return { status: "failed", plan, reason: say(result.reason) };
      const fresh = await this.#document.reread(snapshot);
      if (!fresh) return { status: "failed", reason: "The table is no longer there, so nothing was changed." };
      if (attempts > 1) return this.fit(fresh, planner, attempts - 1);
      return { status: "failed", reason: "The table kept changing, so it was left alone. Try again when it is still." };
    };
    return write(false);
  }

  async restore(fit: PastFit, consent = false): Promise<ActionResult> {
    const result = await fit.restore(consent);
    switch (result.status) {
      case "applied":
        this.history.remove(fit);
        return { status: "restored", warnings: result.snapshot.warnings, after: result.snapshot };
      case "ask":
        return { status: "ask", risks: result.risks.map((risk) => say(risk)), proceed: () => this.restore(fit, true) };
      case "stale":
        return {
          status: "failed",
          reason: "The table has gone, or has changed too much for its widths to be restored.",
        };
      case "refused":
        return { status: "failed", reason: say(result.reason) };
      case "damaged":
        return { ...result, reason: say(result.reason) };
    }
  }
}
