// Errors that come from Word.
import { message, type Message } from "../messages/message";
import { MessageError, messageOf } from "../messages/say";

function isFromWord(error: unknown): error is OfficeExtension.Error {
  return typeof error === "object" && error !== null && "debugInfo" in error;
}

export function hasCode(error: unknown, code: "AccessDenied" | "ItemNotFound"): boolean {
  return isFromWord(error) && error.code === code;
}

/** What to tell the user of anything that was thrown. */
export function causeOf(error: unknown): Message {
  return isFromWord(error) ? message("word-error", { cause: error.message.replace(/\.?\s*$/, "") }) : messageOf(error);
}

export function explained(error: unknown): MessageError {
  return error instanceof MessageError ? error : new MessageError(causeOf(error), { cause: error });
}
