import { message, type Message } from "../../messages/message";
import type { LocatedTable } from "../read/reader";
import type { WriteResult } from "../table-document";

/** How an attempt to change one table ended. `causes` are whole sentences, to which the remedy is still to be added. */
export type RouteResult =
  | { status: "applied"; found: LocatedTable; replaced: boolean; warnings: Message[] }
  | { status: "stale" }
  | { status: "ask"; risks: Message[] }
  | { status: "refused" | "damaged"; causes: Message[] }
  | { status: "protected" }
  /** Something was sent, and Word then failed to say what came of it. */
  | { status: "unchecked"; cause: Message };

export const refused = (...causes: Message[]): RouteResult => ({ status: "refused", causes });
export const damaged = (...causes: Message[]): RouteResult => ({ status: "damaged", causes });

/** A failure as the user is told it, with what to do next. */
export function explain(result: Exclude<RouteResult, { status: "applied" }>): WriteResult {
  switch (result.status) {
    case "refused":
    case "damaged":
      return { status: result.status, reason: message(result.status, { causes: result.causes }) };
    case "protected":
      return { status: "refused", reason: message("refused/protected") };
    case "unchecked":
      return { status: "damaged", reason: message("damaged/unchecked", { cause: result.cause }) };
    default:
      return result;
  }
}
