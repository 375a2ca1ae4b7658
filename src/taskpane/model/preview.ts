import type { Advice } from "../../fit/advice/advice";
import type { Plan, PlanOptions } from "../../fit/plan";
import type { Table } from "../../table/table";
import { Cancelled, type Engine } from "../engine/engine";
import type { Job, Results } from "../engine/protocol";
import { withMethod, type LayoutName } from "./choices";

export interface Wanted {
  table: Table;
  options: PlanOptions;
  colTol: number;
  selected: LayoutName;
}

type Part = LayoutName | "advice";

/** The outcome of one job. `key` is the job in words, so that a job which is wanted again need not be run again. */
interface Piece {
  table: Table;
  key: string;
  result?: Results[Job["name"]];
  error?: unknown;
}

/** A job that is no longer wanted may run this much longer, as ending it means measuring the table again. */
const GRACE_MS = 400;

/**
 * Keeps the three layouts and the advice in step with what is wanted, one job at a time. Earlier results stay on show
 * until their successors arrive, which is what lets `col_tol` move smoothly.
 */
export class Preview {
  readonly #engine: Engine;
  readonly #onChange: () => void;
  #wanted?: Wanted;
  #pieces: Partial<Record<Part, Piece>> = {};
  #running?: { part: Part; piece: Piece };
  #grace?: ReturnType<typeof setTimeout>;
  #waiting: (() => void)[] = [];
  #stopped = false;

  constructor(engine: Engine, onChange: () => void) {
    this.#engine = engine;
    this.#onChange = onChange;
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** Some layout is still to come. */
  get working(): boolean {
    return !this.#stopped && (this.#next() ?? "advice") !== "advice";
  }

  /** The latest result for a layout, which may be for earlier options. */
  layout(name: LayoutName): Results["preview"] | undefined {
    return this.#pieces[name]?.result as Results["preview"] | undefined;
  }

  get advice(): Advice | undefined {
    return this.isCurrent("advice") ? (this.#pieces.advice?.result as Advice | undefined) : undefined;
  }

  error(part: Part): unknown {
    return this.isCurrent(part) ? this.#pieces[part]?.error : undefined;
  }

  isCurrent(part: Part): boolean {
    const piece = this.#pieces[part];
    return piece !== undefined && this.#isWanted(part, piece);
  }

  want(wanted: Wanted): void {
    this.#wanted = wanted;
    this.#stopped = false;
    if (this.#running) this.#dropUnwantedJob();
    else void this.#work();
  }

  /** Forgets the table and all that was worked out for it. */
  clear(): void {
    this.#wanted = undefined;
    this.#pieces = {};
    this.#stopped = false;
    this.#dropUnwantedJob();
    this.#notify();
  }

  stop(): void {
    this.#stopped = true;
    this.#engine.cancel();
    this.#notify();
  }

  /** The plan of the selected layout, once it is up to date. */
  async plan(): Promise<Plan> {
    for (;;) {
      const selected = this.#wanted?.selected;
      if (!selected || selected === "present" || this.#stopped) throw new Cancelled();
      if (this.error(selected)) throw this.error(selected);
      if (this.isCurrent(selected)) return this.layout(selected)!.plan!;
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }

  #job(part: Part): Job | undefined {
    if (!this.#wanted) return undefined;
    const { options, colTol, selected } = this.#wanted;
    if (part === "present") return { name: "preview" };
    if (part !== "advice") return { name: "preview", options: withMethod(options, part, colTol) };

    const method = selected === "present" ? "exact" : selected;
    const plan = this.isCurrent(method) ? this.layout(method)?.plan : undefined;
    if (!plan) return undefined;
    const shown = selected === "present" ? { ...plan, ...plan.before, changed: false, compaction: undefined } : plan;
    return { name: "advise", plan: shown, options: withMethod(options, method, colTol) };
  }

  #isWanted(part: Part, { table, key }: Piece): boolean {
    return table === this.#wanted?.table && key === JSON.stringify(this.#job(part));
  }

  #next(): Part | undefined {
    if (!this.#wanted) return undefined;
    const order: Part[] = ["present", this.#wanted.selected, "exact", "area", "advice"];
    return order.find((part) => this.#job(part) && !this.isCurrent(part));
  }

  #dropUnwantedJob(): void {
    const running = this.#running;
    if (!running) return;
    this.#grace ??= setTimeout(() => {
      this.#grace = undefined;
      if (!this.#isWanted(running.part, running.piece)) this.#engine.cancel();
    }, GRACE_MS);
  }

  async #work(): Promise<void> {
    for (let part; !this.#stopped && (part = this.#next());) {
      const job = this.#job(part)!;
      const piece: Piece = { table: this.#wanted!.table, key: JSON.stringify(job) };
      const pieces = this.#pieces;
      this.#running = { part, piece };
      try {
        pieces[part] = { ...piece, result: await this.#engine.run(piece.table, job) };
      } catch (error) {
        if (!(error instanceof Cancelled)) pieces[part] = { ...piece, error };
      }
      clearTimeout(this.#grace);
      this.#grace = undefined;
      this.#notify();
    }
    this.#running = undefined;
  }

  #notify(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.#onChange();
  }
}
