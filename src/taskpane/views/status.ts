import { headline } from "../../fit/headline";
import { say, speaker } from "../../messages/say";
import { formatLength } from "./phrases";
import { count, list } from "./phrases";
import type { Plan } from "../../fit/plan";
import { LEVERS, type Lever } from "../../table/change";
import type { Unit } from "../../units";
import { explain } from "../model/failure";
import type { Session } from "../model/session";

const SHORT_LEVER_NAMES: Record<Lever, string> = { margins: "cell margins", spacing: "spacing", font: "font size" };

/** What the top of the pane says. */
export interface Status {
  state: "no-table" | "working" | "stopped" | "error" | "preview" | "not-applied" | "fitted" | "restored";
  headline: string;
  detail: string;
  /** The plan that the headline speaks of. */
  plan?: Plan;
}

export function statusOf({ selection, preview, outcome, readError }: Session): Status {
  const { snapshot, layout } = selection;
  const { unit } = selection.settings;
  if (readError) return { state: "error", headline: "The table could not be read", detail: readError };
  if (snapshot === undefined) return { state: "working", headline: "Reading the document…", detail: "" };
  if (snapshot === null) return { state: "no-table", headline: "No table selected", detail: "" };
  if (!snapshot.reading.table) {
    return { state: "error", headline: "This table can't be fitted", detail: say(snapshot.reading.problem) };
  }
  if (outcome?.status === "fitted") return { state: "fitted", ...describe(outcome.plan, unit) };
  if ((outcome?.status === "ask" || outcome?.status === "failed") && outcome.plan) {
    return { state: "not-applied", ...describe(outcome.plan, unit) };
  }
  if (outcome?.status === "unchanged") return { state: "preview", ...describe(outcome.plan, unit) };

  const [typed] = selection.parsed.errors.values();
  if (typed) return { state: "error", headline: "An option needs correcting", detail: typed };
  const error = preview.error(layout);
  if (error) return { state: "error", headline: "No layout can be shown", detail: explain(error) };
  if (preview.stopped && !preview.isCurrent(layout)) {
    return { state: "stopped", headline: "Cancelled", detail: "Nothing was changed. Fit table starts again." };
  }
  const shown = preview.layout(layout);
  if (!shown) return { state: "working", headline: "Working out the layout…", detail: "" };
  const state = outcome?.status === "restored" ? "restored" : "preview";
  if (shown.plan) return { state, ...describe(shown.plan, unit) };
  const { height, pages } = shown.drawing;
  return {
    state,
    headline: `Now ${formatLength(height, unit)} tall, on ${count(pages, "page")}`,
    detail: "Choose Area or Exact to change the widths.",
  };
}

function describe(plan: Plan, unit: Unit): Omit<Status, "state"> {
  const height = formatLength(plan.height, unit);
  const size = plan.changed
    ? `From ${formatLength(plan.before.height, unit)} to ${height} tall.`
    : `${height} tall, on ${count(plan.pages, "page")}.`;
  const detail = [size, plan.compaction ? besidesWidths(plan) : certainty(plan), goalMissed(plan)];
  return { headline: speaker(unit)(headline(plan)), detail: detail.filter(Boolean).join(" "), plan };
}

function besidesWidths({ compaction }: Plan): string {
  const levers = LEVERS.filter((lever) => compaction?.[lever]).map((lever) => SHORT_LEVER_NAMES[lever]);
  return `Also reduces ${list(levers)}.`;
}

function certainty({ proven, lowerBound, height }: Plan): string {
  if (proven !== false || !lowerBound || lowerBound >= height) return "";
  return `At most ${Math.ceil((1000 * (height - lowerBound)) / height) / 10}% more could be saved.`;
}

function goalMissed({ goal }: Plan): string {
  return goal && !goal.reached ? `It does not fit on ${count(goal.pages, "page")}.` : "";
}
