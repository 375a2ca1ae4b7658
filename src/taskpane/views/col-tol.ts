import { MAX_COL_TOL } from "../../document/settings";
import { count } from "./phrases";
import type { Session } from "../model/session";
import { fill, h, newId, setAttributes, type View } from "./dom";

/** The area model's one parameter. Moving it selects the area layout. */
export function colTolView(session: Session): View {
  const explanation = h(
    "p",
    { id: newId(), class: "hint" },
    "Area estimates heights from the amount of text. This is how many characters it expects each line to leave " +
      "unused; more gives narrow columns extra room. Exact measures every line and doesn't need it.",
  );
  const slider = h("input", {
    id: newId(),
    type: "range",
    min: 0,
    max: MAX_COL_TOL,
    step: 0.5,
    "aria-describedby": explanation.id,
  });
  const value = h("span", { "aria-hidden": true });
  slider.addEventListener("input", () =>
    session.change({ edit: (choices) => (choices.layout = "area"), save: { colTol: slider.valueAsNumber } }),
  );
  return {
    element: h(
      "div",
      { class: "col-tol" },
      h("div", { class: "spread" }, h("label", { for: slider.id }, "Ragged edge (col_tol)"), value),
      slider,
      explanation,
    ),
    render() {
      const { colTol } = session.selection.settings;
      slider.value = String(colTol);
      setAttributes(slider, { "aria-valuetext": count(colTol, "character") });
      fill(value, count(colTol, "character"));
    },
  };
}
