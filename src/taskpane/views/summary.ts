import type { Session } from "../model/session";
import { button, icon, setDisabled } from "./controls";
import { fill, h, refiller, setAttributes, type View } from "./dom";
import { tableSize } from "./names";
import { statusOf, type Status } from "./status";

const BADGES: Partial<Record<Status["state"], string>> = {
  preview: "Preview",
  "not-applied": "Not applied",
  fitted: "Fitted",
  restored: "Restored",
};

const BUSY = { fit: "Fitting…", restore: "Restoring…", all: "Fitting all…" };

/** The headline and the buttons that act on the table. It stays in view while the rest scrolls. */
export function summaryView(session: Session): View {
  const size = h("span");
  const badge = h("span");
  const caption = h("p", { class: "caption" }, size, badge);
  const headline = h("h2", { class: "headline" });
  const detail = h("p", { class: "detail" });
  const fit = button("Fit table", () => session.fit(), "primary");
  const restore = button("Restore previous widths", () => session.restorable && session.restore(session.restorable));
  const cancel = button("Cancel", () => session.cancel(), "delayed");
  const progress = h("progress", { class: "delayed", "aria-label": "Working" });
  const element = h(
    "section",
    { class: "summary", "aria-label": "Result" },
    h("div", { class: "words" }, caption, headline, detail),
    h("div", { class: "buttons" }, fit, restore, cancel),
    progress,
  );
  const refillBadge = refiller(badge);

  return {
    element,
    render() {
      const { selection, preview, action, restorable } = session;
      const status = statusOf(session);
      const hadFocus = document.activeElement;
      setAttributes(element, { "data-state": status.state });
      fill(size, selection.table && tableSize(selection.table));
      caption.hidden = !selection.table;
      const label = action ? BUSY[action.name] : BADGES[status.state];
      const done = !action && (status.state === "fitted" || status.state === "restored");
      refillBadge([label], () => [done && icon("success"), label]);
      badge.classList.toggle("badge", done);
      badge.hidden = !label;
      fill(headline, status.headline);
      fill(detail, status.detail).hidden = !status.detail;

      setDisabled(fit, Boolean(action) || (Boolean(selection.table) && selection.layout === "present"));
      setDisabled(restore, Boolean(action));
      restore.hidden = !restorable;
      restore.title = restorable?.change.compaction ? "Also restores the cell margins, spacing and font sizes" : "";
      cancel.hidden = !preview.working || action?.name === "all";
      progress.hidden = !preview.working && !action && status.state !== "working";
      if ((hadFocus === restore || hadFocus === cancel) && (hadFocus as HTMLElement).hidden) fit.focus();
    },
  };
}
