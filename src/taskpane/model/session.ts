import type { Settings, StoredSettings } from "../../document/settings";
import type { Snapshot, TableDocument } from "../../document/table-document";
import type { Method } from "../../fit/plan";
import { Cancelled, Engine } from "../engine/engine";
import { Batch, type BatchEntry } from "./batch";
import { withMethod, type Choices } from "./choices";
import { explain, isExpected } from "./failure";
import type { PastFit } from "./history";
import { Preview } from "./preview";
import { Selection } from "./selection";
import { Writer, type ActionResult, type Planner } from "./writer";

export interface Services {
  settings: StoredSettings;
  startWorker(): Worker;
  logError(error: unknown): void;
}

const NO_TABLE = "Click inside a table first, then choose Fit table.";

/** A fit that is asked for this soon after another is the second half of a double click. */
const DOUBLE_CLICK_MS = 1000;

/** What remains of an outcome when the table on show changes. A failed write can itself be the cause of that change. */
function outlasting(outcome: ActionResult | undefined, sameTable: boolean): ActionResult | undefined {
  if (outcome?.status === "damaged") return outcome;
  return outcome?.status === "failed" && sameTable ? { status: "failed", reason: outcome.reason } : undefined;
}

/** The state of the pane for one document, and everything the user can do. It knows nothing of the page. */
export class Session {
  readonly selection: Selection;
  readonly preview: Preview;
  /** Of the last action on the table on show. It lapses when the table or an option changes. */
  outcome?: ActionResult;
  /** Why the selection could not be read. */
  readError?: string;
  batch?: Batch;
  /** The cell that the user last picked from the advice. */
  picked?: { row: number; cell: number };
  /** Actions write, so they run one at a time, and one that is asked for meanwhile is dropped. */
  action?: { name: "fit" | "restore" | "all"; done: Promise<void> };
  onChange = (): void => {};

  readonly #document: TableDocument;
  readonly #services: Services;
  readonly #writer: Writer;
  readonly #previewEngine: Engine;
  /** For fits without a preview, which the preview's comings and goings must not cancel. */
  readonly #engine: Engine;
  #reads = 0;
  #missedRead = false;
  #lastActionEnd = -Infinity;

  constructor(document: TableDocument, services: Services) {
    this.#document = document;
    this.#services = services;
    this.#writer = new Writer(document);
    this.#engine = new Engine(services.startWorker);
    this.#previewEngine = new Engine(services.startWorker);
    this.preview = new Preview(this.#previewEngine, () => this.onChange());
    this.selection = new Selection(services.settings, this.preview);
  }

  /** The fit that "Restore" would take back. */
  get restorable(): PastFit | undefined {
    const { snapshot } = this.selection;
    return snapshot ? this.#writer.history.latest(snapshot) : undefined;
  }

  canRestore(fit: PastFit): boolean {
    return this.#writer.history.has(fit);
  }

  /** Shows the table at the selection. `moved` says that only the cursor has moved, which is cheaper to follow. */
  async follow(moved = false): Promise<void> {
    this.#missedRead = Boolean(this.action);
    if (this.action) return;
    const read = ++this.#reads;
    try {
      const snapshot = await this.#document.selected(moved);
      if (read !== this.#reads || (this.selection.shows(snapshot) && !this.readError && this.preview.stopped)) return;
      this.#show(snapshot);
    } catch (error) {
      if (read !== this.#reads) return;
      this.#show(null);
      this.readError = this.#report(error);
    }
    this.onChange();
  }

  /** Changes options: `edit` those of the table on show, and `save` those that are remembered. */
  change({ edit, save }: { edit?(choices: Choices): void; save?: Partial<Settings> }): void {
    edit?.(this.selection.choices);
    if (save) this.selection.save(save);
    this.selection.update();
    this.outcome = this.picked = undefined;
    this.onChange();
  }

  dismiss(): void {
    this.outcome = undefined;
    this.onChange();
  }

  /** Applies the selected layout. Anything beyond widths is applied only if the preview had already listed it. */
  fit(): Promise<void> {
    const { selection, preview } = this;
    const listed = preview.isCurrent(selection.layout) ? preview.layout(selection.layout)?.plan : undefined;
    return this.#fitSelected(async (snapshot) => {
      this.#show(snapshot);
      if (selection.layout === "present") return "These are the present widths. Choose Area or Exact to change them.";
      const [error] = selection.parsed.errors.values();
      if (error) return `Correct the options first. ${error}`;
      const plan = await preview.plan();
      const unseen = plan.compaction && JSON.stringify(plan.compaction) !== JSON.stringify(listed?.compaction);
      return unseen ? "This takes more than new widths. Check the changes listed, then choose Fit table again." : plan;
    });
  }

  /** The ribbon's fit. A second click while it runs shares its outcome. */
  async fitInOneClick(): Promise<ActionResult> {
    if (this.action && this.action.name !== "fit") return { status: "held", reason: "Fit Table is still at work." };
    await this.#fitSelected((snapshot, table) => this.#oneClickPlanner(this.selection.method)(snapshot, table));
    return this.outcome ?? { status: "held", reason: "The fit was cancelled." };
  }

  fitAll(): Promise<void> {
    return this.#act("all", async () => {
      this.selection.update();
      const planner = this.#oneClickPlanner(this.selection.method);
      const batch = (this.batch = new Batch());
      const fit = (snapshot: Snapshot): Promise<ActionResult | undefined> =>
        this.#attempt(() => this.#writer.fit(snapshot, planner));
      this.#missedRead = true;
      this.outcome = await this.#attempt(async () => {
        await batch.run(this.#document.all(), fit, () => this.onChange());
        return undefined;
      });
      if (!batch.entries) this.batch = undefined;
    });
  }

  /** For the table on show, or for one entry of the batch. */
  restore(fit: PastFit, entry?: BatchEntry): Promise<void> {
    return this.#write("restore", () => this.#writer.restore(fit), entry);
  }

  /** Takes back what "Fit all tables" did, last table first. */
  restoreAll(): Promise<void> {
    return this.#act("restore", async () => {
      this.#missedRead = true;
      for (const entry of [...(this.batch?.entries ?? [])].reverse()) {
        const { outcome } = entry;
        if (outcome?.status !== "fitted" || !this.canRestore(outcome.fit)) continue;
        entry.outcome = await this.#attempt(() => this.#writer.restore(outcome.fit));
        this.onChange();
      }
    });
  }

  /** Answers yes to an outcome that asks. */
  proceed({ plan, proceed }: ActionResult & { status: "ask" }, entry?: BatchEntry): Promise<void> {
    return this.#write(plan ? "fit" : "restore", proceed, entry);
  }

  /** Stops the search in hand. A write that has begun is finished. */
  cancel(): void {
    if (this.batch?.running) this.batch.cancelled = true;
    else this.preview.stop();
    this.#engine.cancel();
    this.onChange();
  }

  async selectCell(snapshot: Snapshot, row: number, cell: number): Promise<void> {
    if (snapshot === this.selection.snapshot) this.picked = { row, cell };
    this.onChange();
    try {
      await this.#document.selectCell(snapshot, row, cell);
      await this.follow();
    } catch (error) {
      this.outcome = { status: "failed", reason: this.#report(error) };
      this.onChange();
    }
  }

  close(): void {
    this.onChange = () => {};
    this.cancel();
    this.preview.stop();
    this.#previewEngine.close();
    this.#engine.close();
  }

  #show(snapshot: Snapshot | null): void {
    if (!this.selection.shows(snapshot)) {
      this.picked = undefined;
      this.outcome = outlasting(this.outcome, this.selection.isOn(snapshot));
    }
    this.readError = undefined;
    this.selection.show(snapshot);
  }

  #oneClickPlanner(method: Method): Planner {
    return async (snapshot, table) => {
      const { options, errors } = this.selection.oneClickOptions(snapshot);
      const [error] = errors.values();
      if (error) return `Correct this table's options first. ${error}`;
      return this.#engine.run(table, {
        name: "plan",
        options: withMethod(options, method, this.selection.settings.colTol),
      });
    };
  }

  #fitSelected(planner: Planner): Promise<void> {
    const soonAfter = performance.now() - this.#lastActionEnd < DOUBLE_CLICK_MS;
    return this.#write("fit", async () => {
      const snapshot = await this.#document.selected();
      this.#show(snapshot);
      if (!snapshot) return { status: "held", reason: NO_TABLE };
      if (soonAfter && this.outcome?.status === "fitted") return this.outcome;
      return this.#writer.fit(snapshot, planner);
    });
  }

  #write(name: "fit" | "restore", write: () => Promise<ActionResult>, entry?: BatchEntry): Promise<void> {
    return this.#act(name, async () => {
      const outcome = await this.#attempt(async () => {
        const outcome = await write();
        if (!entry && "after" in outcome) this.#show(outcome.after);
        return outcome;
      });
      if (entry) entry.outcome = outcome ?? entry.outcome;
      else this.outcome = outcome;
      this.#missedRead ||= Boolean(entry);
    });
  }

  #act(name: "fit" | "restore" | "all", work: () => Promise<void>): Promise<void> {
    if (this.action) return this.action.done;
    // A read that is under way would come back with the table as it was before this action.
    this.#reads++;
    const done = work().finally(() => {
      this.action = undefined;
      this.#lastActionEnd = performance.now();
      this.onChange();
      if (this.#missedRead) void this.follow();
    });
    this.action = { name, done };
    this.onChange();
    return done;
  }

  /** An error becomes an outcome, and cancelled work has none. */
  async #attempt(work: () => Promise<ActionResult | undefined>): Promise<ActionResult | undefined> {
    try {
      return await work();
    } catch (error) {
      return error instanceof Cancelled ? undefined : { status: "failed", reason: this.#report(error) };
    }
  }

  #report(error: unknown): string {
    if (!isExpected(error)) this.#services.logError(error);
    return explain(error);
  }
}
