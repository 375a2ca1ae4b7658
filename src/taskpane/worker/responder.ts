// The worker's side of the engine: it keeps the subjects that it was sent, and runs jobs on them side by side.
import { Cancelled, explain } from "../engine/errors";
import type { Arguments, JobRequest, Reply, Request, Subject } from "../engine/protocol";
import type { ExportRequest } from "../../word/export/protocol";

/** A long job reports this often, and then lets waiting messages in. */
const SLICE_MS = 60;

export function createResponder(post: (reply: Reply) => void): (request: Request) => void {
  const subjects = new Map<number, Subject>();
  const running = new Set<number>();

  async function perform({ id, name, args, input }: JobRequest): Promise<unknown> {
    const subject = input && subjects.get(input.key);
    // Each part loads when it is first needed: the worker that parses Word's exports never fits a table.
    if (name === "parse" || (args as Arguments<"prepare">).forParsing) {
      const { answer } = await import(/* webpackChunkName: "exports" */ "../../word/export/service");
      return name === "parse" ? answer(args as ExportRequest) : undefined;
    }
    const { JOBS } = await import(/* webpackChunkName: "jobs" */ "./jobs");
    let sliceEnd = 0;
    async function onProgress(done: number, total: number): Promise<void> {
      if (performance.now() < sliceEnd) return;
      post({ id, progress: [done, total] });
      await new Promise((resolve) => setTimeout(resolve));
      if (!running.has(id)) throw new Cancelled();
      sliceEnd = performance.now() + SLICE_MS;
    }
    return JOBS[name](args as never, { subject: subject!, edits: input?.edits }, onProgress);
  }

  return (request) => {
    if ("cancel" in request) return void running.delete(request.cancel);
    if ("forget" in request) return void subjects.delete(request.forget);
    const { id, input } = request;
    if (input?.subject) subjects.set(input.key, input.subject);
    running.add(id);
    perform(request)
      .then((result) => post({ id, result }))
      .catch((error) => post({ id, error: explain(error) }))
      .finally(() => running.delete(id));
  };
}
