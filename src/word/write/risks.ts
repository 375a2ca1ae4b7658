// What replacing a table could cost. The user is asked first if there is anything.
import { message, type Message } from "../../messages/message";
import { mayBeWeb } from "../host";
import type { LocatedTable } from "../read/reader";

const FEATURES = ["comments", "bookmarks", "notes", "trackedChanges", "contentControls", "lists", "drawings"] as const;

export function risksOfReplacing(found: LocatedTable): { content: Message[]; undo: Message[] } {
  const content: Message[] = FEATURES.filter((name) => found.top.features[name]).map((name) => message(`risk/${name}`));
  if (found.tracksChanges !== false)
    content.unshift(message(found.tracksChanges ? "risk/tracking" : "risk/maybe-tracking"));
  if (!found.hasStyles) content.push(message("risk/styles"));
  return { content, undo: mayBeWeb() ? [message("risk/undo")] : [] };
}
