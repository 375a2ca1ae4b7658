// The table on show: what is set for it, and the preview and advice that follow from that.
import type { TableOptions } from "../../fit/document/document-plan";
import type { Method } from "../../fit/plan";
import type { Message } from "../../messages/message";
import type { TablePath } from "../../table/table";
import { sum, type Twips } from "../../units";
import { inputKey } from "../engine/engine";
import type { Arguments, Input, Planned, Preview, Result } from "../engine/protocol";
import { BorderDrag, type Dragged } from "./border-drag";
import { Fields, NO_CHOICES, tableOptions, type Choices, type ColumnChoices } from "./choices";
import { Query } from "./query";
import type { CursorEvent, Snapshot } from "./source";
import type { Workspace } from "./workspace";
import type { Outcome, PastFit } from "./writer";

export type Side = "now" | "fitted";

const CUTS_AT_FIRST = 5;

export class TableModel {
  /** Undefined while a table is being read, and null outside any. */
  snapshot?: Snapshot | null;
  readError?: Message;
  /** Of the last action on this table. It lapses when the table or an option changes. */
  outcome?: Outcome;
  side: Side = "fitted";
  adviceOpen = false;
  /** How many of the advice's cuts are listed, and marked in the preview. */
  cutsShown = CUTS_AT_FIRST;
  /** The cell that was last picked from the advice. */
  picked?: { row: number; cell: number };
  /** The pages that Word itself says the table touches. Known only while it has a page goal. */
  pagesInWord?: number;
  fields: Fields;
  options: TableOptions = {};
  /** `key` names the table and options that it was planned with. */
  readonly preview: Query<Preview & { key: string }>;
  /** The plan by each method, for their heights. */
  readonly methods: Record<Method, Query<Planned>>;
  /** The other tables that match it. */
  readonly alike: Query<TablePath[]>;
  readonly advice: Query<Result<"advise">>;

  readonly #workspace: Workspace;
  readonly #choices = new Map<string, Choices>();
  readonly #columnCounts = new Map<string, number>();
  /** Fits after which an option was changed, so that the preview has moved on from them. */
  readonly #reopened = new WeakSet<PastFit>();
  #edited = false;
  #pages: [first: number, last: number] = [0, 1];
  #key = "";
  readonly #drag = new BorderDrag(() => this.#workspace.update());

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.fields = new Fields(workspace.settings);
    this.preview = new Query(workspace);
    this.methods = { exact: new Query(workspace), area: new Query(workspace) };
    this.alike = new Query(workspace);
    this.advice = new Query(workspace);
  }

  get choices(): Choices {
    return this.snapshot ? this.choicesOf(this.snapshot) : NO_CHOICES;
  }

  choicesOf({ id }: Snapshot): Choices {
    return this.#choices.get(id) ?? NO_CHOICES;
  }

  get method(): Method {
    return this.choices.method ?? this.#workspace.settings.method;
  }

  /** The fit that "Restore" would take back. */
  get restorable(): PastFit | undefined {
    return this.snapshot ? this.#workspace.writer.latest(this.snapshot) : undefined;
  }

  /** The fit that made the table what it is, while nothing has changed since. The preview then shows that fit. */
  get settled(): PastFit | undefined {
    const [fit, now] = [this.restorable, this.snapshot];
    if (!fit || !now || fit.snapshot.id !== now.id || this.#reopened.has(fit) || this.#drag.asked) return undefined;
    const after = fit.applied.find(({ snapshot }) => snapshot.id === now.id)?.snapshot ?? now;
    return after.fingerprint === now.fingerprint ? fit : undefined;
  }

  /** The preview for the present options, whichever of its pages are drawn. */
  get current(): Preview | undefined {
    return this.preview.value?.key === this.#key ? this.preview.value : undefined;
  }

  /** The preview is of a fit that is not made yet, and that "Fit all" would not make. */
  get hasOwnFitPending(): boolean {
    const { goal, clean, method, shortest } = this.choices;
    const own = goal.on || clean.length > 0 || method !== undefined || shortest !== undefined;
    return own && !this.settled && Boolean(this.preview.value?.planned?.plan.changed);
  }

  /** Word has changed since the preview was made. It is not read again unasked, since that would disturb typing. */
  get isOld(): boolean {
    return this.#edited || (this.needsWhole && !this.#workspace.whole.working && !this.#placed() && !this.settled);
  }

  /** A page goal holds where the table stands, which takes the whole document. */
  get needsWhole(): boolean {
    return this.#workspace.source.kind === "word" && this.choices.goal.on;
  }

  /** Of the columns that a reader sees, before and after the fit on show. */
  get columnWidths(): { before: Twips[]; after: Twips[] } {
    const { outline, planned } = this.preview.value ?? {};
    const plan = this.settled?.plan ?? planned?.plan;
    const columns = outline?.columns ?? [];
    // Straightening ragged borders leaves one grid column for each of these.
    const visible = (widths: Twips[]): Twips[] =>
      widths.length === columns.length ? widths : columns.map(({ from, to }) => sum(widths, from, to));
    return plan
      ? { before: visible(plan.before.widths), after: visible(plan.widths) }
      : { before: columns.map(({ width }) => width), after: [] };
  }

  get dragging(): Dragged | undefined {
    return this.#drag.shown;
  }

  follow(event: CursorEvent): void {
    if (event.kind === "edited") {
      this.#edited = true;
      this.#workspace.documentChanged();
    } else {
      this.show(event.kind === "table" ? event.snapshot : event.kind === "failed" ? null : undefined);
      if (event.kind === "failed") this.readError = event.reason;
    }
  }

  show(snapshot: Snapshot | null | undefined): void {
    const sameTable = Boolean(snapshot) && snapshot?.id === this.snapshot?.id;
    const changed = !sameTable || snapshot?.fingerprint !== this.snapshot?.fingerprint;
    // A write that failed may itself be why the table has changed, and its news must outlast that.
    const lasts = this.outcome?.status === "damaged" || (sameTable && this.outcome?.status === "failed");
    if (changed && !lasts) this.outcome = undefined;
    if (changed) this.picked = this.pagesInWord = undefined;
    if (changed && sameTable) this.#workspace.documentChanged();
    if (!sameTable) {
      for (const query of this.#queries()) query.clear();
      [this.side, this.cutsShown, this.#pages] = ["fitted", CUTS_AT_FIRST, [0, 1]];
      this.#drag.end();
    }
    [this.snapshot, this.readError, this.#edited] = [snapshot, undefined, false];
  }

  choose(changes: Partial<Choices>): void {
    if (this.snapshot) this.remember(this.snapshot, changes);
    this.reopen();
    this.#workspace.update();
  }

  chooseForColumn(column: number, changes: ColumnChoices): void {
    const { columns } = this.choices;
    this.choose({ columns: { ...columns, [column]: { ...columns[column], ...changes } } });
  }

  /** Locks a column at the width that it is shown with, or frees it. */
  toggleLock(column: number, shown: Twips): void {
    const isPresent = !this.settled && shown === this.columnWidths.before[column];
    this.chooseForColumn(column, { lock: this.choices.columns[column]?.lock ? undefined : isPresent || shown });
  }

  /** The width that a column was last dragged or locked to, which the preview may not show yet. */
  widthAskedFor(column: number): Twips | undefined {
    const lock = this.#drag.asked?.column === column ? this.#drag.asked.width : this.choices.columns[column]?.lock;
    return typeof lock === "number" ? lock : undefined;
  }

  remember(snapshot: Snapshot, changes: Partial<Choices>): void {
    this.#choices.set(snapshot.id, { ...this.choicesOf(snapshot), ...changes });
  }

  /** An option has changed, so the preview is of what a fit would do now. */
  reopen(): void {
    if (this.restorable) this.#reopened.add(this.restorable);
    if (this.outcome?.status !== "damaged") this.outcome = undefined;
    [this.picked, this.side] = [undefined, "fitted"];
  }

  /** Sets what is only a matter of looking. */
  view(changes: Partial<Pick<TableModel, "side" | "adviceOpen" | "cutsShown" | "picked" | "outcome">>): void {
    Object.assign(this, changes);
    this.#workspace.update();
  }

  /** The pages of the preview that can be seen, from 0. */
  showPages(first: number, last: number): void {
    if (first === this.#pages[0] && last === this.#pages[1]) return;
    this.#pages = [first, last];
    this.#workspace.update();
  }

  drag(column: number, width: Twips): void {
    this.side = "fitted";
    this.#drag.move(column, width);
  }

  /** Locks the column at the width that it was dragged to. */
  async drop(keep = true): Promise<void> {
    const { asked } = this.#drag;
    await this.preview.settled();
    if (!asked || asked !== this.#drag.asked) return;
    const { met } = this.#drag;
    this.#drag.end();
    if (keep && met) this.chooseForColumn(met.column, { lock: met.width });
    else this.#workspace.update();
  }

  optionsFor(snapshot: Snapshot, choices: Choices, fields: Fields): TableOptions {
    return tableOptions(choices, this.#workspace.settings, fields, this.#workspace.goalHost([snapshot]));
  }

  /** Asks the worker for whatever the present state calls for. */
  sync(visible: boolean): void {
    const { source, engine, whole, settings } = this.#workspace;
    this.#dropLapsedLimits();
    this.fields = new Fields(settings);
    const waiting = this.needsWhole && whole.working;
    if (!visible || !this.snapshot || this.snapshot.reading.problem || waiting) {
      this.#key = "";
      for (const query of this.#queries()) query.rest();
      return;
    }
    const snapshot = this.#placed() ?? this.snapshot;
    const [input, path, drag] = [source.inputOf(snapshot), snapshot.reading.path, this.#drag.asked];
    const { choices } = this;
    const dragged = drag && { [drag.column]: { lock: drag.width } };
    this.options = this.optionsFor(snapshot, { ...choices, columns: { ...choices.columns, ...dragged } }, this.fields);
    const options = this.fields.firstError ? undefined : this.options;

    const [shown, args] = this.#afterFit() ?? [input, { path, options, show: this.side === "now" ? "now" : "planned" }];
    const key = (this.#key = JSON.stringify([inputKey(shown), args.path, args.options]));
    const [pages, { moving }] = [this.#pages, this.#drag];
    this.preview.want([key, this.side, Boolean(this.settled), pages, moving], async (control) => {
      const last = this.preview.value?.planned?.plan;
      const sketch = moving && last ? { ...drag!, from: last } : undefined;
      const result = await engine.run("preview", shown, { ...args, pages, sketch }, control);
      // A border stops where the limits can be met no further.
      if (drag && result.problem && this.preview.value) return this.preview.value;
      if (drag) this.#drag.met = drag;
      return { ...result, key };
    });

    // These wait for the preview, and have only one worker to share with it.
    const ready = options && this.current && !drag;
    for (const method of ["exact", "area"] as const) {
      if (!ready) break;
      const args = { path, options: this.optionsFor(snapshot, { ...choices, method }, new Fields(settings)) };
      this.methods[method].want([inputKey(input), args], (control) => engine.run("plan", input, args, control));
    }
    const tables = ready && source.documentOf(snapshot);
    if (tables) this.alike.want([inputKey(tables), path], (control) => engine.run("alike", tables, { path }, control));
    if (ready && this.adviceOpen) {
      const args = { path, options };
      this.advice.want([inputKey(input), args], (control) => engine.run("advise", input, args, control));
    } else this.advice.rest();
  }

  cancel(): void {
    for (const query of this.#queries()) query.cancel();
    this.#workspace.update();
  }

  retry(): void {
    for (const query of this.#queries()) query.retry();
    this.#workspace.update();
  }

  /** The two sides of a fit that has been made. Word's table, read alone, would lose its place on the page. */
  #afterFit(): [Input, Omit<Arguments<"preview">, "pages">] | undefined {
    const { source } = this.#workspace;
    const fit = this.settled;
    if (!fit) return undefined;
    const { path } = fit.snapshot.reading;
    if (this.side === "now") return [source.inputOf(fit.snapshot), { path, show: "now" }];
    return source.kind === "file"
      ? [source.inputOf(this.snapshot!), { path, show: "now" }]
      : [source.inputOf(fit.snapshot), { path, show: fit.plan }];
  }

  #placed(): Snapshot | undefined {
    const { whole, wholeIsOld } = this.#workspace;
    if (!this.needsWhole || wholeIsOld) return undefined;
    return whole.current?.snapshots.find(({ id }) => id === this.snapshot?.id);
  }

  /** Limits would land on the wrong columns of a table that has gained or lost one. */
  #dropLapsedLimits(): void {
    const count = this.preview.value?.outline.columns.length;
    if (!this.snapshot || count === undefined) return;
    if ((this.#columnCounts.get(this.snapshot.id) ?? count) !== count) this.remember(this.snapshot, { columns: {} });
    this.#columnCounts.set(this.snapshot.id, count);
  }

  #queries(): Query<unknown>[] {
    return [this.preview, this.methods.exact, this.methods.area, this.alike, this.advice];
  }
}
