// The engine never words anything. It returns a code and parameters, and the catalogue in en/ makes the sentence.
import type { ENGLISH } from "./en/index";

type Catalogue = typeof ENGLISH;

/** What comes before a slash is the stable code that programs see; what follows picks one of its sentences. */
export type Code = keyof Catalogue;

export type Params<C extends Code> = Catalogue[C] extends (params: infer P, format: never) => string
  ? P
  : Record<string, never>;

/** Something to tell the user. It is plain data, so it can be posted from a worker, and worded in any language. */
export type Message<C extends Code = Code> = { [Each in C]: { code: Each; params: Params<Each> } }[C];

export type ParamsArgument<C extends Code> = Catalogue[C] extends string ? [] : [params: Params<C>];

export function message<C extends Code>(code: C, ...[params]: ParamsArgument<C>): Message<C> {
  return { code, params: params ?? {} } as Message<C>;
}

/** The code that programs see, such as `taller` for `taller/narrower`. */
export function publicCode({ code }: Message): string {
  return code.split("/")[0];
}

/** Each message once, in the order of their first appearance. */
export function distinct(messages: readonly Message[]): Message[] {
  return [...new Map(messages.map((each) => [JSON.stringify(each), each])).values()];
}
