// Reads the values of options as people type them. Each parser throws an error whose message says what is wanted.
import { parseLength, parseNumber, parseWidth as parseTotalWidth } from "../fit/parse-length";
import { message } from "../messages/message";
import { toPoints } from "../units";
import { UsageError } from "./errors";

/** Far more tables or columns than a range would ever name. */
const LONGEST_RANGE = 10_000;

/** A whole number from 1. */
export function parseCount(text: string): number {
  const digits = text.normalize("NFKC").trim();
  const value = /^\+?\d+$/.test(digits) ? Number(digits) : 0;
  if (value < 1 || !Number.isSafeInteger(value)) throw new UsageError(message("usage/not-count", { text }));
  return value;
}

/** `2`, `1,3` or `2-4`, added to those from earlier uses of the option. */
export function parseCounts(text: string, earlier: number[] = []): number[] {
  const numbers = text.split(",").flatMap((item) => {
    const range = /^([^-–]+)[-–]([^-–]+)$/.exec(item);
    if (!range) return parseCount(item);
    const [first, last] = [parseCount(range[1]), parseCount(range[2])];
    if (last < first || last - first > LONGEST_RANGE) throw new UsageError(message("usage/not-range", { text: item }));
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return [...new Set([...earlier, ...numbers])];
}

export function parseChoice<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((name) => name === text.trim().toLowerCase());
  if (!choice) throw new UsageError(message("usage/not-choice", { text, choices }));
  return choice;
}

/** In the library's form: a name, a percentage as text, or points. */
export function parseWidth(text: string): string | number {
  const width = parseTotalWidth(text);
  if (typeof width === "object") return `${width.percent}%`;
  return typeof width === "number" ? toPoints(width) : width;
}

/** `8`, `7,5` or `8pt`. */
export function parseFontSize(text: string): number {
  return parseNumber(text.replace(/(?<=\d)\s*(pts?|points?)\s*$/i, ""));
}

/** A parser for some of `choices`, or `none`, separated by commas and added to those from earlier uses of the option. */
export function someOf<Choice extends string>(
  choices: readonly Choice[],
): (text: string, earlier?: Choice[]) => Choice[] {
  return (text, earlier = []) => {
    const names = text.split(",").map((name) => parseChoice(name, [...choices, "none"]));
    return choices.filter((choice) => earlier.includes(choice) || names.includes(choice));
  };
}

/** `2=4cm`, added to earlier uses of the option: points by column. */
export function parseColumnLength(text: string, earlier = new Map<number, number>()): Map<number, number> {
  const parts = text.split(/[=:]/);
  if (parts.length !== 2) throw new UsageError(message("usage/not-column-length", { text }));
  return earlier.set(parseCount(parts[0]), toPoints(parseLength(parts[1])));
}
