import type { Snapshot } from "../../document/table-document";
import type { ActionResult } from "./writer";

export interface BatchEntry {
  snapshot: Snapshot;
  /** Absent until the table has had its turn. */
  outcome?: ActionResult;
}

/** One run of "Fit all tables". */
export class Batch {
  /** Absent while the document is being read. */
  entries?: BatchEntry[];
  running = true;
  cancelled = false;

  get done(): number {
    return this.entries?.filter(({ outcome }) => outcome).length ?? 0;
  }

  /** `fit` gives no outcome for a table that was cancelled before it was written. Tables already fitted stay so. */
  async run(
    tables: Promise<Snapshot[]>,
    fit: (snapshot: Snapshot) => Promise<ActionResult | undefined>,
    onProgress: () => void,
  ): Promise<void> {
    try {
      this.entries = (await tables).map((snapshot) => ({ snapshot }));
      for (const entry of this.entries) {
        if (this.cancelled) break;
        onProgress();
        entry.outcome = await fit(entry.snapshot);
      }
    } finally {
      this.running = false;
    }
  }
}
