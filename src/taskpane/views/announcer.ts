import { say } from "../../messages/say";
import type { Session } from "../model/session";
import { fill, h, type View } from "./dom";
import { goalSentence } from "./goal";
import { warningsOf } from "./messages";
import { batchText, outcomeText, sentences } from "./outcome-text";
import { statusOf } from "./status";

/** A slider that is being moved, or a run of quick tables, should not be read out at every step. */
const QUIET_MS = 350;

function tableNews(session: Session): string {
  const { outcome } = session;
  const { unit } = session.selection.settings;
  if (outcome) {
    const { sentence, notes } = outcomeText(outcome, unit);
    return sentences(outcome.status === "fitted" && "Fitted", sentence, ...notes);
  }
  const { state, headline, detail, plan } = statusOf(session);
  const goal = plan?.goal
    ? [goalSentence(plan.goal, unit), ...plan.goal.changes, ...plan.goal.remedies].map((each) => say(each))
    : [];
  return sentences(state === "preview" && "Preview:", headline, detail, ...goal, ...warningsOf(session));
}

/** Tells screen readers of results. The table on show and "Fit all tables" have a region each, so neither cuts off the other. */
export function announcerView(session: Session): View {
  const regions = [() => tableNews(session), () => (session.batch ? batchText(session.batch) : "")].map((news) => ({
    news,
    element: h("p", { role: "status" }),
  }));
  let quiet: ReturnType<typeof setTimeout> | undefined;
  return {
    element: h("div", { class: "for-screen-readers" }, ...regions.map(({ element }) => element)),
    render() {
      clearTimeout(quiet);
      quiet = setTimeout(() => {
        for (const { news, element } of regions) if (element.textContent !== news()) fill(element, news());
      }, QUIET_MS);
    },
  };
}
