import { message, publicCode, type Code, type Message, type ParamsArgument } from "../messages/message";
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

  /** Programs may pass a sentence of their own. */
  constructor(
    readonly code: DocumentErrorCode,
    reason: Message | string,
  ) {
    super(sanitised(typeof reason === "string" ? message("verbatim", { text: reason }) : reason));
  }
}

/** The sentences that a `DocumentError` can have. What comes before the slash is its code. */
export type Refusal = Extract<Code, DocumentErrorCode | `${DocumentErrorCode}/${string}`>;

export function refusal<C extends Refusal>(code: C, ...params: ParamsArgument<C>): DocumentError {
  const reason = message(code, ...params) as Message;
  return new DocumentError(publicCode(reason) as DocumentErrorCode, reason);
}

/** Messages quote names from the file, which may hold control characters and be of any length. */
function sanitised(reason: Message): Message {
  const safe = (text: string): string =>
    text
      .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\uFFFD")
      .replace(/(\S{100})\S+/g, "$1…")
      .replace(/(.{300}).+/, "$1…");
  const params = Object.entries(reason.params).map(([name, value]) => [
    name,
    typeof value === "string" ? safe(value) : value,
  ]);
  return { ...reason, params: Object.fromEntries(params) };
}

/** One table can't be understood. It is left alone, and the rest of the document is still read. */
export class UnreadableTable extends MessageError {}
