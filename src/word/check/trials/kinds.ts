// The kinds of table that a Word may treat differently, and the widths that each is given.
import type { TablePath } from "../../../table/table";
import type { Twips } from "../../../units";
import type { ExportedTable } from "../../export/protocol";
import type { Kind } from "../report";
import { mergedAcross, mergedDown, nested, plain, withRevisions } from "../specimens";

export interface Specimen {
  make(): string;
  /** The table to resize is inside it, at this path. */
  inner?: TablePath;
  /** Track Changes is on meanwhile, where an add-in can switch it. */
  tracked?: boolean;
}

export const KINDS: Record<Kind, Specimen> = {
  fixed: { make: plain },
  autoFit: { make: () => plain({ autoFit: true }) },
  percent: { make: () => plain({ autoFit: true, percent: true }) },
  mergedAcross: { make: mergedAcross },
  mergedDown: { make: mergedDown },
  nested: { make: nested, inner: [0] },
  tracked: { make: withRevisions, tracked: true },
};

/** Every column changes, and so does their total. The widths are whole points, which no Word should have to round. */
export function resized(grid: Twips[]): Twips[] {
  return grid.map((width, column) => 20 * Math.round((width * (column === 1 ? 1.25 : 0.8)) / 20));
}

/** A tracked copy is all one insertion, so only its text can be compared. */
export function keepsContent(before: ExportedTable, after: ExportedTable): boolean {
  return after.top.inserted
    ? after.likeness.wording === before.likeness.wording
    : after.top.content === before.top.content;
}
