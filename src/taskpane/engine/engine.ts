import { FitError } from "../../fit/errors";
import type { Table } from "../../table/table";
import type { Job, Reply, Results } from "./protocol";
import { startRunner, type Runner } from "./runner";

export class Cancelled extends Error {}

/** Measures and solves away from the page's thread. It takes one job at a time. */
export class Engine {
  readonly #startWorker: () => Worker;
  #runner?: Promise<Runner>;
  /** The table that the runner has measured. */
  #table?: Table;
  #abort?: (reason: Cancelled) => void;

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
  }

  /** Throws a `FitError` for options that can't be met, and `Cancelled` after `cancel`. */
  async run<J extends Job>(table: Table, job: J): Promise<Results[J["name"]]> {
    const request = { table: table === this.#table ? undefined : table, job };
    this.#table = undefined;
    this.#runner ??= startRunner(this.#startWorker);
    const aborted = new Promise<never>((_, reject) => (this.#abort = reject));
    let reply: Reply;
    try {
      const runner = await Promise.race([this.#runner, aborted]);
      reply = await Promise.race([runner.send(request), aborted]);
    } catch (error) {
      this.close();
      throw error;
    } finally {
      this.#abort = undefined;
    }
    if ("error" in reply) throw reply.ofOptions ? new FitError(reply.error) : new Error(reply.error);
    this.#table = table;
    return reply.result as Results[J["name"]];
  }

  /** Ends the job in hand, if there is one. The search never yields, so this ends its worker too. */
  cancel(): void {
    this.#abort?.(new Cancelled());
  }

  /** Frees the worker. The next job starts another. */
  close(): void {
    this.#runner?.then((runner) => runner.stop()).catch(() => {});
    this.#runner = this.#table = undefined;
  }
}
