import { FitError } from "../fit/errors";
import { toWarning, type Warning } from "../library/report";
import { message } from "../messages/message";
import { MessageError } from "../messages/say";
import { DocumentError } from "../ooxml/errors";

export const EXIT = { success: 0, file: 1, usage: 2, goalMissed: 3 } as const;

/** The command line makes no sense, so no file is touched. */
export class UsageError extends MessageError {}

/** A file can't be read or written. Its message's code is its stable name in `--json`. */
export class FileError extends MessageError {}

/** The code of a failure that the options caused, such as a table number that the file doesn't have. */
export const BAD_OPTION = "bad-option";

/** Why one file has no result. */
export function toFailure(error: unknown): Warning {
  if (error instanceof DocumentError) return { code: error.code, message: error.message };
  if (error instanceof FitError) return { code: BAD_OPTION, message: error.message };
  return toWarning(error instanceof FileError ? error.detail : message("internal", { cause: String(error) }));
}
