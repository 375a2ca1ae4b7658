// Reads the values of options as people type them. Each parser throws an error whose message says what is wanted.
import { parseLength, parseNumber } from "../fit/parse-length";
import { LEVERS, type Lever } from "../table/change";
import { toPoints } from "../units";
import { UsageError } from "./errors";

/** Far more tables or columns than a range would ever name. */
const LONGEST_RANGE = 10_000;

/** A whole number from 1. */
export function parseCount(text: string): number {
  const digits = text.normalize("NFKC").trim();
  const value = /^\+?\d+$/.test(digits) ? Number(digits) : 0;
  if (value < 1 || !Number.isSafeInteger(value)) throw new UsageError(`"${text}" is not a whole number of 1 or more.`);
  return value;
}

/** `2`, `1,3` or `2-4`, added to those from earlier uses of the option. */
export function parseCounts(text: string, earlier: number[] = []): number[] {
  const numbers = text.split(",").flatMap((item) => {
    const range = /^([^-–]+)[-–]([^-–]+)$/.exec(item);
    if (!range) return parseCount(item);
    const [first, last] = [parseCount(range[1]), parseCount(range[2])];
    if (last < first || last - first > LONGEST_RANGE) throw new UsageError(`"${item}" is not a range such as 2-4.`);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return [...new Set([...earlier, ...numbers])];
}

export function parseChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((name) => name === text.trim().toLowerCase());
  if (!choice) throw new UsageError(`"${text}" is not one of: ${choices.join(", ")}.`);
  return choice;
}

/** A length comes back in points. */
export function parseWidth(text: string): "page" | "keep" | number {
  const word = text.trim().toLowerCase();
  if (word === "page" || word === "keep") return word;
  if (/^\p{L}*$/u.test(word)) throw new UsageError(`"${text}" is not page, keep or a length such as 16cm.`);
  return toPoints(parseLength(text));
}

/** `8`, `7,5` or `8pt`. */
export function parseFontSize(text: string): number {
  return parseNumber(text.replace(/(?<=\d)\s*(pts?|points?)\s*$/i, ""));
}

export function parseLevers(text: string, earlier: Lever[] = []): Lever[] {
  const names = text.split(",").map((name) => parseChoice(name, [...LEVERS, "none"]));
  return LEVERS.filter((lever) => earlier.includes(lever) || names.includes(lever));
}

/** `2=4cm`, added to earlier uses of the option: points by column. */
export function parseColumnLength(text: string, earlier = new Map<number, number>()): Map<number, number> {
  const parts = text.split(/[=:]/);
  if (parts.length !== 2) throw new UsageError(`"${text}" is not a column and a length, such as 2=4cm.`);
  return earlier.set(parseCount(parts[0]), toPoints(parseLength(parts[1])));
}

/** Rejoins `--width 6.5 in`, which the shell splits when it is typed without quotes. */
export function joinUnits(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const followsLength = /(^| )--(width|min-width|max-width|min-font)[= ]\S*\d$/.test(joined.slice(-2).join(" "));
    if (followsLength && /^(cm|mm|in|inch|inches|pt|points)$/i.test(arg)) joined[joined.length - 1] += arg;
    else joined.push(arg);
  }
  return joined;
}
