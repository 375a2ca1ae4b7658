// The levers of a page goal. A new one is a file in this folder, a line in `RULES`, and its sentences in src/messages.
import { FONT } from "./font";
import type { LeverRule } from "./lever";
import { MARGINS } from "./margins";
import { MOVE } from "./move";
import { SPACING } from "./spacing";

/** From the least visible to the most. */
const RULES = {
  margins: MARGINS,
  spacing: SPACING,
  move: MOVE,
  font: FONT,
};

export type Lever = keyof typeof RULES;
export const LEVERS = Object.keys(RULES) as readonly Lever[];

/** How far each lever is pulled. `{}` is widths alone. */
export type Step = { [Name in Lever]?: (typeof RULES)[Name] extends LeverRule<infer Setting> ? Setting : never };

/** The rule is to be given only settings that a `Step` holds under the same name. */
export function ruleOf(lever: Lever): LeverRule<unknown> {
  return RULES[lever];
}
