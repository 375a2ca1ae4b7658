// Writes plans to a source, and remembers each fit of the session so that it can be taken back.
import type { DocumentPlan, TablePlan } from "../../fit/document/document-plan";
import { message, type Message } from "../../messages/message";
import { snapshotAt } from "./source";
import type { Applied, Edit, Snapshot, Source, Whole, WriteOptions, WriteResult } from "./source";

/** A plan for one table. It has two edits if the table stands in a one-cell wrapper. */
export interface Fit {
  snapshot: Snapshot;
  plan: TablePlan;
  edits: Edit[];
}

export interface PastFit extends Fit {
  applied: Applied[];
  restored: boolean;
}

/** How an attempt to fit or restore one table ended. */
export type Outcome =
  | { status: "fitted"; fit: PastFit; warnings: Message[] }
  | { status: "unchanged"; plan: TablePlan }
  | { status: "restored"; snapshot: Snapshot; warnings: Message[] }
  /** `fit` waits for a yes: to be applied, or if it is past, to be restored. `alike` are all that wait with it. */
  | { status: "ask"; fit: Fit | PastFit; risks: Message[]; alike?: Fit[] }
  /** Nothing was written, and nothing went wrong. */
  | { status: "held"; reason: Message }
  | { status: "stale" }
  | { status: "cancelled" }
  | { status: "failed"; reason: Message; fit?: Fit }
  /** A write went wrong and could not be taken back. */
  | { status: "damaged"; reason: Message };

/** The tables that a plan for the whole document changes. */
export function fitsOf({ tables }: DocumentPlan, whole: Whole): Fit[] {
  return tables.flatMap((outcome) => {
    if (!outcome.plan || outcome.edits.length === 0) return [];
    const edits = outcome.edits.map(({ path, change }) => ({ snapshot: snapshotAt(whole, path)!, change }));
    return [{ snapshot: snapshotAt(whole, outcome.path)!, plan: outcome.plan, edits }];
  });
}

export class Writer {
  readonly #source: Source;
  /** Oldest first. */
  readonly #fits: PastFit[] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  /** The fits that have not been taken back, newest first. */
  get inForce(): PastFit[] {
    const holds = (fit: PastFit): boolean => this.#source.holds?.(fit.applied[0]) ?? !fit.restored;
    return this.#fits.filter(holds).reverse();
  }

  /** What "Restore" would take back from a table as it is now. */
  latest(now: Snapshot, inForce = this.inForce): PastFit | undefined {
    const before = (fit: PastFit): Snapshot | undefined =>
      [fit.snapshot, ...fit.edits.map(({ snapshot }) => snapshot)].find(({ id }) => id === now.id);
    const fits = inForce.filter(before);
    // A table that is as it was before a fit has had that fit undone in Word, with all later ones.
    const undone = fits.map((fit) => before(fit)!.fingerprint).lastIndexOf(now.fingerprint);
    return fits[undone + 1];
  }

  async apply(fits: Fit[], options?: WriteOptions): Promise<Outcome[]> {
    const results = await this.#source.apply(
      fits.flatMap(({ edits }) => edits),
      options,
    );
    return fits.map((fit) => {
      const own = results.splice(0, fit.edits.length);
      const applied = own.filter((result) => result.status === "applied");
      const past = { ...fit, applied, restored: false };
      if (applied.length > 0) this.#fits.push(past);
      return failureOf(own, fit) ?? { status: "fitted", fit: past, warnings: applied.flatMap((each) => each.warnings) };
    });
  }

  async restore(fits: PastFit[], options?: WriteOptions): Promise<Outcome[]> {
    const results = await this.#source.restore(
      fits.flatMap(({ applied }) => [...applied].reverse()),
      options,
    );
    return fits.map((fit): Outcome => {
      const own = results.splice(0, fit.applied.length);
      const failure = failureOf(own, fit);
      if (failure?.status === "stale") return { status: "failed", reason: message("pane/restore-stale") };
      if (failure) return failure.status === "failed" ? { ...failure, fit: undefined } : failure;
      fit.restored = true;
      const applied = own as Applied[];
      const { snapshot } = applied.find((each) => each.snapshot.id === fit.snapshot.id) ?? applied[0];
      return { status: "restored", snapshot, warnings: applied.flatMap(({ warnings }) => warnings) };
    });
  }
}

function failureOf(results: WriteResult[], fit: Fit): Outcome | undefined {
  const failure =
    results.find(({ status }) => status === "damaged") ?? results.find(({ status }) => status !== "applied");
  if (!failure) return undefined;
  switch (failure.status) {
    case "applied":
      return undefined;
    case "ask":
      return { status: "ask", fit, risks: failure.risks };
    case "refused":
      return { status: "failed", fit, reason: failure.reason };
    case "damaged":
      return failure;
    default:
      return { status: failure.status };
  }
}
