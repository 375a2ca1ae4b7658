// "Check this Word". The add-in can't be tested in every Word, so it tests the one that it runs in, on tables of its
// own in an empty document. *Probes* find out the Word's traits (see ../traits.ts), and *trials* whether tables can be
// fitted in it.
import { PROBES } from "./probes/index";
import { runSteps, type RunOptions } from "./run";
import { tryFits } from "./trials/fits";
import { tryHeights, type HeightOf } from "./trials/heights";
import { tryRoutes } from "./trials/routes";
import { judge, type Verdict } from "./verdict";

interface CheckResult extends Verdict {
  /** JSON that holds nothing of the user's. The tests' simulated Word takes it as a profile. */
  report: string;
}

/**
 * Rejects with a `MessageError` if the document is not empty, or is edited meanwhile. When it is cancelled, it cleans
 * up and then rejects with the signal's reason.
 */
export async function checkThisWord(options: RunOptions & { heightOf: HeightOf }): Promise<CheckResult> {
  const report = await runSteps(
    {
      ...PROBES,
      routes: tryRoutes,
      fits: tryFits,
      heights: (scratch, found) => tryHeights(scratch, found, options.heightOf),
    },
    options,
  );
  const verdict = judge(report);
  return { ...verdict, report: report.text(verdict.verdict) };
}
