// The state of the pane for one document, and everything that the user can do. It knows nothing of the page.
import type { Settings } from "../../document/settings";
import { MessageError } from "../../messages/say";
import { inputKey } from "../engine/engine";
import { Cancelled } from "../engine/errors";
import { NO_CHOICES } from "./choices";
import { DocumentModel } from "./document-model";
import type { CursorEvent, Source } from "./source";
import { TableActions } from "./table-actions";
import { TableModel } from "./table-model";
import { Workspace, type Services } from "./workspace";
import type { Outcome } from "./writer";

export type Tab = "table" | "document" | "help";

/** What is on screen. Nothing is worked out for a view that is not. */
interface Screen {
  tab: Tab;
  /** Both views stand side by side. */
  wide: boolean;
  /** The pane is closed, or another file is on show. */
  hidden: boolean;
}

export class Session {
  readonly workspace: Workspace;
  readonly table: TableModel;
  readonly actions: TableActions;
  readonly document: DocumentModel;
  screen: Screen;
  onChange = (): void => {};
  #stopWatching?: () => void;
  /** The user has been in Word since the whole document was read. Word does not report edits outside tables. */
  #wasAway = true;
  /** A download needs the savings, whatever is on screen. */
  #surveysUnseen = false;
  #hasShownBest = false;

  constructor(source: Source, services: Services) {
    this.screen = { tab: source.kind === "file" ? "document" : "table", wide: false, hidden: true };
    this.workspace = new Workspace(source, services, () => this.#update());
    this.table = new TableModel(this.workspace);
    this.actions = new TableActions(this.workspace, this.table);
    this.document = new DocumentModel(this.workspace, this.table);
  }

  /** Follows the cursor, until `unwatch`. */
  watch(): void {
    this.#stopWatching ??= this.workspace.source.watch((event) => this.#follow(event));
  }

  unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  shows(view: Tab): boolean {
    const { tab, wide, hidden } = this.screen;
    return !hidden && (wide ? view !== "help" : tab === view);
  }

  /** Opening the Document view is what has Word hand over the whole document. */
  show(changes: Partial<Screen>): void {
    const { source, action, wholeIsOld, whole } = this.workspace;
    const wasOpen = this.shows("document");
    this.screen = { ...this.screen, ...changes };
    if (this.screen.hidden) this.leave();
    const opens = !wasOpen && this.shows("document") && !action;
    if (opens && source.kind === "word" && (this.#wasAway || wholeIsOld || !whole.current)) {
      this.#wasAway = false;
      this.document.refresh();
    } else this.#update();
  }

  /** The user turns from the pane to the document. */
  leave(): void {
    this.#wasAway = true;
  }

  save(changes: Partial<Settings>): void {
    this.workspace.save(changes);
    const { method } = this.workspace.settings;
    const bearsOnFits = Object.keys(changes).some((name) => name !== "unit" && name !== "introduced");
    if (bearsOnFits) this.table.reopen();
    if (bearsOnFits && (changes.colTol === undefined || method === "area")) this.document.reopen();
    this.#update();
  }

  /** The ribbon's fit. What it has to say is said under "This table". */
  fitInOneClick(): Promise<Outcome> {
    if (!this.workspace.action) this.show({ tab: "table" });
    return this.actions.fitInOneClick();
  }

  /**
   * Writes all that the headlines promise: the table on show as previewed, if that goes beyond what "Fit all" would do
   * for it, and then the ticked tables. Throws if the savings can't be worked out.
   */
  async fitAsPromised(): Promise<void> {
    const { table, document } = this;
    await table.preview.settled();
    if (table.hasOwnFitPending) {
      await this.actions.fit();
      if (table.outcome?.status === "failed") throw new MessageError(table.outcome.reason);
      if (table.outcome?.status === "cancelled") throw new Cancelled();
    }
    this.#surveysUnseen = true;
    try {
      document.retry();
      await document.ready();
      await document.fitAll();
      if (document.failure) throw new MessageError(document.failure);
      if (document.pending?.survey.edits.length) throw new Cancelled();
    } finally {
      this.#surveysUnseen = false;
    }
  }

  #follow(event: CursorEvent): void {
    const { source, whole, action } = this.workspace;
    if (source.kind === "file" && event.kind === "table") {
      const now = event.snapshot && inputKey(source.inputOf(event.snapshot));
      const edited = !whole.value || (now !== null && now !== inputKey(whole.value.input));
      if (edited) this.workspace.readWhole();
      if (edited && action?.name !== "fit-all") this.document.report = undefined;
    }
    this.workspace.save();
    this.table.follow(event);
    this.#update();
  }

  /** A file opens on its first table. If that has nothing to gain, and was not touched, the one with most is shown. */
  #showBestTable(): void {
    const { table, document, workspace } = this;
    const all = document.all.current;
    if (!all || this.#hasShownBest || workspace.source.kind !== "file") return;
    this.#hasShownBest = true;
    const savings = all.survey.tables.map(({ plan }) => (plan ? plan.before.height - plan.height : 0));
    const best = savings.indexOf(Math.max(0, ...savings));
    const isUntouched = table.snapshot?.id === all.whole.snapshots[0]?.id && table.choices === NO_CHOICES;
    if (isUntouched && savings[0] <= 0 && best > 0) void document.goTo(all.whole, all.survey.tables[best].path);
  }

  #update(): void {
    this.#showBestTable();
    this.table.sync(this.shows("table"));
    // One worker serves both, and the preview is the quicker.
    const waits = this.table.preview.working && !this.table.preview.value && !this.document.all.value;
    this.document.sync((this.shows("document") && !waits) || this.#surveysUnseen);
    this.onChange();
  }
}
