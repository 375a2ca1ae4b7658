// A look is a preference, not a rule. Most name blemishes and put a price on each, in the unit of height, and the search
// makes the table's height plus those prices least. A price is a share of the blemished cell's own line.
import type { MeasuredCell } from "../../text/table/measured";
import type { Twips } from "../../units";
import { withSafetyMargin } from "../constraints/safety-margin";
import { runOf, type SpanWidth } from "../constraints/span-widths";
import type { PresentTable } from "../present-table";

/** Something that looks wrong whenever its columns have less than `width`. */
export interface Blemish extends SpanWidth {
  price: Twips;
  /**
   * - `present`: the table has it now. It is mended only if the table then is no taller than it was.
   * - `new`: the table is free of it now, and takes it on only for a gain that is worth its price.
   * - `barred`: as `new`, but no gain is worth it. It has a price only for when the width can't avoid them all.
   */
  kind: "present" | "new" | "barred";
  /** It would come back unseen if the measure were off, so its columns get whatever width is left over. */
  takesSlack?: boolean;
}

export type Look = (subject: PresentTable) => Blemish[];

/** A blemish that a cell has below a measured width. Where it is free of it now, its present width is enough. */
export function blemish(
  subject: PresentTable,
  cell: MeasuredCell,
  below: Twips,
  lines: number,
  kind: Blemish["kind"],
): Blemish {
  // A large negative indent gives text room at any width.
  const safe = Math.max(0, withSafetyMargin(cell, below));
  const width = kind === "present" ? safe : Math.min(safe, subject.was(cell));
  const { from, to } = runOf(cell);
  return { from, to, width, price: Math.round(lines * cell.area.lineHeight), kind };
}
