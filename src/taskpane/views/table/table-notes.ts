// The notes of "This table", most pressing first: the last action, the page goal, and then the plan's warnings.
import type { TablePlan } from "../../../fit/document/document-plan";
import { distinct, message, type Code, type Message } from "../../../messages/message";
import type { Session } from "../../model/session";
import { isWorse } from "../../model/warnings";
import type { Fit } from "../../model/writer";
import { goalNote } from "../goal-note";
import { retryNote, type Note, type Remedy } from "../note";
import type { Status } from "./status";

/** For each warning that a width cures: the warning in a few words, the button, and the width that it sets. */
const WIDTH_REMEDIES: Partial<Record<Code, [brief: Message, label: Message, width: string]>> = {
  "overhang-kept": [message("pane/sticks-out"), message("pane/bring-inside"), "page"],
  "too-wide/as-set": [message("pane/sticks-out"), message("pane/bring-inside"), "page"],
  "brought-inside": [message("pane/brought-inside"), message("pane/keep-width"), "keep"],
  "brought-inside/edge": [message("pane/brought-inside"), message("pane/keep-width"), "keep"],
  "taller/narrower": [message("pane/narrower-taller"), message("pane/keep-width"), "keep"],
};

function warningNote(text: Message, { table }: Session): Note {
  const tone = isWorse(text) ? "warning" : "info";
  const fix = (label: Message, run: () => void): Remedy[] => [{ label, run }];
  const byWidth = WIDTH_REMEDIES[text.code];
  if (byWidth) {
    const [brief, label, width] = byWidth;
    return { tone, text, brief, remedies: fix(label, () => table.choose({ width })) };
  }
  if (text.code === "taller/area" || text.code === "more-pages/area") {
    return { tone, text, remedies: fix(message("pane/use-exact"), () => table.choose({ method: "exact" })) };
  }
  if (text.code === "taller/limits" || text.code === "more-pages/limits")
    return { tone, text, remedies: clearLimits(table) };
  return { tone, text };
}

function clearLimits(table: Session["table"]): Remedy[] {
  const { columns, width } = table.choices;
  if (Object.keys(columns).length === 0 && !width) return [];
  return [{ label: message("pane/clear-limits"), run: () => table.choose({ columns: {}, width: undefined }) }];
}

/** The ways round a Word that won't take the widths. */
export function detours({ workspace, actions }: Session, fit: Fit | undefined, showWidths: () => void): Remedy[] {
  if (!fit || "applied" in fit || workspace.source.kind !== "word") return [];
  const copy = { label: message("pane/open-copy"), run: () => actions.openFittedCopy(fit) };
  const file = { label: message("pane/fit-file"), run: () => open("index.html", "_blank", "noopener") };
  return [{ label: message("pane/see-widths"), run: showWidths }, workspace.source.openFittedCopy ? copy : file];
}

function outcomeNotes(session: Session, showWidths: () => void): Note[] {
  const { table } = session;
  const { outcome } = table;
  switch (outcome?.status) {
    case "held":
      return [{ tone: "info", text: outcome.reason, whole: true }];
    case "failed":
      return [
        { tone: "error", text: outcome.reason, whole: true, remedies: detours(session, outcome.fit, showWidths) },
      ];
    case "damaged": {
      const dismiss = { label: message("pane/dismiss"), run: () => table.view({ outcome: undefined }) };
      return [{ tone: "error", text: outcome.reason, whole: true, remedies: [dismiss] }];
    }
    case "fitted":
    case "restored":
      return outcome.warnings.map((text) => ({ tone: "info", text, whole: true }));
    default:
      return [];
  }
}

function statusNotes({ table, actions }: Session, { state, reason }: Status): Note[] {
  if (table.readError) return [retryNote(table.readError, () => actions.refresh())];
  if (table.preview.error) return [retryNote(table.preview.error, () => table.retry())];
  if (reason) return [{ tone: "error", text: reason, whole: true, remedies: clearLimits(table) }];
  if (state === "cancelled")
    return [{ ...retryNote(message("pane/nothing-changed"), () => table.retry()), tone: "info" }];
  if (state !== "old") return [];
  const update = { label: message("pane/update"), run: () => actions.refresh() };
  return [{ tone: "info", text: message("pane/preview-old"), remedies: [update] }];
}

function changeNotes({ table, actions }: Session, plan: TablePlan, fitted: boolean): Note[] {
  const notes: Note[] = [];
  if (plan.goal) {
    // Word's count speaks against the prediction once there is nothing more to write.
    const counted = fitted || !plan.changed ? table.pagesInWord : undefined;
    const nextStep = (): unknown => actions.setGoal({ on: true, nextStep: true });
    notes.push(goalNote(plan.goal, counted, nextStep, (retry) => actions.tryRemedy(retry)));
  }
  if (plan.cleaned) {
    const remedies = fitted ? [] : [{ label: message("pane/do-not-clean"), run: () => table.choose({ clean: [] }) }];
    const text = message(fitted ? "pane/cleaned" : "pane/will-clean");
    notes.push({ tone: "info", text, whole: true, items: plan.cleaned, remedies });
  }
  return notes;
}

export function tableNotes(session: Session, status: Status, showWidths: () => void): Note[] {
  const { table, actions } = session;
  const { plan, state } = status;
  const first = [...outcomeNotes(session, showWidths), ...statusNotes(session, status)];
  if (!plan) return first;
  const warnings = distinct([...plan.warnings, ...(table.snapshot?.warnings ?? [])])
    .filter(({ code }) => code !== "like-others")
    .map((warning) => warningNote(warning, session));
  const count = table.alike.current?.length ?? 0;
  const alike: Note = {
    tone: "info",
    text: message("pane/has-alike", { count }),
    brief: message("pane/has-alike-brief"),
    remedies: [{ label: message("pane/fit-alike", { count }), run: () => actions.fitAlike() }],
  };
  const rank = ({ tone, remedies }: Note): number => (tone === "warning" ? 0 : remedies ? 1 : 2);
  return [
    ...first,
    ...changeNotes(session, plan, state === "fitted"),
    ...[...warnings, ...(count > 0 && plan.changed ? [alike] : [])].sort((a, b) => rank(a) - rank(b)),
  ];
}
