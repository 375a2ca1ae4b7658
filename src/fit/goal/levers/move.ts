import { message } from "../../../messages/message";
import type { Move } from "../../../table/change";
import type { FontLibrary } from "../../../text/fonts/library";
import { rowHeights } from "../../../text/table/layout";
import type { MeasuredTable } from "../../../text/table/measured";
import type { Twips } from "../../../units";
import { cautiousPagination } from "../page-variants";
import type { LeverRule } from "./lever";

export const MOVE: LeverRule = {
  steps: () => [{ move: true }],

  describe: (changed) => changed.flatMap(({ change: { move } }) => (move ? [message(`change/move-${move.by}`)] : [])),
};

/** Keeps together the rows that fill the table's first page. Word gives up on a chain that no page can hold. */
export function moveFor(measured: MeasuredTable, widths: Twips[], fonts: FontLibrary, by: Move["by"]): Move {
  const [firstBreak = Infinity] = cautiousPagination(measured, widths, fonts).breaks;
  let [rows, depth] = [0, 0];
  for (const height of rowHeights(measured, widths)) {
    depth += height;
    if (depth <= firstBreak) rows++;
  }
  return { by, rows };
}
