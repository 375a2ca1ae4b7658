// Fitting and restoring the table on show, from the pane or the ribbon.
import type { TablePlan } from "../../fit/document/document-plan";
import type { Remedy } from "../../fit/goal/goal";
import { distinct, message, type Message } from "../../messages/message";
import type { Planned } from "../engine/protocol";
import { Fields, NO_CHOICES, ownOptions, savedOptions, type Choices, type GoalChoices } from "./choices";
import { snapshotAt, type Snapshot, type Whole, type WriteOptions } from "./source";
import type { TableModel } from "./table-model";
import type { Action, Workspace } from "./workspace";
import { fitsOf, type Fit, type Outcome, type PastFit } from "./writer";

/** Someone who keeps typing in the table could otherwise hold a fit off for ever. */
const ATTEMPTS = 3;

/** A fit that is asked for this soon after another is the second half of a double click. */
const DOUBLE_CLICK_MS = 1000;

const held = (reason: Message): Outcome => ({ status: "held", reason });

/** What a plan changes besides widths. */
const extras = (plan?: TablePlan): string => JSON.stringify([plan?.compaction, plan?.move, plan?.cleaned]);

export class TableActions {
  readonly #workspace: Workspace;
  readonly #table: TableModel;
  /** For a fit that was made together with the tables like it: all of those fits. */
  readonly #together = new WeakMap<PastFit, PastFit[]>();
  #lastEnd = -Infinity;

  constructor(workspace: Workspace, table: TableModel) {
    this.#workspace = workspace;
    this.#table = table;
  }

  /** Fits the table that is previewed. Anything beyond widths is applied only if the preview had listed it. */
  fit(): Promise<void> {
    const { snapshot: previewed, choices, needsWhole, preview } = this.#table;
    if (!previewed || !preview.value) return Promise.resolve();
    const listed = preview.value.planned?.plan;
    return this.#act("fit", async (action) => {
      const snapshot = needsWhole ? await this.#inWhole(previewed) : await this.#workspace.source.selected();
      this.#table.show(snapshot);
      if (snapshot?.id !== previewed.id) return held(message(snapshot ? "pane/moved" : "pane/no-table"));
      return this.#fit(snapshot, choices, action, listed);
    });
  }

  /** The ribbon's fit, with the table's limits but never a page goal or cleaning. */
  async fitInOneClick(): Promise<Outcome> {
    if (this.#workspace.action) return held(message("pane/busy"));
    const last = this.#table.outcome;
    if (last?.status === "fitted" && performance.now() - this.#lastEnd < DOUBLE_CLICK_MS) return last;
    await this.#act("fit", async (action) => {
      this.#workspace.save();
      const snapshot = await this.#workspace.source.selected();
      this.#table.show(snapshot);
      if (!snapshot) return held(message("pane/no-table"));
      return this.#fit(snapshot, { ...this.#table.choices, goal: NO_CHOICES.goal, clean: [] }, action);
    });
    return this.#table.outcome ?? { status: "cancelled" };
  }

  /** Gives this table, and those that match it, the one set of widths that suits them all. */
  fitAlike(): Promise<void> {
    const { snapshot: shown, choices, method } = this.#table;
    const { engine, settings } = this.#workspace;
    return this.#act("fit", async ({ signal }) => {
      const whole = await this.#readWhole();
      const path = whole.snapshots.find(({ id }) => id === shown?.id)?.reading.path;
      if (!path) return { status: "failed", reason: message("pane/gone") };
      const like = await engine.run("alike", whole.input, { path }, { signal });
      const each = [{ path, options: ownOptions(choices, new Fields(settings)) }];
      const options = { ...savedOptions(settings, method), tables: [path, ...like], match: true, each };
      const fits = fitsOf(await engine.run("survey", whole.input, { options }, { signal }), whole);
      return this.#applyAlike(fits, { signal });
    });
  }

  restore(): Promise<void> {
    const fit = this.#table.restorable;
    if (!fit) return Promise.resolve();
    const { inForce } = this.#workspace.writer;
    const others = this.#together.get(fit)?.filter((other) => other !== fit && inForce.includes(other)) ?? [];
    return this.#act("restore", async ({ signal }) => {
      const outcomes = await this.#workspace.writer.restore([fit, ...others], { signal });
      return outcomes.find(({ status }) => status !== "restored") ?? outcomes[0];
    });
  }

  /** Answers yes to an outcome that asks. */
  proceed({ fit, alike }: Outcome & { status: "ask" }): Promise<void> {
    const { writer } = this.#workspace;
    return this.#act("applied" in fit ? "restore" : "fit", async ({ signal }) => {
      const options = { consent: true, signal };
      if (alike) return this.#applyAlike(alike, options);
      const [outcome] = await ("applied" in fit ? writer.restore([fit], options) : writer.apply([fit], options));
      if (outcome.status !== "stale") return outcome;
      this.#table.show(await this.#workspace.source.reread(fit.snapshot));
      return held(message("pane/changed"));
    });
  }

  openFittedCopy({ edits }: Fit): Promise<void> {
    return this.#act("fit", async () => {
      await this.#workspace.source.openFittedCopy!(edits);
      return held(message("pane/copy-opened"));
    });
  }

  /** Reads the table again, for a preview that is old. */
  async refresh(): Promise<void> {
    const { source, whole } = this.#workspace;
    try {
      this.#table.show(await source.selected());
      if (this.#table.needsWhole) this.#workspace.readWhole();
    } catch (error) {
      this.#table.follow({ kind: "failed", reason: this.#workspace.report(error) });
    }
    this.#workspace.update();
    await whole.settled();
    await this.#countPages();
  }

  async setGoal(changes: Partial<GoalChoices>): Promise<void> {
    const { whole, wholeIsOld, source } = this.#workspace;
    const { goal } = this.#table.choices;
    const mustRead = source.kind === "word" && changes.on && (!goal.on || wholeIsOld || !whole.current);
    if (mustRead) this.#workspace.readWhole();
    this.#table.choose({ goal: { ...goal, nextStep: false, ...changes } });
    if (mustRead) await this.#countPages();
  }

  /** Changes the options as a missed goal's remedy says. */
  tryRemedy({ goal = {}, width, shortest, clean }: NonNullable<Remedy["retry"]>): void {
    const { choices } = this.#table;
    this.#workspace.allow(goal);
    this.#table.choose({
      shortest: shortest ?? choices.shortest,
      width: width ?? choices.width,
      clean: [...new Set([...choices.clean, ...(clean ?? [])])],
      goal: { ...choices.goal, pages: String(goal.pages ?? choices.goal.pages) },
    });
  }

  async selectCell(row: number, cell: number): Promise<void> {
    this.#table.view({ picked: { row, cell } });
    try {
      await this.#workspace.source.selectCell(this.#table.snapshot!, row, cell);
    } catch (error) {
      this.#table.view({ outcome: { status: "failed", reason: this.#workspace.report(error) } });
    }
  }

  /** The outcome is that of the table on show. If any of them asks, one yes answers for all that do. */
  async #applyAlike(fits: Fit[], options: WriteOptions): Promise<Outcome> {
    const outcomes = await this.#workspace.writer.apply(fits, options);
    this.#workspace.documentChanged();
    const asking = outcomes.filter((outcome) => outcome.status === "ask");
    const made = outcomes.flatMap((outcome) => (outcome.status === "fitted" ? [outcome.fit] : []));
    for (const fit of made) this.#together.set(fit, made);
    if (asking.length > 0) {
      const risks = distinct(asking.flatMap(({ risks }) => risks));
      return { ...asking[0], risks, alike: asking.map(({ fit }) => fit) };
    }
    const own = outcomes[fits.findIndex(({ snapshot }) => snapshot.id === this.#table.snapshot?.id)];
    const count = message("pane/alike-fitted", { fitted: made.length, count: fits.length });
    const damaged = outcomes.find(({ status }) => status === "damaged");
    if (damaged) return damaged;
    if (own?.status === "fitted") return { ...own, warnings: [count, ...own.warnings] };
    return own?.status === "failed" ? own : held(count);
  }

  /** A table that changes before the write is read and planned again. */
  async #fit(first: Snapshot, choices: Choices, { signal }: Action, listed?: TablePlan): Promise<Outcome> {
    const { source, engine, writer, settings } = this.#workspace;
    let snapshot: Snapshot | null = first;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (!snapshot) return { status: "failed", reason: message("pane/gone") };
      const { path, problem } = snapshot.reading;
      if (problem) return { status: "failed", reason: problem };
      const fields = new Fields(settings);
      const options = this.#table.optionsFor(snapshot, choices, fields);
      if (fields.firstError) return held(message("pane/correct-first", { error: fields.firstError }));
      const planned = await engine.run("plan", source.inputOf(snapshot), { path, options }, { signal });
      const { plan } = planned;
      if (!plan.changed) return { status: "unchanged", plan };
      if (![extras(), extras(listed)].includes(extras(plan))) return held(message("pane/check-changes"));
      const [outcome] = await writer.apply([await this.#withSnapshots(snapshot, planned)], { signal });
      if (outcome.status !== "stale") return outcome;
      snapshot = await (choices.goal.on ? this.#inWhole(snapshot) : source.reread(snapshot));
    }
    return { status: "failed", reason: message("pane/kept-changing") };
  }

  async #withSnapshots(snapshot: Snapshot, { plan, edits }: Planned): Promise<Fit> {
    // The edit for a one-cell wrapper is to the table inside it.
    const whole = edits.some(({ path }) => path.length > snapshot.reading.path.length) && (await this.#readWhole());
    const snapshots = edits.map(({ path }) => (whole ? snapshotAt(whole, path)! : snapshot));
    return { snapshot, plan, edits: edits.map(({ change }, index) => ({ snapshot: snapshots[index], change })) };
  }

  async #inWhole({ id }: Snapshot): Promise<Snapshot | null> {
    return (await this.#readWhole()).snapshots.find((snapshot) => snapshot.id === id) ?? null;
  }

  #readWhole(): Promise<Whole> {
    this.#workspace.readWhole();
    return this.#workspace.whole.answer();
  }

  /** Asks Word how many pages a table with a goal really touches. */
  async #countPages(): Promise<void> {
    const { snapshot, needsWhole } = this.#table;
    if (!snapshot || !needsWhole) return;
    const span = (await this.#workspace.pageNumbers([snapshot]))?.tables[0];
    if (snapshot.id === this.#table.snapshot?.id) this.#table.pagesInWord = span && span.lastPage - span.firstPage + 1;
    this.#workspace.update();
  }

  #act(name: Action["name"], work: (action: Action) => Promise<Outcome>): Promise<void> {
    const table = this.#table;
    const run = async (action: Action): Promise<void> => {
      const outcome = await work(action);
      if (outcome.status === "fitted") {
        const { snapshot, applied, plan } = outcome.fit;
        table.remember(snapshot, { clean: [], goal: { ...table.choicesOf(snapshot).goal, nextStep: false } });
        this.#showAfter(applied.map((each) => each.snapshot));
        if (plan.goal) await this.#countPages();
      } else if (outcome.status === "restored") this.#showAfter([outcome.snapshot]);
      table.outcome = outcome;
      this.#lastEnd = performance.now();
    };
    return this.#workspace.act(name, run, (outcome) => (table.outcome = outcome));
  }

  #showAfter(written: Snapshot[]): void {
    const own = written.find(({ id }) => id === this.#table.snapshot?.id);
    if (own) this.#table.show(own);
    this.#table.side = "fitted";
    this.#workspace.documentChanged();
  }
}
