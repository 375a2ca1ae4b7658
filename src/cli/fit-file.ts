import { mkdir, readFile, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fitDocx } from "../library/fit-docx";
import type { FitOptions } from "../library/options";
import type { TableReport } from "../library/report";
import type { Warning } from "../library/report";
import { FileError, systemReason, toFailure, type Failure } from "./errors";
import { wordExtension, type Job } from "./jobs";
import { writeAtomically } from "./write-atomically";

/** What happened to one file. This is an entry of `files` in `--json`. */
export interface FileReport {
  input: string;
  status: "fitted" | "unchanged" | "skipped" | "failed";
  /** The file that now holds the result; null in a dry run, and for a file that was skipped or failed. */
  output: string | null;
  tables: TableReport[];
  notices: Warning[];
  error?: Failure;
}

async function read(path: string): Promise<Buffer> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new Error(`it is a folder. For the documents in it, name ${join(path, "*.docx")}`);
    if (!stats.isFile() && !stats.isFIFO()) throw new Error("it is not an ordinary file");
    return await readFile(path);
  } catch (error) {
    throw new FileError("cannot-read", `Can't read it: ${systemReason(error)}.`);
  }
}

async function write(job: Job, output: string, source: Buffer, result: Uint8Array): Promise<void> {
  if (job.replaces) {
    const present = await read(output);
    if (present.equals(result)) return;
    if (job.replaces === "another input") {
      throw new FileError(
        "output-is-input",
        `Its result would replace ${output}, which is also an input. Move that file, or leave it out.`,
      );
    }
    if (!present.equals(source)) {
      throw new FileError("changed-meanwhile", "It changed while it was being fitted, so it was not replaced.");
    }
  }
  try {
    if (job.makeFolder) await mkdir(dirname(output), { recursive: true });
    await writeAtomically(output, result);
  } catch (error) {
    throw new FileError("cannot-write", `Can't write ${output}: ${systemReason(error)}.`);
  }
}

/** Word refuses a file whose extension disagrees with its content, such as a macro-enabled one named .docx. */
function extensionNotices({ input, output = input }: Job): Warning[] {
  const [from, to] = [wordExtension(input).toLowerCase(), wordExtension(output).toLowerCase()];
  if (!from || !to || from === to) return [];
  const message = `The result is still a ${from} file, and Word may refuse to open it under a ${to} name.`;
  return [{ code: "extension-differs", message }];
}

/** Never throws: whatever goes wrong is this file's failure, and the batch goes on. */
export async function fitFile(job: Job, options: FitOptions): Promise<FileReport> {
  const { input, output, skip, failure } = job;
  const failed: FileReport = { input, status: "failed", output: null, tables: [], notices: [] };
  if (skip) return { ...failed, status: "skipped", notices: [skip] };
  if (failure) return { ...failed, error: failure };
  try {
    const source = await read(input);
    const { bytes, tables, notices } = await fitDocx(source, options);
    if (output !== undefined) await write(job, output, source, bytes);
    const status = tables.some((table) => table.status === "fitted") ? "fitted" : "unchanged";
    return { input, status, output: output ?? null, tables, notices: [...notices, ...extensionNotices(job)] };
  } catch (error) {
    return { ...failed, error: toFailure(error) };
  }
}
