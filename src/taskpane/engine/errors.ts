import { message, type Message } from "../../messages/message";
import { messageOf } from "../../messages/say";

/** Ends work that is no longer wanted. It is never shown. */
export class Cancelled extends Error {}

/** What to tell the user of anything that was thrown. The two names are a failed download's, in a page and a worker. */
export function explain(error: unknown): Message {
  const name = (error as Error | undefined)?.name;
  return name === "ChunkLoadError" || name === "NetworkError" ? message("pane/not-loaded") : messageOf(error);
}
