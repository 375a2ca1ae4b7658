import { UNITS, type Settings } from "../../document/settings";
import { count } from "./phrases";
import type { Session } from "../model/session";
import { columnLimitsView } from "./column-limits";
import { labelled, section, textField, toggle } from "./controls";
import { fill, h, newId, setAttributes, type View } from "./dom";

const UNIT_NAMES: Record<Settings["unit"], string> = {
  cm: "Centimetres",
  mm: "Millimetres",
  in: "Inches",
  pt: "Points",
};

function widthChoice(session: Session): View {
  const saved = (width: Settings["width"]): HTMLInputElement =>
    toggle("radio", () => session.change({ edit: (choices) => delete choices.width, save: { width } }), "width");
  const radios = { page: saved("page"), keep: saved("keep") };
  const setWidth = (width: string): void => session.change({ edit: (choices) => (choices.width = width) });
  const total = textField("Total width", setWidth, () => session.selection.settings.unit);
  const given = toggle("radio", () => setWidth(total.input.value), "width");
  const givenRow = h("div", { class: "row" }, labelled(given, "Make it exactly"), total.input);
  return {
    element: h(
      "fieldset",
      {},
      h("legend", {}, "Table width"),
      labelled(radios.page, "Up to the page's width"),
      labelled(radios.keep, "Keep the present width"),
      givenRow,
      total.error,
    ),
    render() {
      const { table, choices, settings, parsed } = session.selection;
      (choices.width === undefined ? radios[settings.width] : given).checked = true;
      givenRow.hidden = !table;
      total.show(choices.width ?? "", parsed.errors.get("width"));
      total.input.placeholder = settings.unit;
    },
  };
}

export function optionsView(session: Session): View {
  const width = widthChoice(session);
  const limits = columnLimitsView(session);
  const unit = h("select", { id: newId() }, ...UNITS.map((value) => h("option", { value }, UNIT_NAMES[value])));
  unit.addEventListener("change", () => session.change({ save: { unit: unit.value as Settings["unit"] } }));
  const area = toggle("checkbox", (on) =>
    session.change({ edit: (choices) => delete choices.layout, save: { method: on ? "area" : "exact" } }),
  );
  const areaHint = h(
    "p",
    { id: newId(), class: "hint indented" },
    "For every table and one-click fits. It can make a table taller.",
  );
  setAttributes(area, { "aria-describedby": areaHint.id });
  const { element, hint } = section(
    "Options",
    width.element,
    limits.element,
    h("div", { class: "row" }, h("label", { for: unit.id }, "Units"), unit),
    h("div", {}, labelled(area, "Use Area instead of Exact"), areaHint),
  );

  return {
    element,
    render() {
      const { settings, parsed } = session.selection;
      width.render();
      limits.render();
      unit.value = settings.unit;
      area.checked = settings.method === "area";
      const limited = parsed.options.columns?.filter(Boolean).length ?? 0;
      const set = [
        parsed.options.width === "keep" && "keep width",
        typeof parsed.options.width === "number" && "set width",
        limited > 0 && `${count(limited, "column")} limited`,
        area.checked && "Area",
      ];
      fill(hint, set.filter(Boolean).join(", "));
    },
  };
}
