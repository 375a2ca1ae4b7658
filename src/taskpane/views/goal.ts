import type { GoalResult } from "../../fit/goal/goal";
import { say } from "../../messages/say";
import { formatLength } from "./phrases";
import { count } from "./phrases";
import { LEVERS, type Lever } from "../../table/change";
import type { Unit } from "../../units";
import type { Session } from "../model/session";
import { bullets, labelled, message, section, textField, toggle } from "./controls";
import { fill, h, newId, refiller, setAttributes, type Child, type View } from "./dom";
import { statusOf } from "./status";

const LEVER_NAMES: Record<Lever, string> = {
  margins: "Cell margins",
  spacing: "Paragraph and line spacing",
  font: "Font size",
};

export function goalSentence(goal: GoalResult, unit: Unit): string {
  const pages = count(goal.pages, "page");
  if (goal.reached) {
    return goal.changes.length > 0
      ? `Fits on ${pages} with these changes:`
      : `Fits on ${pages} with no change but widths.`;
  }
  const excess = goal.excess ? `is ${formatLength(goal.excess, unit)} too tall for` : "does not fit on";
  return `The table ${excess} ${pages}, so only its widths are fitted.`;
}

function goalResult(goal: GoalResult, unit: Unit): Child {
  const sentence = h("p", {}, goalSentence(goal, unit));
  if (goal.reached)
    return message("success", sentence, goal.changes.length > 0 && bullets(goal.changes.map((each) => say(each))));
  const remedies =
    goal.remedies.length > 0
      ? [h("p", {}, "What would reach it:"), bullets(goal.remedies.map((each) => say(each)))]
      : [];
  return message("warning", sentence, ...remedies);
}

function leverSwitch(session: Session, lever: Lever): View {
  const input = toggle("checkbox", (on) => {
    const { levers } = session.selection.settings;
    session.change({ save: { levers: LEVERS.filter((other) => (other === lever ? on : levers.includes(other))) } });
  });
  const reason = h("p", { id: newId(), class: "hint indented" });
  setAttributes(input, { "aria-describedby": reason.id });
  return {
    element: h("div", {}, labelled(input, LEVER_NAMES[lever]), reason),
    render() {
      const unavailable = session.selection.snapshot?.unavailable[lever];
      input.disabled = Boolean(unavailable);
      input.checked = !unavailable && session.selection.settings.levers.includes(lever);
      fill(reason, unavailable && `Unavailable. ${say(unavailable)}`).hidden = !unavailable;
    },
  };
}

/** "Fit on N pages": the goal, what it may change, and what it would change. */
export function goalView(session: Session): View {
  const on = toggle("checkbox", (goal) => session.change({ edit: (choices) => (choices.goal = goal) }));
  setAttributes(on, { "aria-label": "Fit on a number of pages" });
  const pages = textField("Number of pages", (pages) =>
    session.change({ edit: (choices) => Object.assign(choices, { pages, goal: true }) }),
  );
  const minFont = textField("Smallest font size", (text) => {
    session.change({ edit: (choices) => (choices.minFont = text) });
    const { options, errors } = session.selection.parsed;
    if (!errors.has("minFont") && options.goal) session.change({ save: { minFont: options.goal.minFont } });
  });
  setAttributes(pages.input, { inputmode: "numeric", class: "short" });
  setAttributes(minFont.input, { inputmode: "decimal", class: "short" });
  const noun = h("span");
  const levers = LEVERS.map((lever) => leverSwitch(session, lever));
  const means = h(
    "fieldset",
    {},
    h("legend", {}, "If widths are not enough, reduce"),
    ...levers.map(({ element }) => element),
    h("label", { class: "row indented" }, "Smallest font size", minFont.input, "pt"),
    minFont.error,
  );
  const result = h("div", { class: "stack" });
  const refillResult = refiller(result);
  const { element, hint } = section(
    "Fit on pages",
    h("div", {}, h("div", { class: "row" }, labelled(on, "Fit on"), pages.input, noun), pages.error),
    means,
    result,
  );

  return {
    element,
    render() {
      const { choices, settings, parsed } = session.selection;
      on.checked = choices.goal;
      pages.show(choices.pages, parsed.errors.get("pages"));
      fill(noun, choices.pages.trim() === "1" ? "page" : "pages");
      means.hidden = !choices.goal;
      for (const lever of levers) lever.render();
      minFont.show(choices.minFont ?? String(settings.minFont), parsed.errors.get("minFont"));
      minFont.input.disabled = !parsed.options.goal?.levers?.includes("font");
      fill(hint, parsed.options.goal && !parsed.errors.has("pages") && count(parsed.options.goal.pages, "page"));

      const { plan, state } = statusOf(session);
      // Once applied, the changes are listed with the outcome.
      const goal = state === "fitted" && plan?.goal?.reached ? undefined : plan?.goal;
      refillResult([goal, settings.unit], () => [goal && goalResult(goal, settings.unit)]);
    },
  };
}
