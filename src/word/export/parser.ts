// The page's side of protocol.ts.
import type { Calls, ExportRequest, Parse } from "./protocol";

/** `Parse`, with each reply typed by its call. */
export type Parser = <Name extends keyof Calls>(
  name: Name,
  input: Parameters<Calls[Name]>[0],
) => Promise<ReturnType<Calls[Name]>>;

const inPage: Parse = async (request) => (await import(/* webpackChunkName: "exports" */ "./service")).answer(request);

export function parserFor(parse = inPage): Parser {
  return ((name, input) => parse({ name, input } as ExportRequest)) as Parser;
}
