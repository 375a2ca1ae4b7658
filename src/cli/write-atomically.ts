import { randomBytes } from "node:crypto";
import type { Stats } from "node:fs";
import { access, constants, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Holds back Ctrl+C and its kin until `work` has finished or cleaned up, and then lets them end the process. */
async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
  return undefined;
}

/** Where symbolic links lead, even if nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  const real = await realpath(path).catch(unlessMissing);
  if (real) return real;
  const link = await readlink(path).catch(unlessMissing);
  return link ? followLinks(resolve(await realpath(dirname(path)), link)) : path;
}

async function writeLike(original: Stats | undefined, path: string, bytes: Uint8Array): Promise<void> {
  const file = await open(path, "wx", original?.mode);
  try {
    await file.writeFile(bytes);
    if (original) {
      // Only root may give a file away, and some file systems have neither owners nor modes.
      await file.chown(original.uid, original.gid).catch(() => file.chown(-1, original.gid).catch(() => {}));
      await file.chmod(original.mode).catch(() => {});
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/**
 * Leaves at `path` either what was there or all of `bytes`, by writing beside it and renaming.
 * The package write-file-atomic is not used, as it takes a short write on a full disk for a whole one.
 */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const original = await stat(path).catch(unlessMissing);
  // A pipe or a device is written to, never replaced.
  if (original && !original.isFile()) return writeFile(path, bytes);
  // Renaming would get round a file's being read-only.
  if (original) await access(path, constants.W_OK);
  const target = await followLinks(path);
  const temporary = join(dirname(target), `.fit-table-${randomBytes(6).toString("hex")}.tmp`);
  await uninterrupted(async () => {
    try {
      await writeLike(original, temporary, bytes);
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true });
    }
  });
}
