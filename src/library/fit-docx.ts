import { message } from "../messages/message";
import { open, type DocxBytes } from "./open";
import { toDocumentOptions, type FitOptions } from "./options";
import { goalReport, tableReport, totalsReport, toWarning } from "./report";
import type { GoalReport, TableReport, TotalsReport, Warning } from "./report";

export interface FitResult {
  /** The fitted file. If no table changed, it equals the input byte for byte. */
  bytes: Uint8Array;
  /** One for each table asked for, in document order. */
  tables: TableReport[];
  totals: TotalsReport;
  /** What came of `documentPages`. */
  goal?: GoalReport;
  /** About the document as a whole, such as tables that were left alone because they are in a header. */
  notices: Warning[];
}

/**
 * Gives a Word file's tables the column widths that make them shortest. Rejects with a `DocumentError` if the file
 * can't be read, and with a `FitError` if an option is wrong. The input is not modified.
 */
export async function fitDocx(bytes: DocxBytes, options: FitOptions = {}): Promise<FitResult> {
  const planned = toDocumentOptions(options);
  const { file, fitter, notices } = await open(bytes, options, planned.goal || planned.documentGoal ? "goal" : "fit");
  const plan = await fitter.plan(planned, { signal: options.signal, onProgress: options.onProgress?.bind(options) });
  const none = file.tables.length === 0 ? [message("no-tables")] : [];
  return {
    bytes: file.toDocx(plan.edits),
    tables: plan.tables.map((outcome) => tableReport(outcome, file.tables)),
    totals: totalsReport(plan.totals),
    ...(plan.goal && { goal: goalReport(plan.goal) }),
    notices: [...none, ...notices, ...plan.notices].map(toWarning),
  };
}
