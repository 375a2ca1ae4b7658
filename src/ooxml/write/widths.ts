import type { TableChange } from "../../table/change";
import type { Table } from "../../table/table";
import { sum, toPoints } from "../../units";
import type { Twips } from "../../units";
import { REWRITTEN_SIGN } from "../flow/rewritten";
import type { Styles } from "../formatting/styles";
import type { Skeleton } from "../table/skeleton";
import type { XmlElement } from "../xml/element";
import { onOff, type Patch } from "./patch";
import type { Patches } from "./patches";

/**
 * Spells widths for one table. Strict allows no bare number in a width and Word writes points there, but other
 * producers of Strict write twips, and a table keeps its own habit.
 */
export function widthSpelling(table: XmlElement): (width: Twips) => Patch {
  const stated = table.child("tblPr")?.child("tblW")?.attributes().w ?? "";
  const inPoints = table.scope.isStrict(table.tag) && !/^\d+$/.test(stated);
  return (width) => ({ attributes: { w: inPoints ? `${toPoints(width)}pt` : width, type: "dxa" } });
}

/**
 * Desktop Word follows the cells' widths, Word on the web and LibreOffice the grid, so every statement of a width is
 * made to agree. Percentages become lengths, since each of these programs takes them of a slightly different whole.
 */
export function patchWidths(
  { element, rows, columns }: Skeleton,
  { widths, fixed }: TableChange,
  patches: Patches,
): void {
  const spell = widthSpelling(element);
  const across = (from: number, to: number): Patch => spell(sum(widths, from, Math.min(to, columns)));
  const whole: Record<string, Patch> = { tblW: across(0, columns) };
  if (fixed) whole.tblLayout = { attributes: { type: "fixed" } };
  patches.add(element, { children: { tblPr: { children: whole } } });
  patchGrid(element, widths, patches);

  for (const { element: tr, properties, cells, start, end } of rows) {
    const exceptions = tr.child("tblPrEx");
    for (const name in whole)
      if (exceptions?.child(name)) patches.add(exceptions, { children: { [name]: whole[name] } });

    const skipped: Record<string, Patch> = {};
    if (start || properties.widthBefore) skipped.wBefore = across(0, start);
    if (properties.gridAfter || properties.widthAfter)
      skipped.wAfter = across(end, end + (properties.gridAfter ?? columns));
    if (Object.keys(skipped).length) patches.add(tr, { children: { trPr: { children: skipped } } });

    for (const { element: tc, column, span } of cells) {
      patches.add(tc, { children: { tcPr: { children: { tcW: across(column, column + span) } } } });
    }
  }
}

export function patchGrid(table: XmlElement, widths: Twips[], patches: Patches): void {
  const gridCol = widths.map((w) => ({ attributes: { w } }));
  patches.add(table, { children: { tblGrid: { children: { gridCol }, tail: REWRITTEN_SIGN } } });
}

/** Under AutoFit, `w:noWrap` widens a cell to its longest line. Some viewers heed it in a fixed table too, so it goes. */
export function patchWrapping({ element: tbl, rows }: Skeleton, table: Table, styles: Styles, patches: Patches): void {
  const styled = styles.get("table", table.styleId).chain.some((style) => style.count("noWrap"));
  const noWrap = styled ? onOff(tbl, false) : [];
  rows.forEach(({ cells }, r) => {
    cells.forEach(({ element }, i) => {
      if (table.rows[r].cells[i].noWrap) patches.add(element, { children: { tcPr: { children: { noWrap } } } });
    });
  });
}
