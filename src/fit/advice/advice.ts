import type { Message } from "../../messages/message";
import type { CleanKind } from "../../table/change";
import type { Twips } from "../../units";

/** What else would shorten a table, given its planned widths. */
export interface Advice {
  /** What holds it tall besides its widths, largest saving first. These lead the advice. */
  causes: Cause[];
  /** Cheapest first. */
  cuts: CutAdvice[];
  /** Shortest height by total width, narrowest first. */
  curve: { width: Twips; height: Twips }[];
  /** The next total width that saves a line. */
  nextWidth?: { width: Twips; height: Twips };
  landscape?: { width: Twips; height: Twips };
}

export interface Cause {
  code: CleanKind | "line-breaks";
  /**
   * What taking it away and fitting again would take off the planned height. If other causes hide it, that is
   * once they are gone, and the message says so.
   */
  saves: Twips;
  message: Message;
  /** The cleaning that takes it away. There is none for text, or for exact heights. */
  clean?: CleanKind;
}

export interface CutAdvice {
  row: number;
  /** The column as a reader sees it, and the index in the row's cells. */
  column: number;
  cell: number;
  /** The characters come off the end of this paragraph of the cell. */
  paragraph: number;
  characters: number;
  saves: Twips;
  /** Such as "Row 3, column 1: 9 characters fewer saves a line". */
  message: Message;
}
