import type { ColumnChoices } from "../model/choices";
import { columnHeadings } from "../model/excerpts";
import type { Session } from "../model/session";
import { textField, toggle, type TextField } from "./controls";
import { h, refiller, setAttributes, type View } from "./dom";
import { columnHeader } from "./widths";

function limitsRow(session: Session, index: number, heading: string): View & { errors: HTMLElement[] } {
  const { selection } = session;
  // A pause in typing may end after the selection has moved on, and the text belongs to the table it was typed for.
  const column = selection.choices.columns[index];
  const set = (changes: Partial<ColumnChoices>): void => session.change({ edit: () => Object.assign(column, changes) });
  const name = `column ${index + 1}`;
  const length = (key: "min" | "max", label: string): TextField =>
    textField(
      `${label} width of ${name}`,
      (text) => set({ [key]: text }),
      () => selection.settings.unit,
    );
  const lock = toggle("checkbox", (lock) => set({ lock }));
  const noWrap = toggle("checkbox", (noWrap) => set({ noWrap }));
  setAttributes(lock, { "aria-label": `Lock ${name}` });
  setAttributes(noWrap, { "aria-label": `No wrapping in ${name}` });
  const fields = { min: length("min", "Minimum"), max: length("max", "Maximum") };
  const inputs = [lock, noWrap, fields.min.input, fields.max.input];

  return {
    element: h("tr", {}, columnHeader(index, heading), ...inputs.map((input) => h("td", {}, input))),
    errors: [fields.min.error, fields.max.error],
    render() {
      lock.checked = column.lock;
      noWrap.checked = column.noWrap;
      for (const input of inputs.slice(1)) input.disabled = column.lock;
      for (const key of ["min", "max"] as const) {
        fields[key].show(column[key], selection.parsed.errors.get(`${key}-${index}`));
        fields[key].input.placeholder = selection.settings.unit;
      }
    },
  };
}

/** For each column: lock, no wrapping, minimum and maximum. */
export function columnLimitsView(session: Session): View {
  const element = h("div");
  const refill = refiller(element);
  let rows: ReturnType<typeof limitsRow>[] = [];
  return {
    element,
    render() {
      const { table, choices } = session.selection;
      const headings = table ? columnHeadings(table) : [];
      element.hidden = !table;
      refill([choices, ...headings], () => {
        rows = headings.map((heading, index) => limitsRow(session, index, heading));
        const titles = ["Column", "Lock", "No wrap", "Min", "Max"];
        return [
          h(
            "table",
            { class: "limits" },
            h("caption", {}, "Limits for this table's columns"),
            h("thead", {}, h("tr", {}, ...titles.map((title) => h("th", { scope: "col" }, title)))),
            h("tbody", {}, ...rows.map(({ element }) => element)),
          ),
          ...rows.flatMap(({ errors }) => errors),
        ];
      });
      for (const row of rows) row.render();
    },
  };
}
