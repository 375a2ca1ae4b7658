// What a page goal asks for, and what came of it. A table and a whole document can each have one.
import type { Message } from "../../messages/message";
import { LEVERS, type CleanKind, type Lever, type Move } from "../../table/change";
import type { Twips } from "../../units";

export const DEFAULT_MIN_FONT = 8;

export interface PageGoal {
  pages: number;
  /** In points. */
  minFont?: number;
  /** The levers that may be used; all of them by default. */
  levers?: readonly Lever[];
  /** How the lever `move` can be written; `keep` by default. */
  moveBy?: Move["by"];
  /** Word says that the goal is not met as things stand. Takes the next step, whatever is predicted. */
  nextStep?: boolean;
}

/** A goal with its defaults filled in. */
export type Goal = Required<PageGoal>;

export function withDefaults({ pages, minFont, levers, moveBy, nextStep }: PageGoal): Goal {
  return {
    pages,
    minFont: minFont ?? DEFAULT_MIN_FONT,
    levers: levers ?? LEVERS,
    moveBy: moveBy ?? "keep",
    nextStep: nextStep ?? false,
  };
}

export interface GoalResult {
  pages: number;
  reached: boolean;
  /** The outcome in one line: reached, or how far off. */
  summary: Message;
  /** What changes besides widths, a sentence each. */
  changes: Message[];
  /** When missed: the height that spills past the goal with widths alone. It is 0 if only the width is at fault. */
  excess?: Twips;
  /** When missed: what was tried and would reach the goal, a sentence each. */
  remedies: Remedy[];
}

/** A message whose `retry`, if it has one, holds the options to change for it. */
export type Remedy = Message & {
  retry?: { goal?: Partial<PageGoal>; width?: "page"; shortest?: true; clean?: CleanKind[] };
};
