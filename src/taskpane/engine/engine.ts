// Parsing, measuring and searching would freeze the page, so a worker does them. This is the page's side of it.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { Cancelled } from "./errors";
import type { Arguments, Input, JobName, Reply, Result, Subject } from "./protocol";
import { startRunner, type Runner } from "./runner";

export interface Control {
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

interface Job extends Control {
  name: JobName;
  args: unknown;
  input?: Input;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  /** Set once it is cancelled: ends the worker if that does not answer. */
  grace?: ReturnType<typeof setTimeout>;
}

/** A search can't be stopped but by ending its worker, which loses all that was measured. So it gets this long. */
const GRACE_MS = 2000;

/** Enough for a table before and after its fit, the whole document, and one more. */
const SUBJECTS_KEPT = 4;

const keys = new WeakMap<Subject, number>();
let lastKey = 0;

function keyOf(subject: Subject): number {
  if (!keys.has(subject)) keys.set(subject, ++lastKey);
  return keys.get(subject)!;
}

/** Equal for equal inputs. */
export function inputKey({ subject, edits = [] }: Input): string {
  return `${keyOf(subject)}:${edits.map(({ serial }) => serial).join()}`;
}

export class Engine {
  readonly #startWorker: () => Worker;
  /** Those that the worker has not answered, cancelled or not. */
  readonly #jobs = new Map<number, Job>();
  #runner?: Promise<Runner>;
  /** The keys of the subjects that the worker has, least recently used first. */
  readonly #sent = new Set<number>();
  #lastId = 0;

  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
  }

  /** Throws a `MessageError`, or `Cancelled` as soon as the signal is given. */
  run<Name extends JobName>(
    name: Name,
    input: Input | undefined,
    args: Arguments<Name>,
    control: Control = {},
  ): Promise<Result<Name>> {
    return new Promise((resolve, reject) => {
      if (control.signal?.aborted) throw new Cancelled();
      const id = ++this.#lastId;
      this.#jobs.set(id, { ...control, name, args, input, resolve: resolve as Job["resolve"], reject });
      control.signal?.addEventListener("abort", () => this.#cancel(id));
      this.#send(id);
    });
  }

  #send(id: number): void {
    const { name, args, input } = this.#jobs.get(id)!;
    const key = input && keyOf(input.subject);
    const known = key !== undefined && this.#sent.delete(key);
    if (key !== undefined) this.#sent.add(key);
    const sent = input && { key: key!, edits: input.edits, subject: known ? undefined : input.subject };
    this.#post((runner) => runner.send({ id, name, args, input: sent }));
    if (this.#sent.size <= SUBJECTS_KEPT) return;
    const [oldest] = this.#sent;
    this.#sent.delete(oldest);
    this.#post((runner) => runner.send({ forget: oldest }));
  }

  #post(send: (runner: Runner) => void): void {
    const runner = (this.#runner ??= startRunner(this.#startWorker, {
      onReply: (reply) => this.#take(reply),
      onCrash: () => this.#fail(new MessageError(message("pane/worker-stopped"))),
    }));
    runner.then(send).catch((error) => runner === this.#runner && this.#fail(error));
  }

  #take(reply: Reply): void {
    const job = this.#jobs.get(reply.id);
    if ("progress" in reply) return job?.signal?.aborted ? undefined : job?.onProgress?.(...reply.progress);
    this.#jobs.delete(reply.id);
    clearTimeout(job?.grace);
    if ("error" in reply) job?.reject(new MessageError(reply.error));
    else job?.resolve(reply.result);
  }

  #cancel(id: number): void {
    if (!this.#jobs.has(id)) return;
    this.#jobs.get(id)!.reject(new Cancelled());
    this.#post((runner) => runner.send({ cancel: id }));
    this.#jobs.get(id)!.grace = setTimeout(() => this.#jobs.has(id) && this.#restart(), GRACE_MS);
  }

  #restart(): void {
    this.#stop();
    for (const [id, { signal }] of this.#jobs) {
      if (signal?.aborted) this.#jobs.delete(id);
      else this.#send(id);
    }
  }

  #fail(error: unknown): void {
    this.#stop();
    for (const { reject } of this.#jobs.values()) reject(error);
    this.#jobs.clear();
  }

  #stop(): void {
    this.#runner?.then((runner) => runner.stop()).catch(() => {});
    this.#runner = undefined;
    this.#sent.clear();
  }
}
