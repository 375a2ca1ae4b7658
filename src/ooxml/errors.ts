import type { Message } from "../messages/message";
import { MessageError } from "../messages/say";

export type DocumentErrorCode =
  | "empty"
  | "old-format"
  | "encrypted"
  | "not-docx"
  | "truncated"
  | "damaged"
  | "broken-xml"
  | "dtd"
  | "encoding"
  | "too-large"
  | "no-table"
  | "bad-change";

/** A document can't be read, or can't take a change. The message is one line that names the cause. */
export class DocumentError extends MessageError {
  override readonly name = "DocumentError";

  constructor(
    readonly code: DocumentErrorCode,
    reason: Message | string,
  ) {
    super(reason);
    // Messages quote names from the file, which may hold anything.
    this.message = this.message.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\uFFFD").replace(/(\S{100})\S+/g, "$1…");
  }
}

/** One table can't be understood. It is left alone, and the rest of the document is still read. */
export class UnreadableTable extends MessageError {}
