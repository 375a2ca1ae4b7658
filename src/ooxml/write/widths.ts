import type { TableChange } from "../../table/change";
import { sum } from "../../table/units";
import type { Twips } from "../../table/units";
import type { Skeleton } from "../table/skeleton";
import type { Patch } from "./patch";
import type { Patches } from "./patches";

export const inTwips = (twips: Twips): Patch => ({ attributes: { w: twips, type: "dxa" } });

/**
 * Desktop Word follows the cells' widths, Word on the web and LibreOffice the grid, so every statement of a width is
 * made to agree. Percentages become lengths, since each of these programs takes them of a slightly different whole.
 */
export function patchWidths(
  { element, rows, columns }: Skeleton,
  { widths, fixed }: TableChange,
  patches: Patches,
): void {
  const across = (from: number, to: number): Patch => inTwips(sum(widths, from, Math.min(to, columns)));
  const whole: Record<string, Patch> = { tblW: across(0, columns) };
  if (fixed) whole.tblLayout = { attributes: { type: "fixed" } };
  const gridCol = widths.map((w) => ({ attributes: { w } }));
  patches.add(element, { children: { tblPr: { children: whole }, tblGrid: { children: { gridCol } } } });

  for (const { element: tr, properties, cells, start, end } of rows) {
    const exceptions = tr.child("tblPrEx");
    for (const name in whole)
      if (exceptions?.child(name)) patches.add(exceptions, { children: { [name]: whole[name] } });

    const skipped: Record<string, Patch> = {};
    if (start || properties.widthBefore) skipped.wBefore = across(0, start);
    if (properties.gridAfter || properties.widthAfter)
      skipped.wAfter = across(end, end + (properties.gridAfter ?? columns));
    const trPr = tr.child("trPr");
    if (trPr) patches.add(trPr, { children: skipped });

    for (const { element: tc, column, span } of cells) {
      patches.add(tc, { children: { tcPr: { children: { tcW: across(column, column + span) } } } });
    }
  }
}
