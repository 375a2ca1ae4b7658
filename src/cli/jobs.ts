// Turns the names on the command line into files to read and places to write, before any file is opened.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { toWarning, type Warning } from "../library/report";
import { message } from "../messages/message";
import { UsageError } from "./errors";
import { WORD_LOCK_PREFIX } from "./lock-files";

export interface Destination {
  output?: string;
  inPlace?: boolean;
  dryRun?: boolean;
  /** Replace a file even if it is signed or open. */
  force?: boolean;
}

export interface Job {
  input: string;
  /** Absent in a dry run. */
  output?: string;
  /** The output's folder was asked for by name, and is made if it isn't there. */
  makeFolder?: boolean;
  /** The output is this job's input, or another's. */
  replaces?: "itself" | "another input";
  /** Set when the file is not to be read: it is passed over, or has failed already. */
  skip?: Warning;
  failure?: Warning;
}

/** The extension that says what kind of Word file this is, or "" if it has none. */
export function wordExtension(path: string): string {
  return /^\.do[ct][xm]$/i.test(extname(path)) ? extname(path) : "";
}

function fittedName(input: string): string {
  const extension = wordExtension(input);
  return `${input.slice(0, input.length - extension.length)}.fitted${extension || ".docx"}`;
}

/** The same for all names of one file, whether or not it exists yet. */
function identity(path: string): string {
  let real: string;
  try {
    real = realpathSync.native(path);
  } catch {
    const full = resolve(path);
    real = dirname(full) === full ? full : join(identity(dirname(full)), basename(full));
  }
  return process.platform === "win32" || process.platform === "darwin" ? real.toLowerCase() : real;
}

/** Windows shells leave patterns to the program, and others pass on those that are quoted or match nothing. */
async function expand(name: string): Promise<Job[]> {
  if (!/[*?]/.test(name) || existsSync(name)) return [{ input: name }];
  const { glob } = await import("tinyglobby");
  // Brackets are common in the names of files and folders, so only * and ? are special.
  const pattern = name.replaceAll(sep, "/").replace(/[()[\]{}!]/g, "\\$&");
  const matches = await glob(pattern, {
    absolute: resolve(name) === name,
    caseSensitiveMatch: process.platform !== "win32",
    expandDirectories: false,
  });
  if (matches.length > 0) return matches.sort().map((input) => ({ input }));
  return [{ input: name, failure: toWarning(message("no-match")) }];
}

/** Word keeps a small `~$` file beside each open document, and patterns pick it up. */
function setAsideLockFiles(jobs: Job[]): void {
  const locks = jobs.filter((job) => !job.failure && basename(job.input).startsWith(WORD_LOCK_PREFIX));
  for (const job of locks) job[locks.length === jobs.length ? "failure" : "skip"] = toWarning(message("lock-file"));
}

function isFolder(path: string): boolean {
  return path.endsWith("/") || path.endsWith(sep) || (existsSync(path) && statSync(path).isDirectory());
}

function assignOutputs(jobs: Job[], { output, inPlace }: Destination): void {
  if (output === "" || output === "-") throw new UsageError(message("usage/no-output"));
  const folder = output !== undefined && isFolder(output) ? output : undefined;
  if (output && !folder && jobs.length > 1) {
    throw new UsageError(message("usage/one-output", { files: jobs.length, separator: sep }));
  }
  for (const job of jobs) {
    job.output = folder ? join(folder, basename(job.input)) : (output ?? (inPlace ? job.input : fittedName(job.input)));
    job.makeFolder = Boolean(folder);
    if (identity(job.output) !== identity(job.input)) continue;
    if (!inPlace && job.output !== output) {
      throw new UsageError(message("usage/would-replace", { path: job.input }));
    }
    job.replaces = "itself";
  }
}

function resolveCollisions(jobs: Job[]): void {
  const readers = new Map(jobs.map((job) => [identity(job.input), job]));
  const writers = new Map<string, Job>();
  for (const job of jobs) {
    if (job.output === undefined) continue;
    const target = identity(job.output);
    const [rival, reader] = [writers.get(target), readers.get(target)];
    if (rival)
      throw new UsageError(message("usage/same-output", { first: rival.input, second: job.input, path: job.output }));
    writers.set(target, job);
    if (!reader || reader === job) continue;
    // As when `fit-table *.docx` is run a second time.
    job.replaces = "another input";
    reader.skip = toWarning(message("is-output", { path: job.input }));
  }
}

export async function planJobs(names: readonly string[], destination: Destination): Promise<Job[]> {
  const byFile = new Map<string, Job>();
  for (const job of (await Promise.all(names.map(expand))).flat()) {
    const file = identity(job.input);
    if (!byFile.has(file)) byFile.set(file, job);
  }
  const jobs = [...byFile.values()];
  setAsideLockFiles(jobs);
  if (!destination.dryRun) {
    const documents = jobs.filter((job) => !job.skip && !job.failure);
    assignOutputs(documents, destination);
    resolveCollisions(documents);
  }
  return jobs;
}
