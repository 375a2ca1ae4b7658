import { FitError } from "../fit/errors";
import { DocumentError } from "../ooxml/errors";

export const EXIT = { success: 0, file: 1, usage: 2, goalMissed: 3 } as const;

/** The command line makes no sense, so no file is touched. */
export class UsageError extends Error {}

/** A file can't be read or written. `code` is its stable name in `--json`. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Why one file has no result. */
export interface Failure {
  code: string;
  message: string;
}

/** The code of a failure that the options caused, such as a table number that the file doesn't have. */
export const BAD_OPTION = "bad-option";

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied, or it is open in another program",
  EBUSY: "it is open in another program",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it is larger than the system allows",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_FS_FILE_TOO_LARGE: "it is larger than 2 GB",
};

/** Says in plain words why the system refused. Node's own messages name system calls and temporary files. */
export function systemReason(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return SYSTEM_REASONS[code] ?? message;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof DocumentError || error instanceof FileError) return { code: error.code, message: error.message };
  if (error instanceof FitError) return { code: BAD_OPTION, message: error.message };
  return { code: "internal", message: `Fit Table failed on this file, and wrote nothing (${String(error)}).` };
}
