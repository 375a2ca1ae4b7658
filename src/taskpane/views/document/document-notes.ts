// The notes of the Document view, most pressing first. What holds for many tables is said once.
import { message, type Message } from "../../../messages/message";
import type { TablePath } from "../../../table/table";
import type { Survey } from "../../engine/protocol";
import { waitingIn, type Report } from "../../model/report";
import type { Session } from "../../model/session";
import { isWorse } from "../../model/warnings";
import type { Outcome } from "../../model/writer";
import { goalNote } from "../goal-note";
import { retryNote, type Note, type Remedy } from "../note";
import { outcomeMessages, tableNumber } from "../wording";

type Said = [path: TablePath, texts: Message[]];

/** Each message once, with the tables that it holds for. */
export function byTable(said: Said[]): Message[] {
  const groups = new Map<string, { text: Message; numbers: string[] }>();
  for (const [path, texts] of said) {
    for (const text of texts) {
      const key = JSON.stringify(text);
      if (!groups.has(key)) groups.set(key, { text, numbers: [] });
      groups.get(key)!.numbers.push(tableNumber(path));
    }
  }
  return [...groups.values()].map((group) => message("pane/about-tables", group));
}

/** The outcomes of a report that `pick` has something to say of. */
export function saidOf({ outcomes, paths }: Report, pick: (outcome: Outcome) => Message[] | false): Said[] {
  return [...outcomes].map(([id, outcome]): Said => [paths.get(id)!, pick(outcome) || []]).filter(hasText);
}

const hasText = ([, texts]: Said): boolean => texts.length > 0;

function reportNotes({ document, workspace }: Session, report: Report): Note[] {
  const notes: Note[] = [];
  const damaged = byTable(saidOf(report, (outcome) => outcome.status === "damaged" && [outcome.reason]));
  notes.push(...damaged.map((text): Note => ({ tone: "error", text, whole: true })));

  const left = saidOf(report, (outcome) => {
    if (outcome.status === "cancelled") return [message("pane/not-reached")];
    return ["failed", "stale", "held"].includes(outcome.status) && outcomeMessages(outcome);
  });
  if (left.length > 0) {
    const remedies: Remedy[] = [{ label: message("pane/update"), run: () => document.refresh() }];
    if (workspace.source.openFittedCopy && report.planned && waitingIn(report, true).length > 0) {
      remedies.push({ label: message("pane/open-copy"), run: () => document.openFittedCopy() });
    }
    const text = message("pane/some-failed", { count: left.length });
    notes.push({ tone: "warning", text, whole: true, items: byTable(left), remedies });
  }

  const count = [...report.outcomes.values()].filter(({ status }) => status === "restored").length;
  if (count > 0) notes.push({ tone: "info", text: message("pane/some-restored", { count }), whole: true });
  const differences = byTable(saidOf(report, (outcome) => "warnings" in outcome && outcome.warnings));
  return [...notes, ...differences.map((text): Note => ({ tone: "info", text, whole: true }))];
}

function planNotes({ document }: Session, { tables, goal, edits }: Survey, report?: Report): Note[] {
  const planned = tables.flatMap((outcome) => (outcome.plan ? [outcome] : []));
  const warned = (test: (warning: Message) => boolean): Said[] =>
    planned.map(({ path, plan }): Said => [path, plan.warnings.filter(test)]).filter(hasText);
  const notes: Note[] = [];

  // A goal was planned for all of the fits together.
  const whole = !report || [...report.outcomes.values()].every(({ status }) => status === "fitted");
  if (goal && whole) {
    const counted = report || edits.length === 0 ? document.pagesInWord : undefined;
    const nextStep = (): void => document.choose({ limit: { ...document.choices.limit, nextStep: true } });
    notes.push(goalNote(goal, counted, nextStep, (retry) => document.tryRemedy(retry)));
  }
  const cleaned = byTable(planned.map(({ path, plan }) => [path, plan.cleaned ?? []]));
  if (cleaned.length > 0) {
    const remedies = report ? [] : [{ label: message("pane/do-not-clean"), run: () => document.choose({ clean: [] }) }];
    const text = message(report ? "pane/cleaned" : "pane/will-clean");
    notes.push({ tone: "info", text, whole: true, items: cleaned, remedies });
  }
  const worse = warned(isWorse);
  if (worse.length > 0) {
    notes.push({ tone: "warning", text: message("pane/some-worse", { count: worse.length }), items: byTable(worse) });
  }
  const outside = warned(({ code }) => code === "overhang-kept");
  if (outside.length > 0) {
    const remedies = [{ label: message("pane/bring-inside"), run: () => document.choose({ width: "page" }) }];
    const text = message("pane/some-stick-out", { count: outside.length });
    notes.push({ tone: "info", text, items: byTable(outside), remedies });
  }
  return notes;
}

export function documentNotes(session: Session, survey: Survey | undefined): Note[] {
  const { document, workspace } = session;
  const { report, failure, error, fields } = document;
  const { method, colTol } = workspace.settings;
  const notes: Note[] = [];
  if (failure) notes.push({ tone: "error", text: failure, whole: true });
  if (fields.firstError) notes.push({ tone: "error", text: fields.firstError, whole: true });
  else if (error) notes.push(retryNote(error, () => document.retry()));
  if (document.cancelled) {
    notes.push({ ...retryNote(message("pane/nothing-changed"), () => document.retry()), tone: "info" });
  }
  if (report) notes.push(...reportNotes(session, report));
  else if (workspace.wholeIsOld && !workspace.action) {
    const remedies = [{ label: message("pane/update"), run: () => document.refresh() }];
    notes.push({ tone: "info", text: message("pane/document-old"), whole: true, remedies });
  }
  if (method === "area") {
    const remedies = [{ label: message("pane/use-exact"), run: () => session.save({ method: "exact" }) }];
    notes.push({ tone: "info", text: message("pane/by-estimate", { colTol }), whole: true, remedies });
  }
  if (!survey) return notes;
  const notices = [...(workspace.source.notices ?? []), ...survey.notices];
  return [
    ...notes,
    ...planNotes(session, survey, report?.planned && report),
    ...notices.map((text): Note => ({ tone: isWorse(text) ? "warning" : "info", text })),
  ];
}
