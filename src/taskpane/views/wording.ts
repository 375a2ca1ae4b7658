// Outcomes in words, where there is no preview to go with them: in a list, aloud, or from the ribbon.
import { headline } from "../../fit/headline";
import { distinct, message, type Message } from "../../messages/message";
import type { Say } from "../../messages/say";
import type { TablePath } from "../../table/table";
import { endsWorse } from "../model/warnings";
import type { Outcome } from "../model/writer";

/** "4", or "4.1" for the first table inside table 4. */
export const tableNumber = (path: TablePath): string => path.map((index) => index + 1).join(".");

export function outcomeMessages(outcome: Outcome): Message[] {
  switch (outcome.status) {
    case "fitted": {
      const { plan, snapshot } = outcome.fit;
      const result = message("pane/fitted-result", { result: headline(plan) });
      return distinct([result, ...plan.warnings, ...snapshot.warnings, ...outcome.warnings]);
    }
    case "unchanged":
      return [headline(outcome.plan), ...outcome.plan.warnings];
    case "restored":
      return [message("pane/restored-result"), ...outcome.warnings];
    case "ask":
      return [message("pane/waits-for-yes"), ...outcome.risks];
    case "stale":
      return [message("pane/changed")];
    case "cancelled":
      return [message("pane/cancelled")];
    default:
      return [outcome.reason];
  }
}

/** A headline has no full stop of its own. */
export function sentences(messages: Message[], say: Say): string {
  const texts = messages.map((each) => say(each));
  return texts.map((text) => (/\p{P}$/u.test(text) ? text : say("pane/sentence", { text }))).join(" ");
}

/** A plain success shows in the document. Anything else, a table left as it was included, has to be told. */
export function ribbonReport(outcome: Outcome, say: Say): { attention: boolean; message: string } {
  const plain = outcome.status === "fitted" && !endsWorse(outcome.fit.plan) && outcome.warnings.length === 0;
  const next = outcome.status === "ask" ? [message("pane/answer-in-pane")] : [];
  return { attention: !plain, message: sentences([...outcomeMessages(outcome), ...next], say) };
}
