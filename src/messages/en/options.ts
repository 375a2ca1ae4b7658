// Options and typed values that make no sense. Columns count from 1.
import type { Entries } from "../format";

type Typed = { text: string };
type Column = { column: number };

const RANGE = "must be more than zero and at most 22 in (55.8 cm), Word's widest page.";

export const OPTIONS = {
  "typed/ambiguous": ({ text, whole, decimal }: Typed & { whole: string; decimal: string }) =>
    `"${text}" could mean ${whole} or ${decimal}. Write one of those.`,
  "typed/not-number": ({ text }: Typed) => `"${text}" is not a number of zero or more, such as 2 or 1.5.`,
  "typed/not-length": ({ text }: Typed) => `"${text}" is not a length. Give a number and a unit: cm, mm, in or pt.`,
  "typed/not-width": ({ text, names }: Typed & { names: readonly string[] }, f) =>
    `"${text}" is not a width. Give ${f.list(names, "disjunction")}, a percentage, or a number and a unit: cm, mm, in or pt.`,
  "typed/zero-length": ({ text }: Typed) => `"${text}" is not a length greater than zero.`,

  "option/width": `The table's width ${RANGE}`,
  "option/percent": "The table's width in percent must be more than 0 and at most 600.",
  "option/equal": "To make columns equal, name at least two of them.",
  "option/minimum": ({ column }: Column) => `The minimum of column ${column} ${RANGE}`,
  "option/maximum": ({ column }: Column) => `The maximum of column ${column} ${RANGE}`,
  "option/crossed": ({ column }: Column) => `The minimum of column ${column} is more than its maximum.`,
  "option/method": ({ method }: { method: string }) => `There is no method "${method}". Choose exact or area.`,
  "option/col-tol": "col_tol must be a number of zero or more.",
  "option/budget": "The budget must be a number of zero or more.",
  "option/pages": "The number of pages must be a whole number from 1.",
  "option/min-font": "The smallest font size must be from 1 to 1638 points.",
  "option/lever": ({ lever, levers }: { lever: string; levers: readonly string[] }) =>
    `There is no lever "${lever}". The levers are ${levers.join(", ")}.`,
} satisfies Entries;
