import type { GoalResult, Remedy } from "../../fit/goal/goal";
import { message } from "../../messages/message";
import type { Note } from "./note";

/** What came of a page goal, for a table or for the document. `counted` is Word's own count, where it gave one. */
export function goalNote(
  { pages, reached, summary, changes, remedies }: GoalResult,
  counted: number | undefined,
  takeNextStep: () => unknown,
  tryRemedy: (retry: NonNullable<Remedy["retry"]>) => void,
): Note {
  if (reached && counted !== undefined && counted > pages) {
    const next = { label: message("pane/next-step"), run: takeNextStep };
    return {
      tone: "warning",
      text: message("pane/word-counts-more", { counted, pages }),
      whole: true,
      remedies: [next],
    };
  }
  return {
    tone: reached ? "success" : "warning",
    text: summary,
    whole: true,
    items: [...changes, ...remedies.filter(({ retry }) => !retry)],
    remedies: remedies.flatMap((label) => (label.retry ? [{ label, run: () => tryRemedy(label.retry!) }] : [])),
  };
}
