// A rule against harm says how wide some columns must be, and how firmly. Unless the table is planned afresh, its
// present widths meet every requirement, so a rule can hold a table back but never force it to change.
import type { MeasuredCell } from "../../text/table/measured";
import type { Row } from "../../table/table";
import { sum, type Twips } from "../../units";
import { fromContent } from "../from-content";
import type { PresentTable } from "../present-table";
import type { SpanWidth } from "./span-widths";

/**
 * When the table is too narrow for all that is required, the kinds give way in this order.
 *
 * - `autofit`: what AutoFit would make room for, whatever the grid says. It gives way by turning AutoFit off.
 * - `alignment`: borders that line up with something outside the table. These also hold the table's total.
 * - `room`: room to write in, and the like. It shrinks in proportion.
 * - `long-words`: identifiers and addresses, which are then split.
 * - `words`: ordinary words, the longest first.
 * - `content`: anything narrower would cut content off. It never gives way.
 */
export type Firmness = "autofit" | "alignment" | "room" | "long-words" | "words" | "content";

export interface Requirement extends SpanWidth {
  firmness: Firmness;
  /** The row of the cell that asks, if one does. */
  row?: number;
  /** The columns get no wider than they must, either: always, or if every table that shares them asks for that. */
  held?: "always" | "if-all";
  /** The warning to give if the new widths don't meet it. */
  breach?: "text-outside" | "room-narrowed" | "borders-moved";
  /** What to tell the user of why the table stays as it is. */
  reason?: "headings-kept/header" | "headings-kept/touching" | "labels-kept";
}

export type Rule = (subject: PresentTable) => Requirement[];

export function requirement(
  { cell, row }: MeasuredCell,
  width: Twips,
  firmness: Firmness,
  breach?: Requirement["breach"],
): Requirement {
  return { from: cell.column, to: cell.column + cell.columnSpan, width: Math.ceil(width), firmness, row, breach };
}

/** The rule that cells keep what their content needs, as far as they have it now. */
export function keepAsFarAsPresent(needs: (cells: MeasuredCell[], rows: Row[]) => Requirement[]): Rule {
  const needsOf = fromContent(needs);
  return (subject) =>
    needsOf(subject).map((need) => {
      const { from, to, width, firmness, row, breach } = need;
      const present = sum(subject.table.grid, from, to);
      return width <= present ? need : { from, to, width: present, firmness, row, breach };
    });
}
