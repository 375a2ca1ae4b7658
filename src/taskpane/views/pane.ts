import type { Session } from "../model/session";
import { adviceView } from "./advice";
import { announcerView } from "./announcer";
import { colTolView } from "./col-tol";
import { button } from "./controls";
import { h, svg, type Child, type View } from "./dom";
import { goalView } from "./goal";
import { layoutsView } from "./layouts";
import { messagesView } from "./messages";
import { optionsView } from "./options";
import { summaryView } from "./summary";
import { tablesView, type Listing } from "./tables";
import { widthsView } from "./widths";

function emptyState(words: string): HTMLElement {
  const drawing = svg(
    "svg",
    { viewBox: "0 0 120 76", "aria-hidden": true },
    svg("path", { class: "header-cells", d: "M2 2h116v16H2z" }),
    svg("path", {
      class: "bars",
      d: "M8 8h16v4H8zm30 0h28v4H38zm56 0h16v4H94zM8 25h14v3H8zm30 0h44v3H38zm0 7h38v3H38zm56-7h18v3H94zM8 54h17v3H8zm30 0h42v3H38zm0 7h22v3H38zm56-7h14v3H94z",
    }),
    svg("path", { class: "cells", d: "M2 2h116v72H2zM2 18h116M2 46h116M32 2v72M88 2v72" }),
    svg("path", { class: "cursor", d: "M64 58v10" }),
  );
  return h("div", { class: "empty stack" }, drawing, h("p", {}, words));
}

/** The whole pane. It is drawn again whenever the session changes. `listing` makes it a file's. */
export function mountPane(session: Session, listing?: Listing, onRender?: () => void): HTMLElement {
  const advice = adviceView(session);
  const widths = widthsView(session);
  const fallBack = (): Child[] => [
    h(
      "p",
      {},
      "You can ",
      button("see the widths", widths.open, "link"),
      " and set them by hand",
      ...(listing ? [] : [", or ", h("a", { href: "index.html", target: "_blank" }, "fit the saved file")]),
      ".",
    ),
  ];
  const summary = summaryView(session);
  const messages = messagesView(session, fallBack);
  const layouts = layoutsView(session, advice.cuts);
  const colTol = colTolView(session);
  const goal = goalView(session);
  const options = optionsView(session);
  const tables = tablesView(session, listing);
  const announcer = announcerView(session);
  const ofTable: View[] = [layouts, colTol, goal, advice, widths];
  const empty = emptyState(
    listing
      ? "This document has no tables. Open another file."
      : "Click inside a table to see how much shorter it can be with better column widths.",
  );

  const element = h(
    "main",
    { class: "pane" },
    listing && tables.element,
    summary.element,
    h("div", { class: "stage stack" }, messages.element, empty, layouts.element),
    h("div", { class: "controls" }, ...[colTol, goal, advice, widths, options].map(({ element }) => element)),
    !listing && tables.element,
    announcer.element,
  );

  function render(): void {
    const { snapshot, table } = session.selection;
    empty.hidden = snapshot !== null || Boolean(session.readError);
    for (const view of ofTable) view.element.hidden = !table;
    for (const view of [summary, ...ofTable, options, tables, messages, announcer]) view.render();
    onRender?.();
  }
  session.onChange = render;
  render();
  return element;
}
