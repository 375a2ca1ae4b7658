import { message, type Message } from "../../messages/message";
import type { Lever } from "../../table/change";
import type { Paragraph } from "../../table/paragraph";
import type { TableSummary } from "../export/protocol";
import { paragraphsOf, sizesOf, textOf } from "./difference";

/** Hebrew, Arabic, the Indic scripts and Thai, which have a font size of their own. */
const COMPLEX_SCRIPT = /[\u0590-\u109f\ufb1d-\ufefc]/;

/** The levers that Office.js can't apply to this table and take back again, each with the reason. */
export function unavailableLevers(summary: TableSummary): Partial<Record<Lever, Message>> {
  const all = (reason: Message): Partial<Record<Lever, Message>> => ({
    margins: reason,
    spacing: reason,
    font: reason,
  });
  if (summary.tracksChanges) return all(message("unavailable/tracking"));
  if (!summary.hasStyles) return all(message("unavailable/styles"));

  const cells = summary.reading.table?.rows.flatMap((row) => row.cells).filter(({ covered }) => !covered) ?? [];
  const paragraphs = cells.flatMap(paragraphsOf);
  const isComplex = (paragraph: Paragraph): boolean =>
    COMPLEX_SCRIPT.test(textOf(paragraph)) || paragraph.inlines.some(({ format }) => format.complex.forced);
  const unavailable: Partial<Record<Lever, Message>> = {};
  if (summary.spacedInLines) unavailable.spacing = message("unavailable/lines");
  if (paragraphs.some(isComplex)) unavailable.font = message("unavailable/complex");
  else if (paragraphs.some((each) => sizesOf(each).length > 1)) unavailable.font = message("unavailable/mixed");
  return unavailable;
}
