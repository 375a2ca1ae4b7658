// "Check this Word". The add-in can't be tested in every Word, so it tests the one that it runs in, on tables of its
// own in an empty document. *Probes* find out the Word's traits (see ../traits.ts), and *trials* whether tables can be
// fitted in it. Each starts from the empty document, which is cleared again whatever happens.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import { explained, hasCode } from "../errors";
import type { Parse } from "../export/protocol";
import { supports } from "../host";
import { logError } from "../storage";
import { probeExports } from "./probes/exports";
import { probeBatches, probeHost, probeMembers, probeUndo } from "./probes/host";
import { probeInsertion, probeReplacing } from "./probes/insertion";
import { probeFormatting, probeTables } from "./probes/objects";
import { probeWidths } from "./probes/widths";
import { errorCode, Report } from "./report";
import { Scratch } from "./scratch";
import { tryFits } from "./trials/fits";
import { tryHeights, type HeightOf } from "./trials/heights";
import { tryRoutes } from "./trials/routes";
import { judge, type Verdict } from "./verdict";

export interface CheckOptions {
  /** Without it, exports are parsed in the page. */
  parse?: Parse;
  heightOf: HeightOf;
  onProgress?(done: number, total: number): void;
  signal?: AbortSignal;
}

export interface CheckResult extends Verdict {
  /** JSON that holds nothing of the user's. The tests' simulated Word takes it as a profile. */
  report: string;
}

type Step = (scratch: Scratch, report: Report) => Promise<void>;

/**
 * Rejects with a `MessageError` if the document is not empty, or is edited meanwhile. When it is cancelled, it cleans
 * up and then rejects with the signal's reason.
 */
export async function checkThisWord(options: CheckOptions): Promise<CheckResult> {
  if (!supports("WordApi", "1.3")) throw new MessageError(message("word-too-old"));
  const report = new Report();
  probeHost(report);
  try {
    await Word.run(async (context) => {
      const scratch = await Scratch.open(context, options);
      try {
        await runSteps(scratch, report, options);
      } finally {
        await scratch.close();
      }
    });
  } catch (error) {
    if (options.signal?.aborted && error === options.signal.reason) throw error;
    logError(error);
    throw explained(error);
  }
  const verdict = judge(report);
  return { ...verdict, report: report.text(verdict.verdict) };
}

async function runSteps(
  scratch: Scratch,
  report: Report,
  { heightOf, onProgress, signal }: CheckOptions,
): Promise<void> {
  const steps = Object.entries<Step>({
    batches: probeBatches,
    members: probeMembers,
    exports: probeExports,
    tables: probeTables,
    widths: probeWidths,
    formatting: probeFormatting,
    insertion: probeInsertion,
    replacing: probeReplacing,
    undo: probeUndo,
    routes: tryRoutes,
    fits: tryFits,
    heights: () => tryHeights(scratch, report, heightOf),
  });
  onProgress?.(0, steps.length);
  report.observe("trackChanges", scratch.wasTracking);
  try {
    await scratch.prepare();
    report.observe("protected", false);
  } catch (error) {
    if (hasCode(error, "AccessDenied")) return report.observe("protected", true);
    throw error;
  }

  for (const [index, [name, step]] of steps.entries()) {
    // What one step can't find out, the others still may.
    await step(scratch, report).catch((error) => {
      signal?.throwIfAborted();
      logError(error);
      report.errors[name] = errorCode(error);
    });
    await scratch.clear();
    onProgress?.(index + 1, steps.length);
    signal?.throwIfAborted();
  }
}
