import { message } from "../../messages/message";
import type { Twips } from "../../units";
import type { Table } from "../table";
import { largest, paragraphsOf, type LeverRule } from "./lever";

/** Ceilings on the space before and after paragraphs, and on line spacing in 240ths of a line. */
type Spacing = { paragraph: Twips; line: number };

/** Down to no space between paragraphs and single spacing. Less than single would clip letters. */
const CEILINGS: Spacing[] = [
  { paragraph: 200, line: 360 },
  { paragraph: 160, line: 300 },
  { paragraph: 120, line: 276 },
  { paragraph: 100, line: 264 },
  { paragraph: 80, line: 259 },
  { paragraph: 60, line: 252 },
  { paragraph: 40, line: 246 },
  { paragraph: 20, line: 240 },
  { paragraph: 0, line: 240 },
];

/** Automatic spacing, and line spacing that is not a multiple, have no number to cap. */
function widestSpacing(tables: readonly Table[]): Spacing {
  const formats = tables.flatMap(paragraphsOf).map(({ format }) => format);
  return {
    paragraph: largest(formats, ({ spacing }) =>
      Math.max(spacing.beforeAuto ? 0 : spacing.before, spacing.afterAuto ? 0 : spacing.after),
    ),
    line: largest(formats, ({ line }) => (line.rule === "auto" ? line.value : 0)),
  };
}

export const SPACING: LeverRule<Spacing> = {
  settings(tables) {
    const now = widestSpacing(tables);
    return CEILINGS.map(({ paragraph, line }) => {
      if (paragraph >= now.paragraph && line >= now.line) return undefined;
      return { paragraph: Math.min(paragraph, now.paragraph), line: Math.min(line, now.line) };
    });
  },

  spacing(format, ceiling) {
    const { spacing, line } = format;
    return {
      ...format,
      spacing: {
        ...spacing,
        before: spacing.beforeAuto ? spacing.before : Math.min(spacing.before, ceiling.paragraph),
        after: spacing.afterAuto ? spacing.after : Math.min(spacing.after, ceiling.paragraph),
      },
      line: line.rule === "auto" ? { rule: "auto", value: Math.min(line.value, ceiling.line) } : line,
    };
  },

  /** Of mixed spacing it names the largest. */
  describe(pulled) {
    const now = widestSpacing(pulled.map(({ table }) => table));
    return (["paragraph", "line"] as const).flatMap((key) => {
      const to = largest(pulled, ({ setting }) => setting[key]);
      return to < now[key] ? [message(`change/${key}`, { from: now[key], to })] : [];
    });
  },
};
