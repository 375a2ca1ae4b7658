// How a table falls on pages: where it stands if the document was laid out, and otherwise from the top of a page.
import { paginate } from "../../text/pages/paginate";
import { tableHeight } from "../../text/table/layout";
import { sum, type Twips } from "../../units";
import { pageWidth } from "../constraints/total-width";
import type { Draft } from "../draft/draft";
import type { Fit } from "../draft/set-fitter";
import { cautiousPagination } from "./page-variants";

export interface Standing {
  /** The pages that the table and its caption touch. */
  pages: number;
  /** The depth in the table at which each of them but the first begins. */
  breaks: Twips[];
  height: Twips;
}

/** `trying` are the fits that are on trial, `fit` among them. Without a `draft`, the table starts a page. */
export function standingOf(fit: Fit, draft: Draft | undefined, trying: readonly Fit[], cautious: boolean): Standing {
  const { subject, plan } = fit;
  const { measured, widths } = subject.isTopLevel
    ? subject.written(plan)
    : { measured: subject.measured(plan), widths: plan.widths };
  const height = subject.path.length > 1 ? tableHeight(measured, widths) : plan.height;
  const place = subject.isTopLevel && draft?.layout ? draft.pages(trying, cautious).places[subject.index] : undefined;
  if (!place) {
    const { pages, breaks } = (cautious ? cautiousPagination : paginate)(measured, widths, subject.fonts);
    return { pages, breaks, height };
  }
  const { first, last } = place.captionPages;
  const captionOnly: Twips[] = Array(place.firstPage - first).fill(0);
  return { pages: last - first + 1, breaks: [...captionOnly, ...place.breaks], height };
}

/** The height that lies past a number of pages. */
export function spill({ pages, breaks, height }: Standing, allowed: number): Twips {
  return pages <= allowed ? 0 : Math.max(1, Math.round(height - (breaks[allowed - 1] ?? height)));
}

/** How far a table reaches past the margins although it had to come inside, or else how far it is off the paper. */
export function overflowOf({ subject, plan }: Fit): Twips {
  if (plan.overflow) return plan.overflow;
  const { table } = subject;
  const { paper, alignment, textWidth, offset, textColumns } = table.room;
  if (!paper || table.floating || textColumns > 1) return 0;
  const total = sum(plan.widths);
  const start = { start: offset, center: (textWidth - total) / 2, end: textWidth - total }[alignment];
  const isOffPaper = start < -paper.start || start + total > textWidth + paper.end;
  return isOffPaper ? Math.max(0, total - pageWidth(table)) : 0;
}
