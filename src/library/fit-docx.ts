import { FitError } from "../fit/errors";
import { createFitter } from "../fit/fitter";
import type { Plan } from "../fit/plan";
import { message } from "../messages/message";
import { say } from "../messages/say";
import type { TableReading } from "../table/table";
import { fontsFor, open, type DocxBytes } from "./open";
import { toPlanOptions, type FitOptions } from "./options";
import { tableReport, toWarning, type TableReport, type Warning } from "./report";

export interface FitResult {
  /** The fitted file. If no table changed, it equals the input byte for byte. */
  bytes: Uint8Array;
  /** One for each table asked for, in document order. */
  tables: TableReport[];
  /** About the document as a whole, such as tables that were left alone because they are in a header. */
  notices: Warning[];
}

function chosen(readings: TableReading[], numbers: number[] | undefined): TableReading[] {
  if (!numbers) return readings;
  for (const number of numbers) {
    if (Number.isInteger(number) && number >= 1 && number <= readings.length) continue;
    const has =
      readings.length === 0 ? "no tables" : say.format.plural(readings.length, { one: "# table", other: "# tables" });
    throw new FitError(`There is no table ${number}: the document has ${has}${number < 1 ? ", counted from 1" : ""}.`);
  }
  return readings.filter((_, index) => numbers.includes(index + 1));
}

/**
 * Gives a Word file's tables the column widths that make them shortest. Rejects with a `DocumentError` if the file
 * can't be read, and with a `FitError` if an option is wrong. The input is not modified.
 */
export async function fitDocx(bytes: DocxBytes, options: FitOptions = {}): Promise<FitResult> {
  const planOptions = toPlanOptions(options);
  const file = open(bytes);
  const readings = chosen(file.tables, options.tables);
  const fonts = await fontsFor(readings);

  const edits: { path: number[]; change: Plan }[] = [];
  const fit = (reading: TableReading): TableReport => {
    const { path, table } = reading;
    const skipped = (reason: string): TableReport => ({ table: path[0] + 1, status: "skipped", reason, warnings: [] });
    if (!table) return skipped(say(reading.problem));
    try {
      const fitter = createFitter(table, fonts);
      const plan = fitter.plan(planOptions);
      if (plan.changed) edits.push({ path, change: plan });
      return tableReport(
        path[0] + 1,
        table.rows.length,
        plan,
        options.advice ? fitter.advise(plan, planOptions) : undefined,
      );
    } catch (error) {
      if (error instanceof FitError) return skipped(error.message);
      throw error;
    }
  };

  const tables: TableReport[] = [];
  options.onProgress?.(0, readings.length);
  for (const reading of readings) {
    // A signal can fire only while the event loop is free.
    if (options.signal) await new Promise((resume) => setTimeout(resume));
    if (options.signal?.aborted) throw options.signal.reason ?? new Error("The fit was cancelled.");
    tables.push(fit(reading));
    options.onProgress?.(tables.length, readings.length);
  }
  const none = file.tables.length === 0 ? [message("no-tables")] : [];
  return { bytes: file.toDocx(edits), tables, notices: [...none, ...file.notices].map(toWarning) };
}
