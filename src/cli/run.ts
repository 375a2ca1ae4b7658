import { basename } from "node:path";
import { FitError } from "../fit/errors";
import { fontFiles } from "../library/font-files";
import { say } from "../messages/say";
import { parseArguments, type Request } from "./arguments";
import { BAD_OPTION, EXIT, UsageError } from "./errors";
import { fitFile, type FileReport } from "./fit-file";
import { planJobs } from "./jobs";
import { localUnit, reportLines, totalLine } from "./report";
import { printJson, printLines, showProgress, type Streams } from "./terminal";

/** When several apply, the lowest wins. A table that was left alone can't be said to have reached a page goal. */
function exitStatus(files: readonly FileReport[], hasTableGoal: boolean): number {
  const failures = files.flatMap((file) => file.error ?? []);
  if (failures.length > 0) return failures.every(({ code }) => code === BAD_OPTION) ? EXIT.usage : EXIT.file;
  const tables = files.flatMap((file) => file.tables);
  const missed =
    files.some(({ goal }) => goal && !goal.reached) ||
    (hasTableGoal && tables.some((table) => table.status === "skipped" || !table.goal?.reached));
  return missed ? EXIT.goalMissed : EXIT.success;
}

async function fitAll(request: Request, { stdout, stderr }: Streams): Promise<number> {
  const { options, json, units = localUnit(process.env) } = request;
  const jobs = await planJobs(request.files, request.destination);
  const fonts = await fontFiles(options.fonts);
  const files: FileReport[] = [];
  for (const job of jobs) {
    const place = jobs.length > 1 ? `[${files.length + 1}/${jobs.length}] ` : "";
    const path = basename(job.input);
    const show = (step: string): void => showProgress(stderr, place + step);
    const onProgress = (done: number, tables: number): void =>
      show(
        done < tables
          ? say("progress/fitting", { table: done + 1, tables, path })
          : say("progress/finishing", { path }),
      );
    show(say("progress/reading", { path }));
    const file = await fitFile(job, { ...options, fonts, onProgress }, request.destination.force);
    showProgress(stderr, "");
    files.push(file);
    if (file.error) printLines(stderr, [`fit-table: ${file.input}: ${file.error.message}`]);
    else if (job.skip)
      printLines(stderr, [`fit-table: ${file.input}: ${say("report/skipped", { reason: job.skip.message })}`]);
    else if (!json) printLines(stdout, [...reportLines(file, units), ...(jobs.length > 1 ? [""] : [])]);
  }
  if (json) printJson(stdout, { files });
  else if (jobs.length > 1) printLines(stdout, [totalLine(files)]);
  return exitStatus(files, options.pages !== undefined);
}

/** Runs the command, and returns its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const request = parseArguments(args, (text) => streams.stdout.write(text));
    return request ? await fitAll(request, streams) : EXIT.success;
  } catch (error) {
    printLines(streams.stderr, [`fit-table: ${error instanceof Error ? error.message : String(error)}`]);
    return error instanceof UsageError || error instanceof FitError ? EXIT.usage : EXIT.file;
  }
}
