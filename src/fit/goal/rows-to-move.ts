import type { FontLibrary } from "../../text/fonts/library";
import { rowHeights } from "../../text/table/layout";
import type { MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { cautiousPagination } from "./page-variants";

/** How many rows a move keeps together: those that fill a page. Word gives up on a chain that no page can hold. */
export function rowsToMove(measured: MeasuredTable, widths: Twips[], fonts: FontLibrary): number {
  const [firstBreak = Infinity] = cautiousPagination(measured, widths, fonts).breaks;
  let [rows, depth] = [0, 0];
  for (const height of rowHeights(measured, widths)) {
    depth += height;
    if (depth <= firstBreak) rows++;
  }
  return rows;
}
