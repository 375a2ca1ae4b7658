// A shell splits `--width 6.5 in` and `--table 1 2` at the spaces, which would make file names of their last words.
import { existsSync } from "node:fs";

const LENGTH_FLAG = /^--(width|min-width|max-width|min-font)[= ]\S*\d$/;
const UNIT = /^(cm|mm|in|inch|inches|pt|points|%)$/i;

const LIST_FLAG = /^--(table|lock|equal|nowrap|nowrap-body)[= ]\S/;
const NUMBERS = /^,?\d[\d,–-]*$/;
const NAMES_FLAG = /^--(levers|clean)[= ]\S/;
const NAMES = /^,?[a-z][a-z,-]*$/i;

/** The last option with its value, however the two were given. */
function lastOption(args: readonly string[]): string {
  return args.slice(args.at(-1)?.startsWith("--") ? -1 : -2).join(" ");
}

/** Puts such values together again. A word that names an existing file is never taken for a list's item. */
export function rejoinValues(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const option = lastOption(joined);
    const isItem = (LIST_FLAG.test(option) && NUMBERS.test(arg)) || (NAMES_FLAG.test(option) && NAMES.test(arg));
    if (LENGTH_FLAG.test(option) && UNIT.test(arg)) joined.push(joined.pop() + arg);
    else if (isItem && !existsSync(arg)) joined.push(`${joined.pop()},${arg}`.replace(/,,+/, ","));
    else joined.push(arg);
  }
  return joined;
}
