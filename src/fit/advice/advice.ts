import type { Message } from "../../messages/message";
import type { Twips } from "../../units";

/** What else would shorten a table, given its planned widths. */
export interface Advice {
  /** Cheapest first. */
  cuts: CutAdvice[];
  /** Shortest height by total width, narrowest first. */
  curve: { width: Twips; height: Twips }[];
  /** The next total width that saves a line. */
  nextWidth?: { width: Twips; height: Twips };
  landscape?: { width: Twips; height: Twips };
}

export interface CutAdvice {
  row: number;
  /** Grid column, and index in the row's cells. */
  column: number;
  cell: number;
  /** The characters come off the end of this paragraph of the cell. */
  paragraph: number;
  characters: number;
  saves: Twips;
  /** Such as "Row 3, column 1: 9 characters fewer saves a line". */
  message: Message;
}
