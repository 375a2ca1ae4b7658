// Runs the check's steps. Each starts from the empty document, which is cleared again whatever happens.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { explained, hasCode } from "../errors";
import type { Parse } from "../export/protocol";
import { supports } from "../host";
import { logError } from "../storage";
import { describeHost } from "./probes/host";
import { errorCode, Report } from "./report";
import { Scratch } from "./scratch";

export interface RunOptions {
  /** Without it, exports are parsed in the page. */
  parse?: Parse;
  onProgress?(done: number, total: number): void;
  signal?: AbortSignal;
}

/** By the names that the report has for them. */
type Steps = Record<string, (scratch: Scratch, report: Report) => Promise<void>>;

export async function runSteps(steps: Steps, options: RunOptions): Promise<Report> {
  if (!supports("WordApi", "1.3")) throw new MessageError(message("word-too-old"));
  const report = new Report();
  describeHost(report);
  try {
    await Word.run(async (context) => {
      const scratch = await Scratch.open(context, options);
      try {
        report.observe("trackChanges", scratch.wasTracking);
        report.observe("protected", !(await prepare(scratch)));
        if (!report.traits.protected) await runEach(steps, scratch, report, options);
      } finally {
        await scratch.close();
      }
    });
  } catch (error) {
    if (options.signal?.aborted && error === options.signal.reason) throw error;
    logError(error);
    throw explained(error);
  }
  return report;
}

/** Returns whether Word allows a change. */
async function prepare(scratch: Scratch): Promise<boolean> {
  try {
    await scratch.prepare();
    return true;
  } catch (error) {
    if (hasCode(error, "AccessDenied")) return false;
    throw error;
  }
}

async function runEach(
  steps: Steps,
  scratch: Scratch,
  report: Report,
  { onProgress, signal }: RunOptions,
): Promise<void> {
  const all = Object.entries(steps);
  onProgress?.(0, all.length);
  for (const [index, [name, step]] of all.entries()) {
    // What one step can't find out, the others still may.
    await step(scratch, report).catch((error) => {
      signal?.throwIfAborted();
      logError(error);
      report.errors[name] = errorCode(error);
    });
    await scratch.clear();
    onProgress?.(index + 1, all.length);
    signal?.throwIfAborted();
  }
}
