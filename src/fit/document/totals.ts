import { sum } from "../../units";
import type { TableOutcome, Totals } from "./document-plan";
import type { Draft } from "../draft/draft";
import type { Subjects } from "./subjects";

export function totalsOf(subjects: Subjects, chosen: readonly TableOutcome[], draft: Draft): Totals {
  const gains = chosen.flatMap(({ plan }) => (plan ? [plan.before.height - plan.height] : []));
  const height = sum(subjects.readings.map((_, index) => subjects.at([index])?.height ?? 0));
  const [before, after] = [draft.before, draft.layout && draft.pages()];
  return {
    tables: {
      shorter: gains.filter((gain) => gain > 0).length,
      unchanged: gains.filter((gain) => gain === 0).length,
      taller: gains.filter((gain) => gain < 0).length,
      skipped: chosen.length - gains.length,
    },
    before: { height, ...(before && { pages: before.pages }) },
    after: { height: height - sum(gains), ...(after && { pages: after.pages }) },
    pagesSure: Boolean(before?.sure && after?.sure),
  };
}
