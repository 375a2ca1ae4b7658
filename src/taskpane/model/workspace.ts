// What the two views of one document share: its source, the worker, the settings, and the one write that may be running.
import type { Settings, StoredSettings } from "../../document/settings";
import type { PageGoal } from "../../fit/goal/goal";
import type { Message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { LEVERS } from "../../table/change";
import type { PageNumbers } from "../../word/table-document";
import type { Engine } from "../engine/engine";
import { Cancelled, explain } from "../engine/errors";
import type { GoalHost } from "./choices";
import { Query, type Host } from "./query";
import type { Snapshot, Source, Whole } from "./source";
import { Writer, type Outcome } from "./writer";

export interface Services {
  settings: StoredSettings;
  engine: Engine;
  logError(error: unknown): void;
}

export interface Action {
  name: "fit" | "restore" | "fit-all" | "restore-all" | "check";
  signal: AbortSignal;
  cancel(): void;
  progress?: [done: number, total: number];
}

export class Workspace implements Host {
  readonly engine: Engine;
  readonly writer: Writer;
  /** The whole document. In Word it is read only when the user asks for something that needs it. */
  readonly whole: Query<Whole> = new Query(this);
  /** The document has changed since `whole` was read. */
  wholeIsOld = false;
  settings: Settings;
  /** Actions write, so they run one at a time. */
  action?: Action;
  readonly #services: Services;
  readonly #onUpdate: () => void;
  #reads = 0;

  constructor(
    readonly source: Source,
    services: Services,
    onUpdate: () => void,
  ) {
    this.#services = services;
    this.#onUpdate = onUpdate;
    this.engine = services.engine;
    this.writer = new Writer(source);
    this.settings = services.settings.read();
  }

  update(): void {
    this.#onUpdate();
  }

  report(error: unknown): Message {
    if (!(error instanceof MessageError)) this.#services.logError(error);
    return explain(error);
  }

  /** Also takes up what another window has saved. */
  save(changes?: Partial<Settings>): void {
    if (changes) this.#services.settings.update(changes);
    this.settings = this.#services.settings.read();
  }

  /** Saves what a remedy for a missed page goal needs. */
  allow({ levers = [], minFont }: Partial<PageGoal>): void {
    const allowed = LEVERS.filter((lever) => levers.includes(lever) || this.settings.levers.includes(lever));
    this.save({ ...(levers.length > 0 && { levers: allowed }), ...(minFont && { minFont }) });
  }

  readWhole(): void {
    this.wholeIsOld = false;
    this.whole.want(++this.#reads, () => this.source.whole());
  }

  documentChanged(): void {
    if (this.source.kind === "file") this.readWhole();
    else this.wholeIsOld = true;
  }

  /** Word's API has no "keep with next", so there a table is moved by a page break. */
  goalHost(snapshots: Snapshot[]): GoalHost {
    return {
      unavailable: Object.assign({}, ...snapshots.map(({ unavailable }) => unavailable)),
      moveBy: this.source.kind === "word" ? "break" : "keep",
    };
  }

  /** Word's own page numbers, where it gives any. They only add to a prediction, so a failure is just logged. */
  async pageNumbers(snapshots: Snapshot[]): Promise<PageNumbers | undefined> {
    return this.source.pageNumbers?.(snapshots).catch((error) => void this.report(error));
  }

  /** Runs `work`, unless another action is running. What it throws becomes its outcome. */
  async act(
    name: Action["name"],
    work: (action: Action) => Promise<void>,
    fail: (outcome: Outcome) => void,
  ): Promise<void> {
    if (this.action) return;
    const controller = new AbortController();
    this.action = { name, signal: controller.signal, cancel: () => controller.abort(new Cancelled()) };
    this.update();
    try {
      await work(this.action);
    } catch (error) {
      fail(error instanceof Cancelled ? { status: "cancelled" } : { status: "failed", reason: this.report(error) });
    }
    this.action = undefined;
    this.update();
  }
}
