import { say } from "../../messages/say";
import type { Session } from "../model/session";
import type { ActionResult } from "../model/writer";
import { bullets, button, message } from "./controls";
import { h, newId, refiller, type Child, type View } from "./dom";
import { statusOf } from "./status";

/** What came of the last action, and the warnings that go with the layout on show. */
export function messagesView(session: Session, fallBack: () => Child[]): View {
  const outcomeBox = h("div", { class: "stack" });
  const warningBox = h("div", { class: "stack" });
  const refillOutcome = refiller(outcomeBox);
  const refillWarnings = refiller(warningBox);
  let shown: ActionResult | undefined;

  function question(outcome: ActionResult & { status: "ask" }): HTMLElement {
    const title = h("p", { id: newId(), class: "strong" }, "Word can only change these widths by replacing the table.");
    const risks = h("div", { id: newId() }, bullets(outcome.risks));
    const box = message(
      "warning",
      title,
      risks,
      ...(outcome.plan ? fallBack() : []),
      h(
        "div",
        { class: "buttons" },
        button("Replace the table", () => session.proceed(outcome)),
        button("Leave it", () => session.dismiss()),
      ),
    );
    const dialog = h(
      "div",
      { role: "alertdialog", tabindex: -1, "aria-labelledby": title.id, "aria-describedby": risks.id },
      box,
    );
    dialog.addEventListener("keydown", ({ key }) => key === "Escape" && !session.action && session.dismiss());
    return dialog;
  }

  function report(outcome: ActionResult | undefined): Child {
    switch (outcome?.status) {
      case "ask":
        return question(outcome);
      case "held":
        return message("info", h("p", {}, outcome.reason));
      case "failed":
        return message("error", h("p", {}, outcome.reason), ...(outcome.plan ? fallBack() : []));
      case "damaged":
        return message(
          "error",
          h("p", {}, outcome.reason),
          button("Dismiss", () => session.dismiss(), "link"),
        );
      case "unchanged":
        return message("success", h("p", {}, "Nothing needed changing."));
      case "fitted": {
        const changes = outcome.plan.goal?.changes.map((each) => say(each)) ?? [];
        return changes.length > 0 && message("success", h("p", {}, "Changed besides the widths:"), bullets(changes));
      }
      default:
        return undefined;
    }
  }

  return {
    element: h("div", { class: "messages stack" }, outcomeBox, warningBox),
    render() {
      const { outcome, selection } = session;
      const hadFocus = outcomeBox.contains(document.activeElement);
      refillOutcome([outcome], () => [report(outcome)]);
      if (outcome !== shown) {
        if (outcome?.status === "ask") (outcomeBox.firstElementChild as HTMLElement).focus();
        else if (hadFocus) document.querySelector<HTMLElement>(".summary .primary")?.focus();
        outcomeBox.firstElementChild?.scrollIntoView({ block: "nearest" });
        shown = outcome;
      }
      const warnings = warningsOf(session);
      refillWarnings([selection.table, ...warnings], () => [
        warnings.length > 0 && message("warning", ...warnings.map((text) => h("p", {}, text))),
      ]);
    },
  };
}

export function warningsOf(session: Session): string[] {
  const { outcome, selection } = session;
  const ofPreview = [...(statusOf(session).plan?.warnings ?? []), ...(selection.snapshot?.warnings ?? [])];
  const warnings =
    outcome?.status === "fitted"
      ? outcome.warnings
      : [...(outcome?.status === "restored" ? outcome.warnings : []), ...ofPreview];
  return [...new Set(warnings.map((each) => say(each)))];
}
