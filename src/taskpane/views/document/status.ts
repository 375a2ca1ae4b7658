// What the top of the Document view says.
import type { TablePlan, Totals } from "../../../fit/document/document-plan";
import { headline } from "../../../fit/headline";
import { message, type Message } from "../../../messages/message";
import { sum } from "../../../units";
import type { DocumentModel } from "../../model/document-model";
import type { Report } from "../../model/report";

export interface Status {
  state: "working" | "cancelled" | "error" | "empty" | "preview" | "fitted";
  headline: Message;
  /** How many tables and pages there are. */
  contents?: Message;
  /** How many tables "Fit all" would change. */
  changes: number;
}

interface Pages {
  before: number;
  after: number;
  sure: boolean;
}

/** Where Word has counted the present pages, the prediction gives only the difference. */
function pagesOf({ before, after, pagesSure }: Totals, inWord?: number, afterInWord?: number): Pages | undefined {
  if (before.pages === undefined || after.pages === undefined) return undefined;
  const present = inWord ?? before.pages;
  return {
    before: present,
    after: afterInWord ?? Math.max(1, present + after.pages - before.pages),
    sure: afterInWord !== undefined || (pagesSure && present === before.pages),
  };
}

function totalOf(plans: TablePlan[], pages?: Pages): Message {
  const before = { height: sum(plans.map(({ before }) => before.height)), pages: 0 };
  const after = { height: sum(plans.map(({ height }) => height)), pages: 0 };
  const height = headline({ ...after, before, changed: true, method: "exact" });
  if (!pages || pages.before === pages.after) return height;
  return message(pages.sure ? "result/with-pages" : "pane/with-pages-about", { height, ...pages });
}

function reported({ planned, outcomes, pagesBefore }: Report, pagesInWord?: number): Status {
  const { totals, listed } = planned!.survey;
  const plans = [...outcomes.values()].flatMap((outcome) => (outcome.status === "fitted" ? [outcome.fit.plan] : []));
  // The pages were predicted for all of the fits together.
  const pages = plans.length === outcomes.size ? pagesOf(totals, pagesBefore, pagesInWord) : undefined;
  const count = listed.filter(({ path }) => path.length === 1).length;
  const contents = message("pane/contents", { count, pages: pages?.after, sure: Boolean(pages?.sure) });
  if (plans.length === 0) return { state: "empty", headline: message("pane/none-fitted"), contents, changes: 0 };
  return { state: "fitted", headline: totalOf(plans, pages), contents, changes: 0 };
}

export function statusOf(model: DocumentModel, reading: boolean): Status {
  const plain = (state: Status["state"], headline: Message): Status => ({ state, headline, changes: 0 });
  if (model.report?.planned) return reported(model.report, model.pagesInWord);
  if (model.error)
    return plain("error", message(model.fields.firstError ? "pane/option-wrong" : "pane/document-failed"));
  if (model.cancelled) return plain("cancelled", message("pane/cancelled"));
  const survey = (model.pending ?? model.writing)?.survey;
  if (!survey) return plain("working", message(reading ? "pane/reading-document" : "pane/surveying"));

  const count = survey.listed.filter(({ path }) => path.length === 1).length;
  if (count === 0) return plain("empty", message("pane/no-tables"));
  const pages = pagesOf(survey.totals, model.pagesInWord);
  const sure = model.pagesInWord !== undefined || Boolean(pages?.sure);
  const contents = message("pane/contents", { count, pages: pages?.before, sure });
  const plans = survey.tables.flatMap((outcome) => (outcome.plan && outcome.edits.length > 0 ? [outcome.plan] : []));
  if (plans.length > 0) return { state: "preview", headline: totalOf(plans, pages), contents, changes: plans.length };
  return { ...plain("empty", message(survey.tables.length > 0 ? "pane/all-shortest" : "pane/none-ticked")), contents };
}
