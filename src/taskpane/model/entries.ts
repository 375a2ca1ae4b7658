// The rows of the Document view's list. Tables that share their widths are one entry.
import type { TableOutcome, TablePlan } from "../../fit/document/document-plan";
import type { Message } from "../../messages/message";
import type { TablePath } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { DocumentModel } from "./document-model";
import type { Surveyed } from "./report";
import { pathKey, type Snapshot } from "./source";
import { isWorse } from "./warnings";
import type { Outcome, Writer } from "./writer";

export interface Entry {
  /** Of its tables, in order. */
  paths: TablePath[];
  ids: string[];
  /** Of the first. */
  title: string;
  page?: number;
  ticked: boolean;
  /** A nested table has none until it is ticked. */
  plans: TablePlan[];
  /** By those plans; negative if the tables get taller. */
  saves: Twips;
  /** The plans have been written. */
  fitted: boolean;
  /** Why it can't be fitted, or was not. */
  problem?: Message;
  /** How "Fit all" or "Restore all" ended for it, if that was not well. */
  trouble?: Outcome;
  /** The first warning that it ends worse than the user would expect. */
  worse?: Message;
}

export function entriesOf({ whole, survey }: Surveyed, model: DocumentModel, writer: Writer): Entry[] {
  const snapshots = new Map(whole.snapshots.map((snapshot) => [pathKey(snapshot.reading.path), snapshot]));
  const chosen = (model.report?.planned ?? model.chosen.value)?.survey.tables ?? [];
  const outcomes = new Map([...survey.tables, ...chosen].map((outcome) => [pathKey(outcome.path), outcome]));
  const unwrapped = new Set(survey.tables.map((outcome) => outcome.plan && outcome.inner && pathKey(outcome.inner)));
  const { inForce } = writer;
  const entries = new Map<string, Entry>();

  for (const { path, title, problem } of survey.listed) {
    const [snapshot, outcome] = [snapshots.get(pathKey(path)), outcomes.get(pathKey(path))];
    if (!snapshot || unwrapped.has(pathKey(path))) continue;
    const ticked = model.isTicked(snapshot, inForce);
    const key = `${ticked} ${pathKey(outcome?.plan ? outcome.set[0] : path)}`;
    const page = outcome?.plan && outcome.place?.before.firstPage;
    const blank = { paths: [], ids: [], plans: [], saves: 0, fitted: false };
    const entry = entries.get(key) ?? { ...blank, title, page, ticked };
    entries.set(key, entry);
    entry.paths.push(path);
    entry.ids.push(snapshot.id);
    entry.problem ??= problem ?? (outcome && "problem" in outcome ? outcome.problem : undefined);
    addResult(entry, snapshot, outcome);
  }

  function addResult(entry: Entry, snapshot: Snapshot, outcome?: TableOutcome): void {
    const reported = model.report?.outcomes.get(snapshot.id);
    // A table that is fitted and can gain no more shows what that fit saved.
    const earlier = outcome?.plan?.changed ? undefined : writer.latest(snapshot, inForce);
    const fit = reported?.status === "fitted" ? reported.fit : earlier;
    const plan = fit?.plan ?? outcome?.plan;
    if (plan) entry.plans.push(plan);
    entry.fitted ||= Boolean(fit);
    entry.saves = sum(entry.plans.map(({ before, height }) => before.height - height));
    entry.worse ??= plan?.warnings.find(isWorse);
    if (reported && !("warnings" in reported) && reported.status !== "cancelled") entry.trouble ??= reported;
  }

  return [...entries.values()];
}
