// Planning a document takes long, and must show progress and be cancelled. The planner is therefore written as
// generators that yield between steps, and is run from here.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";

/** It yields the share of the whole job that it has just finished, something to wait for, or nothing for a mere pause. */
export type Task<Result> = Generator<number | Promise<void> | void, Result, void>;

export interface Control {
  /** Called with 0 first, and then once with each number up to the number of chosen tables. */
  onProgress?(done: number, total: number): void | Promise<void>;
  /** An `AbortSignal`. While there is one, the planner frees the event loop every few milliseconds. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
}

/** How long the event loop may wait while there is a signal, in milliseconds. */
const LONGEST_TURN = 15;

/** Progress is counted in `tables`. Rejects with the signal's reason, or with whatever `onProgress` throws. */
export async function runInTurns<Result>(
  task: Task<Result>,
  tables = 1,
  { onProgress, signal }: Control = {},
): Promise<Result> {
  let [share, reported, turnStarted] = [0, -1, -Infinity];
  const report = async (done: number): Promise<void> => {
    while (reported < done) {
      reported++;
      await onProgress?.(reported, tables);
    }
  };
  await report(0);
  for (;;) {
    // A signal can fire only while the event loop is free.
    if (signal && Date.now() - turnStarted >= LONGEST_TURN) {
      await new Promise((resume) => setTimeout(resume));
      turnStarted = Date.now();
    }
    if (signal?.aborted) throw signal.reason ?? new MessageError(message("cancelled/fit"));
    const step = task.next();
    if (step.done) {
      await report(tables);
      return step.value;
    }
    if (typeof step.value === "number") share += step.value;
    else if (step.value) await step.value;
    // The last table is reported only when all is done. The small term makes up for the rounding of shares.
    const done = Math.min(tables - 1, Math.floor(share * tables + 1e-6));
    if (done > reported) await report(done);
  }
}
