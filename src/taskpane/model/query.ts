// A control can change faster than the worker answers. A query runs one job at a time, always the latest that is
// wanted, and keeps the last answer on show until the next arrives.
import type { Message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { Control } from "../engine/engine";
import { Cancelled } from "../engine/errors";

export interface Host {
  /** Says that something has changed. */
  update(): void;
  /** Words an error, and logs it if it is a fault. */
  report(error: unknown): Message;
}

interface Wanted<Value> {
  /** The job in words, so that one which is wanted again is not run again. */
  key: string;
  run(control: Required<Control>): Promise<Value>;
}

export class Query<Value> {
  /** The last answer, which may be for an earlier job. */
  value?: Value;
  progress?: [done: number, total: number];
  readonly #host: Host;
  #wanted?: Wanted<Value>;
  #ended?: { key: string; error?: Message; cancelled?: boolean };
  #running?: { key: string; controller: AbortController };
  #waiting: (() => void)[] = [];

  constructor(host: Host) {
    this.#host = host;
  }

  get working(): boolean {
    return this.#wanted !== undefined && this.#wanted.key !== this.#ended?.key;
  }

  /** The answer to the job that is wanted. */
  get current(): Value | undefined {
    return this.#wanted && !this.working && !this.error && !this.cancelled ? this.value : undefined;
  }

  get error(): Message | undefined {
    return this.#wanted && !this.working ? this.#ended?.error : undefined;
  }

  get cancelled(): boolean {
    return Boolean(this.#wanted && !this.working && this.#ended?.cancelled);
  }

  /** With `interrupt`, a job that is no longer wanted is cancelled, which suits long ones. */
  want(key: unknown, run: Wanted<Value>["run"], interrupt = false): void {
    this.#wanted = { key: JSON.stringify(key), run };
    if (interrupt && this.#running?.key !== this.#wanted.key) this.#running?.controller.abort();
    this.#start();
  }

  /** Wants nothing more for now, and keeps the last answer. */
  rest(): void {
    this.#wanted = undefined;
    this.#running?.controller.abort();
    this.#release();
  }

  clear(): void {
    this.rest();
    this.value = this.#ended = undefined;
  }

  /** Gives up on what is wanted, until `retry` or until something else is. */
  cancel(): void {
    if (!this.working) return;
    this.#ended = { key: this.#wanted!.key, cancelled: true };
    this.#running?.controller.abort();
    this.#release();
  }

  retry(): void {
    if (this.error || this.cancelled) this.#ended = undefined;
    this.#start();
  }

  async settled(): Promise<void> {
    while (this.working) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  /** Waits for the answer, and throws if there is none. */
  async answer(): Promise<Value> {
    await this.settled();
    if (this.current === undefined) throw this.error ? new MessageError(this.error) : new Cancelled();
    return this.current;
  }

  #start(): void {
    if (this.working && !this.#running) void this.#run(this.#wanted!);
  }

  async #run({ key, run }: Wanted<Value>): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    this.#running = { key, controller };
    const onProgress = (done: number, total: number): void => {
      this.progress = [done, total];
      this.#host.update();
    };
    try {
      const value = await run({ signal, onProgress });
      if (!signal.aborted) [this.value, this.#ended] = [value, { key }];
    } catch (error) {
      if (error instanceof Cancelled && !signal.aborted) this.#ended = { key, cancelled: true };
      else if (!signal.aborted) this.#ended = { key, error: this.#host.report(error) };
    }
    this.#running = this.progress = undefined;
    this.#host.update();
    this.#start();
    this.#release();
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
