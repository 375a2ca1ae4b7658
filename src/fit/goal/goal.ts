// What a page goal asks for, and what came of it.
import type { Message } from "../../messages/message";
import type { Lever } from "../../table/change";
import type { Twips } from "../../units";

export const DEFAULT_MIN_FONT = 8;

export interface PageGoal {
  pages: number;
  /** In points. */
  minFont?: number;
  /** The levers that may be used; all of them by default. */
  levers?: readonly Lever[];
}

export interface GoalResult {
  pages: number;
  reached: boolean;
  /** What changes besides widths, a sentence each. */
  changes: Message[];
  /** When missed: the height that spills past the goal with widths alone. */
  excess?: Twips;
  /** When missed: what would reach the goal, a sentence each. */
  remedies: Message[];
}
