import type { CutAdvice } from "../../fit/advice/advice";
import { formatLength } from "./phrases";
import { count } from "./phrases";
import type { Box, Drawing } from "../engine/drawing";
import type { LayoutName } from "../model/choices";
import type { Session } from "../model/session";
import { labelled, toggle } from "./controls";
import { fill, h, refiller, setAttributes, svg, type View } from "./dom";
import { LAYOUT_NAMES } from "./names";
import { marks, picture, thumbnail } from "./picture";

const NAMES = Object.keys(LAYOUT_NAMES) as LayoutName[];

/** Past this many times its width, a thumbnail would be a thread, so it shows only the top of the table. */
const TALLEST_THUMBNAIL = 3;

/** A frame that holds all of the drawings, so that they are seen at one scale. */
function commonFrame(drawings: Drawing[]): Box {
  const x = Math.min(...drawings.map(({ frame }) => frame.x));
  const width = Math.max(...drawings.map(({ frame }) => frame.x + frame.width)) - x;
  const height = Math.max(...drawings.map(({ frame }) => frame.height));
  return { x, y: 0, width, height: Math.min(height, TALLEST_THUMBNAIL * width) };
}

function card(session: Session, name: LayoutName): { element: HTMLElement; render(frame: Box): void } {
  const input = toggle("radio", () => session.change({ edit: (choices) => (choices.layout = name) }), "layout");
  const shape = h("span", { class: "thumbnail" });
  const height = h("span", { class: "strong" });
  const pages = h("span", { class: "hint" });
  const title = h("span", { class: "title" }, input, LAYOUT_NAMES[name]);
  const element = h("label", { class: "card" }, title, " ", shape, h("span", { class: "figures" }, height, " ", pages));
  const refillShape = refiller(shape);
  return {
    element,
    render(frame) {
      const { selection, preview } = session;
      const drawing = preview.layout(name)?.drawing;
      input.checked = selection.layout === name;
      element.classList.toggle("selected", input.checked);
      refillShape([drawing, ...Object.values(frame)], () => [drawing && thumbnail(drawing, frame)]);
      fill(height, drawing ? formatLength(drawing.height, selection.settings.unit) : "–");
      fill(pages, drawing ? count(drawing.pages, "page") : preview.error(name) ? "no layout" : "\u00a0");
    },
  };
}

function sheet(
  session: Session,
  name: LayoutName,
  marked: () => CutAdvice[],
): { element: HTMLElement; render(frame: Box): void } {
  const label = `${LAYOUT_NAMES[name]} layout, to scale`;
  const element = h("div", { class: "sheet", role: "group", tabindex: 0, "aria-label": label });
  const layer = svg("g");
  const refill = refiller(element);
  const refillMarks = refiller(layer);
  let lastPicked = session.picked;
  return {
    element,
    render(frame) {
      const { selection, preview, picked } = session;
      const drawing = preview.layout(name)?.drawing;
      const selected = selection.layout === name;
      element.classList.toggle("selected", selected);
      element.classList.toggle("out-of-date", !preview.isCurrent(name) || selection.parsed.errors.size > 0);
      refill([drawing, frame.x, frame.width], () => {
        const image = drawing && picture(drawing, frame, `The table on ${count(drawing.pages, "page")}`);
        image?.append(layer);
        return [image];
      });
      const cuts = selected ? marked() : [];
      const pick = (cut: CutAdvice): unknown => session.selectCell(selection.snapshot!, cut.row, cut.cell);
      refillMarks([drawing, picked, ...cuts], () => (drawing ? marks(drawing, cuts, picked, pick) : []));
      const mark = picked !== lastPicked && layer.querySelector(".picked");
      // Only the sheet scrolls: the list of advice stays under the pointer.
      if (mark) element.scrollTop += mark.getBoundingClientRect().top - element.getBoundingClientRect().top - 24;
      lastPicked = picked;
    },
  };
}

/** The three layouts side by side. A narrow pane draws the selected one in full, and a wide window all three. */
export function layoutsView(session: Session, marked: () => CutAdvice[]): View {
  const cards = NAMES.map((name) => card(session, name));
  const sheets = NAMES.map((name) => sheet(session, name, marked));
  const note = h("p", { class: "hint" });
  const enlarge = labelled(
    toggle("checkbox", (on) => element.classList.toggle("enlarged", on)),
    "Enlarge the selected layout",
  );
  enlarge.classList.add("enlarge");
  const element = h(
    "div",
    { class: "layouts stack tight" },
    h("div", { class: "cards", role: "radiogroup", "aria-label": "Layout" }, ...cards.map(({ element }) => element)),
    h("div", { class: "sheets" }, ...sheets.map(({ element }) => element)),
    h("div", { class: "spread" }, note, enlarge),
  );
  return {
    element,
    render() {
      const { selection, preview } = session;
      const drawings = NAMES.flatMap((name) => preview.layout(name)?.drawing ?? []);
      const frame = drawings.length > 0 ? commonFrame(drawings) : { x: 0, y: 0, width: 0, height: 0 };
      for (const part of [...cards, ...sheets]) part.render(frame);
      setAttributes(element, { "aria-busy": preview.working });

      const rows = selection.table?.rows.length ?? 0;
      const shown = preview.layout(selection.layout)?.drawing.rowsShown ?? rows;
      fill(
        note,
        shown < rows && `The first ${shown} of ${rows} rows are drawn. `,
        "Assumes the table starts at the top of a page.",
        marked().length > 0 && " Numbers mark where fewer words would help most.",
      );
    },
  };
}
