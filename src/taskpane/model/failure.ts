import { FitError } from "../../fit/errors";
import { DocumentError } from "../../ooxml/errors";

/** Errors of our own kinds are written for the user. Any other is a fault, in Word or here. */
export function isExpected(error: unknown): error is FitError | DocumentError {
  return error instanceof FitError || error instanceof DocumentError;
}

export function explain(error: unknown): string {
  if (isExpected(error)) return error.message;
  return `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
}
