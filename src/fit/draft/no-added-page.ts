// A shorter table can lengthen a document: its rows break elsewhere, or text that is kept together moves. Where that
// would happen, the tables at fault keep their widths.
import { message } from "../../messages/message";
import type { Draft } from "./draft";

import type { Task } from "./task";

/** Only changes that are required, or that a goal asked for, may add a page. */
export function* addNoPage(draft: Draft): Task<void> {
  if (!draft.before || draft.pages().pages <= draft.before.pages) return;
  const optional = draft.optionalSets;
  const offers = optional.map((set) => draft.membersOf(set));
  for (const set of optional) {
    draft.put(set.keep(message("pages-kept/document")));
    yield;
  }
  const limit = Math.max(draft.before.pages, draft.pages().pages);
  yield* draft.accept(offers, (trying) => draft.pages(trying).pages <= limit);
}
