// The Document view: what a fit would save for every table, before anything is written, and fitting those ticked.
import type { DocumentOptions } from "../../fit/document/document-plan";
import type { Remedy } from "../../fit/goal/goal";
import type { Message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { CleanKind } from "../../table/change";
import { inputKey } from "../engine/engine";
import { Cancelled } from "../engine/errors";
import { Fields, ownOptions, savedOptions, type GoalChoices } from "./choices";
import { Query } from "./query";
import { declined, emptyReport, hasTrouble, waitingIn, type Report, type Surveyed } from "./report";
import { snapshotAt, type Snapshot, type Whole } from "./source";
import type { TableModel } from "./table-model";
import type { Action, Workspace } from "./workspace";
import { fitsOf, type Fit, type PastFit } from "./writer";

interface DocumentChoices {
  /** By the id of a table. Those not named are ticked if they are at the top level. */
  ticks: Record<string, boolean>;
  /** A width's name, a length or a percentage, in place of the saved width. */
  width?: string;
  match: boolean;
  clean: CleanKind[];
  /** For the whole document. */
  limit: GoalChoices;
}

export class DocumentModel {
  choices: DocumentChoices = { ticks: {}, match: false, clean: [], limit: { on: false, pages: "" } };
  fields: Fields;
  order: "place" | "saving" = "place";
  report?: Report;
  /** What "Fit all" is writing. */
  writing?: Surveyed;
  /** Why an action ended with no report. */
  failure?: Message;
  /** Word's own count. */
  pagesInWord?: number;
  /** Every table with the general options, which gives a figure also for those that are not ticked. */
  readonly all: Query<Surveyed>;
  /** What "Fit all" would write. */
  readonly chosen: Query<Surveyed>;
  readonly #workspace: Workspace;
  readonly #table: TableModel;

  constructor(workspace: Workspace, table: TableModel) {
    this.#workspace = workspace;
    this.#table = table;
    this.fields = new Fields(workspace.settings);
    this.all = new Query(workspace);
    this.chosen = new Query(workspace);
  }

  get working(): boolean {
    return this.#queries().some(({ working }) => working);
  }

  get cancelled(): boolean {
    return this.#queries().some(({ cancelled }) => cancelled);
  }

  get error(): Message | undefined {
    return this.fields.firstError ?? this.#queries().find(({ error }) => error)?.error;
  }

  /** What "Fit all" would write now. */
  get pending(): Surveyed | undefined {
    return this.working || this.error || this.report?.planned ? undefined : this.chosen.current;
  }

  /** The ticked tables have been fitted, or can gain nothing. */
  get isDone(): boolean {
    return Boolean(this.report?.planned) || this.pending?.survey.edits.length === 0;
  }

  /** "Fit all" left a table out, made one worse, or missed the page limit. */
  get endedBadly(): boolean {
    const missed = (this.report?.planned ?? this.pending)?.survey.goal?.reached === false;
    return missed || Boolean(this.report && hasTrouble(this.report));
  }

  /** The limit as typed. Until one is, it is a page fewer than the document has. */
  get limitPages(): string {
    const pages = this.pagesInWord ?? this.all.value?.survey.totals.before.pages;
    const { limit } = this.choices;
    return limit.on || limit.pages || !pages ? limit.pages : String(Math.max(1, pages - 1));
  }

  /** A table that was fitted in a way of its own stays as the user had it, unless it is ticked again. */
  isTicked(snapshot: Snapshot, inForce = this.#workspace.writer.inForce): boolean {
    const { writer, settings } = this.#workspace;
    const { method = settings.method, shortest = settings.shortest } = this.#table.choicesOf(snapshot);
    const ownWay = (method !== settings.method || shortest !== settings.shortest) && writer.latest(snapshot, inForce);
    return this.choices.ticks[snapshot.id] ?? (snapshot.reading.path.length === 1 && !ownWay);
  }

  choose(changes: Partial<DocumentChoices>): void {
    this.choices = { ...this.choices, ...changes };
    this.reopen();
    this.#workspace.update();
  }

  /** Fitting a table changes the room of those inside it, so ticking one unticks the rest of its nest. */
  tick(ids: string[], on: boolean): void {
    const snapshots = this.all.value?.whole.snapshots ?? [];
    const nests = new Set(snapshots.filter(({ id }) => on && ids.includes(id)).map(({ reading }) => reading.path[0]));
    const others = snapshots.filter(({ reading }) => nests.has(reading.path[0])).map(({ id }) => [id, false]);
    this.choose({ ticks: { ...this.choices.ticks, ...Object.fromEntries([...others, ...ids.map((id) => [id, on])]) } });
  }

  sortBy(order: DocumentModel["order"]): void {
    this.order = order;
    this.#workspace.update();
  }

  tryRemedy({ goal = {}, width, shortest, clean = [] }: NonNullable<Remedy["retry"]>): void {
    const { choices } = this;
    this.#workspace.allow(goal);
    if (shortest) this.#workspace.save({ shortest });
    this.choose({
      width: width ?? choices.width,
      clean: [...new Set([...choices.clean, ...clean])],
      limit: { ...choices.limit, pages: String(goal.pages ?? choices.limit.pages) },
    });
  }

  /** Leaves the report of a fit, for what another would do. */
  reopen(): void {
    const wasReporting = this.report?.planned;
    this.report = this.failure = undefined;
    if (wasReporting && this.#workspace.wholeIsOld) this.#read();
  }

  /** Reads the document again. */
  refresh(): void {
    this.report = this.failure = undefined;
    this.#read();
    this.retry();
  }

  retry(): void {
    for (const query of this.#queries()) query.retry();
    this.#workspace.update();
  }

  cancel(): void {
    if (this.#workspace.action) this.#workspace.action.cancel();
    else for (const query of this.#queries()) query.cancel();
    this.#workspace.update();
  }

  async settled(): Promise<void> {
    while (this.working) for (const query of this.#queries()) await query.settled();
  }

  /** Waits for the savings, and throws if there are none to show. */
  async ready(): Promise<void> {
    await this.settled();
    if (this.error) throw new MessageError(this.error);
    if (this.cancelled) throw new Cancelled();
  }

  /** Asks the worker for whatever the present state calls for. */
  sync(visible: boolean): void {
    const { whole: reading, settings, engine, writer, action } = this.#workspace;
    const { width, match, clean, limit } = this.choices;
    const whole = reading.current;
    this.fields = new Fields(settings);
    const saved = savedOptions(settings);
    const general: DocumentOptions = { ...saved, width: this.fields.width(width) ?? saved.width, clean };
    const documentGoal = this.fields.goal(limit, this.#workspace.goalHost(whole?.snapshots ?? []));
    if (!visible || !whole || action || this.report?.planned || this.fields.firstError) {
      for (const query of [this.all, this.chosen]) query.rest();
      return;
    }
    // A table's own limits go with it. Its method and its page goal never do.
    const each = whole.snapshots
      .map((snapshot) => ({
        path: snapshot.reading.path,
        options: ownOptions(this.#table.choicesOf(snapshot), new Fields(settings)),
      }))
      .filter(({ options }) => Object.keys(options).length > 0);
    const { inForce } = writer;
    const tables = whole.snapshots.filter((each) => this.isTicked(each, inForce)).map(({ reading }) => reading.path);
    const ask = (query: Query<Surveyed>, options: DocumentOptions): void =>
      query.want(
        [inputKey(whole.input), options],
        async (control) => ({ whole, survey: await engine.run("survey", whole.input, { options }, control) }),
        true,
      );
    ask(this.all, { ...general, each });
    const all = this.all.current;
    const everyTable = String(tables) === String(all?.survey.tables.map(({ path }) => path));
    if (!all) this.chosen.rest();
    else if (everyTable && !match && !documentGoal)
      this.chosen.want([inputKey(whole.input), general, each], async () => all);
    else ask(this.chosen, { ...general, each, tables, match, documentGoal });
  }

  async fitAll(): Promise<void> {
    const planned = this.pending;
    if (!planned?.survey.edits.length) return;
    const report = { ...emptyReport(), planned, pagesBefore: this.pagesInWord };
    await this.#write(report, fitsOf(planned.survey, planned.whole));
  }

  restoreAll(): Promise<void> {
    return this.#write(emptyReport(), this.#workspace.writer.inForce);
  }

  /** Answers yes for every table that asks. */
  proceed(): Promise<void> {
    return this.#write(this.report!, waitingIn(this.report!), true);
  }

  decline(): void {
    this.report = declined(this.report!);
    this.#workspace.update();
  }

  openFittedCopy(): Promise<void> {
    const edits = waitingIn(this.report!, true).flatMap(({ edits }) => edits);
    return this.#act("fit-all", () => this.#workspace.source.openFittedCopy!(edits));
  }

  /** Selects a table, in Word too. */
  async goTo(whole: Whole, path: number[]): Promise<void> {
    try {
      await this.#workspace.source.selectCell(snapshotAt(whole, path)!, 0, 0);
    } catch (error) {
      this.failure = this.#workspace.report(error);
      this.#workspace.update();
    }
  }

  async #write(report: Report, fits: (Fit | PastFit)[], consent = false): Promise<void> {
    const { writer } = this.#workspace;
    if (this.#workspace.action) return;
    this.writing = report.planned;
    await this.#act(report.planned ? "fit-all" : "restore-all", async (action) => {
      const total = fits.flatMap(({ edits }) => edits).length;
      let done = 0;
      action.progress = [done, total];
      const onProgress = (): void => {
        action.progress = [++done, total];
        this.#workspace.update();
      };
      const options = { consent, onProgress, signal: action.signal };
      const outcomes = await (report.planned
        ? writer.apply(fits, options)
        : writer.restore(fits as PastFit[], options));
      outcomes.forEach((outcome, index) => {
        const { id, reading } = fits[index].snapshot;
        report.outcomes.set(id, outcome);
        report.paths.set(id, reading.path);
        const after = outcome.status === "fitted" ? outcome.fit.applied[0] : outcome;
        if ("snapshot" in after && after.snapshot.id === this.#table.snapshot?.id) this.#table.show(after.snapshot);
      });
      this.#workspace.documentChanged();
      this.choices = { ...this.choices, limit: { ...this.choices.limit, nextStep: false } };
      this.report = { ...report };
      this.pagesInWord = undefined;
      // A restored document is surveyed afresh, and a page limit is checked with Word.
      if (!report.planned) this.#read();
      else if (report.planned?.survey.goal) await this.#countPages();
    });
    this.writing = undefined;
  }

  #act(name: Action["name"], work: (action: Action) => Promise<void>): Promise<void> {
    this.failure = undefined;
    return this.#workspace.act(
      name,
      work,
      (outcome) => (this.failure = "reason" in outcome ? outcome.reason : undefined),
    );
  }

  #read(): void {
    this.#workspace.readWhole();
    void this.#countPages();
  }

  async #countPages(): Promise<void> {
    this.pagesInWord = (await this.#workspace.pageNumbers([]))?.pages;
    this.#workspace.update();
  }

  #queries(): Query<unknown>[] {
    return [this.#workspace.whole, this.all, this.chosen];
  }
}
