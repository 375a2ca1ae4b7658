// Word's objects last for one `Word.run`, and its end costs a round trip of its own, to release them. Here runs take
// turns, one that is likely to be followed up stays open for the next piece of work, and one table outlasts them all.
import { logError } from "./storage";

/** How long a run stays open for work that does not come, in milliseconds. It allows for planning a large table. */
const LINGER_MS = 10_000;

interface OpenRun {
  context: Word.RequestContext;
  /** Both settle when the run has ended. Only `finish` sends what is still queued. */
  finish(): Promise<void>;
  abandon(error: unknown): Promise<void>;
}

export class Runs {
  /** The table that outlasts runs. It is lost if a run fails. */
  held?: Word.Table;
  private queue: Promise<unknown> = Promise.resolve();
  /** All runs share one, since an object is good only in the context that made it. */
  private context?: Word.RequestContext;
  private open?: OpenRun;
  private timer?: ReturnType<typeof setTimeout>;
  private released: Word.Table[] = [];

  /**
   * Does one piece of work at a time, so that nothing reads a table halfway through a fit, and a second fit finds the
   * first done. `joins` tells it that the objects of the work before are still good, because that one `lingers`.
   */
  run<Result>(
    work: (context: Word.RequestContext, joins: boolean) => Promise<Result>,
    lingers = false,
  ): Promise<Result> {
    return this.inTurn(async () => {
      clearTimeout(this.timer);
      const joins = Boolean(this.open);
      const run = this.open ?? (await this.begin());
      this.open = undefined;
      try {
        // They go with the work's first sync.
        run.context.trackedObjects.remove(this.released.splice(0));
        const result = await work(run.context, joins);
        if (lingers) this.keepOpen(run);
        else await run.finish();
        return result;
      } catch (error) {
        [this.context, this.held, this.released] = [undefined, undefined, []];
        await run.abandon(error);
        throw error;
      }
    });
  }

  /** Keeps a table of the present run for later ones, in place of the last. */
  hold(table: Word.Table | undefined): void {
    if (table === this.held) return;
    if (this.held) this.released.push(this.held);
    table?.context.trackedObjects.add(table);
    this.held = table;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private keepOpen(run: OpenRun): void {
    this.open = run;
    const close = async (): Promise<void> => {
      if (this.open !== run) return;
      this.open = undefined;
      await run.finish();
    };
    this.timer = setTimeout(() => void this.inTurn(close), LINGER_MS);
  }

  private begin(): Promise<OpenRun> {
    return new Promise((opened, failed) => {
      const batch = (context: Word.RequestContext): Promise<void> =>
        new Promise((resolve, reject) => {
          this.context = context;
          opened({
            context,
            finish: () => (resolve(), ended.catch(logError)),
            abandon: (error) => (reject(error), ended.catch(() => {})),
          });
        });
      const ended = this.context ? Word.run(this.context.document, batch) : Word.run(batch);
      ended.catch(failed);
    });
  }
}
