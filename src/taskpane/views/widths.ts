import type { Settings } from "../../document/settings";
import type { Plan } from "../../fit/plan";
import type { Table } from "../../table/table";
import { sum, TWIPS_PER, type Twips } from "../../units";
import { columnHeadings } from "../model/excerpts";
import type { Session } from "../model/session";
import { section } from "./controls";
import { fill, h, refiller, type Child, type View } from "./dom";
import { statusOf } from "./status";

/** As fine as Word's Table Properties takes them, since these may have to be typed there. */
const DECIMALS: Record<Settings["unit"], number> = { cm: 2, mm: 1, in: 2, pt: 1 };

export function columnHeader(index: number, heading: string): HTMLElement {
  return h(
    "th",
    { scope: "row" },
    h("span", { class: "excerpt" }, h("span", { class: "number" }, String(index + 1)), " ", heading),
  );
}

function numbers(table: Table, plan: Plan | undefined, unit: Settings["unit"]): Child {
  const cell = (length?: Twips): HTMLElement =>
    h("td", {}, length === undefined ? "–" : (length / TWIPS_PER[unit]).toFixed(DECIMALS[unit]));
  const before = plan?.before.widths ?? table.grid;
  const total = (name: string, before?: Twips, after?: Twips): HTMLElement =>
    h("tr", {}, h("th", { scope: "row" }, name), cell(before), cell(after));
  const titles = ["Column", `Before (${unit})`, `After (${unit})`];
  return h(
    "table",
    { class: "numbers", "aria-label": "Column widths" },
    h("thead", {}, h("tr", {}, ...titles.map((title) => h("th", { scope: "col" }, title)))),
    h(
      "tbody",
      {},
      ...columnHeadings(table).map((heading, index) =>
        h("tr", {}, columnHeader(index, heading), cell(before[index]), cell(plan?.widths[index])),
      ),
    ),
    h(
      "tfoot",
      {},
      total("Total width", sum(before), plan && sum(plan.widths)),
      plan && total("Height", plan.before.height, plan.height),
    ),
  );
}

/** The widths before and after as numbers, which can be set by hand wherever Word won't take them from us. */
export function widthsView(session: Session): View & { open(): void } {
  const content = h("div");
  const merged = h("p", { class: "hint" });
  const refill = refiller(content);
  const { element } = section("Column widths", content, merged);
  let shown = session.outcome;
  return {
    element,
    open() {
      element.open = true;
      element.querySelector("summary")!.focus({ preventScroll: true });
      element.scrollIntoView({ block: "nearest" });
    },
    render() {
      const { table, settings } = session.selection;
      const { plan, state } = statusOf(session);
      if (session.outcome !== shown && (state === "fitted" || state === "not-applied")) element.open = true;
      shown = session.outcome;
      refill([table, plan, settings.unit], () => {
        const spans = table?.rows.some(({ cells }) => cells.some(({ columnSpan }) => columnSpan > 1));
        fill(merged, "A merged cell is as wide as its columns together.").hidden = !spans;
        return [table && numbers(table, plan, settings.unit)];
      });
    },
  };
}
