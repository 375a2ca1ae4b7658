// What the top of "This table" says.
import type { TablePlan } from "../../../fit/document/document-plan";
import { headline } from "../../../fit/headline";
import { message, type Message } from "../../../messages/message";
import type { TableModel } from "../../model/table-model";

export interface Status {
  state: "reading" | "no-table" | "working" | "cancelled" | "error" | "preview" | "old" | "fitted" | "restored";
  headline: Message;
  /** For an error. */
  reason?: Message;
  /** The plan that the headline speaks of. */
  plan?: TablePlan;
}

const failed = (headline: Message, reason: Message): Status => ({ state: "error", headline, reason });

export function statusOf(table: TableModel): Status {
  const { snapshot, readError, preview, fields, settled, outcome } = table;
  if (readError) return failed(message("pane/not-read"), readError);
  if (snapshot === undefined) return { state: "reading", headline: message("pane/reading-table") };
  if (snapshot === null) return { state: "no-table", headline: message("pane/none-selected") };
  if (snapshot.reading.problem) return failed(message("pane/cannot-fit"), snapshot.reading.problem);
  if (settled && !table.isOld) return { state: "fitted", headline: headline(settled.plan), plan: settled.plan };
  if (fields.firstError) return failed(message("pane/option-wrong"), fields.firstError);
  const problem = preview.error ?? table.current?.problem;
  if (problem) return failed(message("pane/no-layout"), problem);
  if (preview.cancelled) return { state: "cancelled", headline: message("pane/cancelled") };
  const plan = settled?.plan ?? preview.value?.planned?.plan;
  if (!plan) return { state: "working", headline: message("pane/planning") };
  const state = table.isOld ? "old" : outcome?.status === "restored" ? "restored" : "preview";
  return { state, headline: headline(plan), plan };
}
