import { mkdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fitDocx, type FitResult } from "../library/fit-docx";
import type { FitOptions } from "../library/options";
import { toWarning, type TableReport, type Warning } from "../library/report";
import { systemReason } from "../library/system-reason";
import { message } from "../messages/message";
import { FileError, toFailure } from "./errors";
import { wordExtension, type Job } from "./jobs";
import { findLock } from "./lock-files";
import { writeAtomically } from "./write-atomically";

/** What happened to one file. This is an entry of `files` in `--json`. */
export interface FileReport extends Partial<Pick<FitResult, "totals" | "goal">> {
  input: string;
  status: "fitted" | "unchanged" | "skipped" | "failed";
  /** The file that now holds the result; null in a dry run, and for a file that was skipped or failed. */
  output: string | null;
  tables: TableReport[];
  notices: Warning[];
  error?: Warning;
}

async function read(path: string): Promise<Buffer> {
  const refuse = (error: unknown): never => {
    throw new FileError(message("cannot-read", { cause: systemReason(error) }));
  };
  const stats = await stat(path).catch(refuse);
  if (stats.isDirectory()) throw new FileError(message("cannot-read/folder", { pattern: join(path, "*.docx") }));
  if (!stats.isFile() && !stats.isFIFO()) throw new FileError(message("cannot-read/special"));
  return readFile(path).catch(refuse);
}

/** Refuses to replace a file whose signature would be lost, or that another program could save over. */
function checkReplaceable(path: string, notices: Warning[]): void {
  if (notices.some(({ code }) => code === "signed")) throw new FileError(message("signed/in-place"));
  const lock = findLock(path);
  if (lock) throw new FileError(message("open-elsewhere", lock));
}

async function write(
  job: Job,
  output: string,
  source: Buffer,
  { bytes, notices }: FitResult,
  force: boolean,
): Promise<void> {
  if (job.replaces) {
    const present = await read(output);
    if (present.equals(bytes)) return;
    if (job.replaces === "another input") {
      throw new FileError(message("output-is-input", { path: output }));
    }
    if (!present.equals(source)) throw new FileError(message("changed-meanwhile"));
    if (!force) checkReplaceable(output, notices);
  }
  try {
    if (job.makeFolder) await mkdir(dirname(output), { recursive: true });
    await writeAtomically(output, bytes);
  } catch (error) {
    throw new FileError(message("cannot-write", { path: output, cause: systemReason(error) }));
  }
}

/** Word refuses a file whose extension disagrees with its content, such as a macro-enabled one named .docx. */
function extensionNotices({ input, output = input }: Job): Warning[] {
  const [from, to] = [wordExtension(input).toLowerCase(), wordExtension(output).toLowerCase()];
  if (!from || !to || from === to) return [];
  return [toWarning(message("extension-differs", { from, to }))];
}

/** Never throws: whatever goes wrong is this file's failure, and the batch goes on. */
export async function fitFile(job: Job, options: FitOptions, force = false): Promise<FileReport> {
  const { input, output, skip, failure } = job;
  const failed: FileReport = { input, status: "failed", output: null, tables: [], notices: [] };
  if (skip) return { ...failed, status: "skipped", notices: [skip] };
  if (failure) return { ...failed, error: failure };
  try {
    const source = await read(input);
    const result = await fitDocx(source, options);
    const { tables, totals, goal, notices } = result;
    if (output !== undefined) await write(job, output, source, result, force);
    const status = tables.some((table) => table.status === "fitted") ? "fitted" : "unchanged";
    return {
      input,
      status,
      output: output ?? null,
      tables,
      totals,
      goal,
      notices: [...notices, ...extensionNotices(job)],
    };
  } catch (error) {
    return { ...failed, error: toFailure(error) };
  }
}
