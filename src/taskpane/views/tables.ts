import type { TablePath, TableReading } from "../../table/table";
import type { BatchEntry } from "../model/batch";
import { tableExcerpt } from "../model/excerpts";
import type { Session } from "../model/session";
import { button, icon, setDisabled, type Tone } from "./controls";
import { fill, h, refiller, setAttributes, type Child, type View } from "./dom";
import { tableName } from "./names";
import { batchText, outcomeText, RESTORED } from "./outcome-text";

/** A document whose tables can be listed without a cursor to follow. */
export interface Listing {
  outline(): TableReading[];
  select(path: TablePath): void;
  isEdited(path: TablePath): boolean;
}

const samePath = (a: TablePath, b?: TablePath): boolean => a.join() === b?.join();

const verdict = (tone: Tone, sentence: string): HTMLElement =>
  h("p", { class: `verdict ${tone}` }, icon(tone), h("span", {}, sentence));

function result(session: Session, entry: BatchEntry, name: string): Child[] {
  const { outcome } = entry;
  if (!outcome) return [];
  if (outcome.status === "fitted" && !session.canRestore(outcome.fit)) return [verdict("info", RESTORED)];
  const { tone, sentence, notes } = outcomeText(outcome, session.selection.settings.unit);
  const action = (label: string, act: () => unknown): HTMLElement =>
    setAttributes(button(label, act, "link"), { "aria-label": `${label}: ${name}` });
  return [
    verdict(tone, sentence),
    ...notes.map((note) => h("p", { class: "hint" }, note)),
    outcome.status === "ask" && action("Replace the table", () => session.proceed(outcome, entry)),
    outcome.status === "fitted" && action("Restore", () => session.restore(outcome.fit, entry)),
  ];
}

function tableItem(
  session: Session,
  { path, table }: TableReading,
  entryOf: () => BatchEntry | undefined,
  listing?: Listing,
): View {
  const name = tableName(path);
  const edited = h("span", { class: "badge" }, icon("success"), "Fitted");
  const label = h(
    "span",
    {},
    h("span", { class: "spread" }, h("span", { class: "strong" }, name), " ", edited),
    " ",
    h("span", { class: "hint excerpt" }, table ? tableExcerpt(table) : "Can't be fitted"),
  );
  const go = button(
    label,
    () => (listing ? listing.select(path) : session.selectCell(entryOf()!.snapshot, 0, 0)),
    "item",
  );
  const report = h("div", { class: "report" });
  const refill = refiller(report);
  return {
    element: h("li", { class: path.length > 1 && "nested" }, go, report),
    render() {
      const entry = entryOf();
      const outcome = entry?.outcome;
      const { snapshot, settings } = session.selection;
      const hadFocus = report.contains(document.activeElement);
      const restorable = outcome?.status === "fitted" && session.canRestore(outcome.fit);
      refill([outcome, restorable, settings.unit], () => (entry ? result(session, entry, name) : []));
      if (hadFocus && !report.contains(document.activeElement)) go.focus();
      edited.hidden = restorable || !listing?.isEdited(path);
      setAttributes(go, { "aria-current": Boolean(listing) && samePath(path, snapshot?.reading.path) });
    },
  };
}

/** "Fit all tables" with a result for each. With a `listing`, the tables are listed from the start. */
export function tablesView(session: Session, listing?: Listing): View {
  const fitAll = button("Fit all tables", () => session.fitAll());
  const cancel = button("Cancel", () => session.cancel());
  const restoreAll = button("Restore all", () => session.restoreAll());
  const progress = h("progress", { "aria-label": "Tables fitted" });
  const tally = h("p", { class: "hint" });
  const list = h("ol", { class: "items" });
  const refill = refiller(list);
  const outline = listing?.outline();
  let items: View[] = [];

  function buildItems(): View[] {
    if (!outline)
      return (session.batch?.entries ?? []).map((entry) => tableItem(session, entry.snapshot.reading, () => entry));
    return outline.map((reading) => {
      const [index, ...inside] = reading.path;
      return tableItem(
        session,
        reading,
        () => (inside.length > 0 ? undefined : session.batch?.entries?.[index]),
        listing,
      );
    });
  }

  return {
    element: h(
      "section",
      { class: "tables stack tight", "aria-label": "All tables" },
      h("div", { class: "buttons" }, fitAll, cancel, restoreAll),
      progress,
      tally,
      list,
    ),
    render() {
      const { batch, action } = session;
      const hadFocus = document.activeElement;
      setDisabled(fitAll, Boolean(action) || outline?.length === 0);
      setDisabled(restoreAll, Boolean(action));
      cancel.hidden = progress.hidden = !batch?.running;
      restoreAll.hidden =
        !batch?.entries?.some(({ outcome }) => outcome?.status === "fitted" && session.canRestore(outcome.fit)) ||
        batch.running;
      if ((hadFocus === cancel || hadFocus === restoreAll) && (hadFocus as HTMLElement).hidden) fitAll.focus();
      setAttributes(progress, { max: batch?.entries?.length || undefined, value: batch?.entries && batch.done });
      fill(tally, batch && batchText(batch)).hidden = !batch;
      refill([outline ?? batch?.entries], () => (items = buildItems()).map(({ element }) => element));
      list.hidden = items.length === 0;
      for (const item of items) item.render();
    },
  };
}
