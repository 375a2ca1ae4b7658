// Turns messages into sentences, in one language and one unit of length.
import type { Unit } from "../units";
import { ENGLISH } from "./en/index";
import { Format, type Entries, type Quoted } from "./format";
import { message, type Code, type Message, type ParamsArgument } from "./message";

/** Words a message, or a code with its parameters. A sentence may quote the document, so show it as text only. */
export interface Say {
  <C extends Code>(code: C, ...params: ParamsArgument<C>): string;
  (message: Message | string): string;
  /** For a number or a length that stands alone. */
  format: Format;
}

export interface Language {
  /** For Intl. */
  locale: string;
  entries: Entries;
}

/** The sentences are written without a comma before "and", which is how Intl lists things in British English. */
export const IN_ENGLISH: Language = { locale: "en-GB", entries: ENGLISH };

export function speaker(unit: Unit, { locale, entries }: Language = IN_ENGLISH): Say {
  const word = ({ code, params }: Quoted): string => {
    const entry = entries[code] ?? IN_ENGLISH.entries[code] ?? code;
    return typeof entry === "string" ? entry : entry(params as never, format);
  };
  const format: Format = new Format(locale, unit, word);
  const say = (subject: Message | string, params: object = {}): string =>
    word(typeof subject === "string" ? { code: subject, params } : subject);
  return Object.assign(say, { format }) as Say;
}

/** For results and errors that programs get. */
export const say = speaker("cm");

/** An error whose text is in the catalogue. Its `message` is in English, and `detail` can be worded in any language. */
export class MessageError extends Error {
  readonly detail: Message;

  constructor(reason: Message | string = "", options?: ErrorOptions) {
    super(typeof reason === "string" ? reason : say(reason), options);
    this.detail = typeof reason === "string" ? message("verbatim", { text: reason }) : reason;
  }
}

/** What to tell the user of anything that was thrown. */
export function messageOf(error: unknown): Message {
  if (error instanceof MessageError) return error.detail;
  return message("unexpected", { cause: error instanceof Error ? error.message : String(error) });
}
