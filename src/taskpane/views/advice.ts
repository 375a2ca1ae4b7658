import type { Advice, CutAdvice } from "../../fit/advice/advice";
import { say } from "../../messages/say";
import { formatLength } from "./phrases";
import { count } from "./phrases";
import { sum, type Twips } from "../../units";
import { cellText } from "../model/excerpts";
import { explain } from "../model/failure";
import type { Session } from "../model/session";
import { button, section } from "./controls";
import { fill, h, refiller, type Child, type View } from "./dom";
import { plot } from "./plot";

const CUTS_AT_A_TIME = 5;

/** The cheapest cuts, and what more room would buy. `cuts` gives those that are listed, for marking in the preview. */
export function adviceView(session: Session): View & { cuts(): CutAdvice[] } {
  const content = h("div", { class: "stack" });
  const refill = refiller(content);
  const { element, hint } = section("What else would help", content);
  let listed = { of: session.preview.advice, length: CUTS_AT_A_TIME };

  function cuts(): CutAdvice[] {
    const { advice } = session.preview;
    if (advice !== listed.of) listed = { of: advice, length: CUTS_AT_A_TIME };
    return advice?.cuts.slice(0, listed.length) ?? [];
  }

  function cutItem(cut: CutAdvice, rank: number): HTMLElement {
    const { selection } = session;
    const label = h(
      "span",
      { class: "cut" },
      h("span", { class: "rank", "aria-hidden": true }, String(rank + 1)),
      h("span", {}, say(cut.message)),
      " ",
      h("span", { class: "hint excerpt" }, cellText(selection.table!.rows[cut.row].cells[cut.cell])),
    );
    return h(
      "li",
      {},
      button(label, () => session.selectCell(selection.snapshot!, cut.row, cut.cell), "item"),
    );
  }

  function showMore(): void {
    const first = listed.length;
    listed.length += 2 * CUTS_AT_A_TIME;
    session.onChange();
    content.querySelectorAll<HTMLElement>("li button")[first]?.focus();
  }

  function fewerWords(advice: Advice): Child[] {
    if (advice.cuts.length === 0) return [h("p", { class: "hint" }, "No small cut in one cell would save a line.")];
    return [
      h("p", { class: "hint" }, "Cheapest first. Choose one to go to its cell. Fit Table never edits your text."),
      h("ol", { class: "items" }, ...cuts().map(cutItem)),
      advice.cuts.length > listed.length && button("Show more cuts", showMore, "link"),
    ];
  }

  function moreRoom(advice: Advice): Child[] {
    const { selection, preview } = session;
    const { unit } = selection.settings;
    const { plan, drawing } = preview.layout(selection.layout)!;
    const shown = { width: sum(plan?.widths ?? selection.table!.grid), height: drawing.height };
    const comesTo = (height: Twips): string => {
      const gain = height < shown.height ? ` (${formatLength(shown.height - height, unit)} less)` : "";
      return `${formatLength(height, unit)} tall${gain}`;
    };
    const { nextWidth, landscape, curve } = advice;
    return [
      curve.length > 1 && plot(advice, shown, unit),
      h(
        "p",
        {},
        nextWidth
          ? `The next width that saves a line is ${formatLength(nextWidth.width, unit)}. The table would be ${comesTo(nextWidth.height)}.`
          : "A little more width would not save a line.",
      ),
      landscape && h("p", {}, `In landscape it would be ${comesTo(landscape.height)}.`),
    ];
  }

  return {
    element,
    cuts,
    render() {
      const { selection, preview } = session;
      const advice = preview.isCurrent(selection.layout) ? preview.advice : undefined;
      const error = preview.error("advice");
      const waiting = preview.stopped || preview.error(selection.layout) ? "Advice needs a layout." : "Working…";
      fill(hint, advice && advice.cuts.length > 0 && count(advice.cuts.length, "cut"));
      refill([advice, error, waiting, cuts().length, selection.settings.unit], () =>
        advice
          ? [
              h("div", { class: "stack tight" }, h("h3", {}, "Fewer words"), ...fewerWords(advice)),
              h("div", { class: "stack tight" }, h("h3", {}, "More room"), ...moreRoom(advice)),
            ]
          : [h("p", { class: "hint" }, error ? explain(error) : waiting)],
      );
    },
  };
}
