// What the two solvers say of input that is malformed, or that no layout can satisfy. Programmers read these, so they
// are in English only, name the input as code does, and count from 0.
import type { Entries } from "../format";

const WANTED = {
  size: "a finite number, 0 or more",
  number: "a finite number",
  index: "a whole number, 0 or more",
  count: "a whole number, 1 or more",
  array: "an array",
  object: "an object",
  function: "a function",
  boolean: "true or false",
  shape: "a [width, height] pair",
  objective: '"height" or "perimeter"',
};

export type Wanted = keyof typeof WANTED;

type Named = { name: string };
/** One limit, such as `maxWidths[2]`, or the sum of several, such as `maxWidths[2..4]`. */
export type Limit = Named & { value: number };
type Cell = { row: number; column: number };
/** `whole` says that the widths were being rounded. */
type Rounded = { whole?: boolean };
type Total = Rounded & { total: number; width: number };

function describe(value: unknown): string {
  if (Array.isArray(value)) return WANTED.array;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 20));
  return typeof value === "object" && value !== null ? WANTED.object : String(value);
}

/** A computed number, without the noise in its last digits. */
const show = (value: number): string => String(Number(value.toPrecision(10)));
const amount = (value: number, whole?: boolean): string => `${show(value)}${whole ? " in whole numbers" : ""}`;
const over = ({ total, width, whole }: Total): string => `${amount(total, whole)}, but width is ${width}`;
const cell = ({ row, column }: Cell): string => `The cell at row ${row}, column ${column}`;
const of = ({ name, value }: Limit): string => `${name} of ${show(value)}`;

type Need = Cell & Rounded & { need: number; widest: Limit };

const allows = ({ widest, whole }: Need): string => `${widest.name} allows ${amount(widest.value, whole)}`;

export const SOLVER = {
  "solver/malformed": ({ name, wanted, value }: Named & { wanted: Wanted; value: unknown }) =>
    `${name} must be ${WANTED[wanted]}, not ${describe(value)}.`,
  "solver/outside": ({ name, rows, columns }: Named & { rows: number; columns: number }) =>
    `${name} reaches outside the grid of ${rows} rows and ${columns} columns.`,
  "solver/too-many": ({ name, length, count }: Named & { length: number; count: number }) =>
    `${name} has ${length} entries, but only ${count} can apply.`,
  "solver/no-shape": ({ name }: Named) => `${name} must have at least one shape.`,
  "solver/shape-order": ({ name }: Named) => `${name} must come narrowest first.`,
  "solver/start": ({ index, length, columns }: { index: number; length: number; columns: number }) =>
    `starts[${index}] has ${length} widths, but there are ${columns} columns.`,
  "solver/uneven": ({ row, length, columns }: { row: number; length: number; columns: number }) =>
    `areas[${row}] has ${length} entries, but areas[0] has ${columns}.`,
  "solver/insets": ({ length, rows }: { length: number; rows: number }) =>
    `insets has ${length} rows, but areas has ${rows}.`,
  "solver/covered": ({ row, column, area, span }: Cell & { area: number; span: number }) =>
    `areas[${row}][${column}] is ${area}, but spans[${span}] covers it, so it must be 0.`,
  "solver/overlap": ({ first, second }: { first: number; second: number }) =>
    `spans[${first}] and spans[${second}] overlap.`,
  "solver/overflow": "The areas are too large for this width: the height overflows.",
  "solver/too-large-to-round": "width is too large to round to whole numbers.",

  "solver/crossed": ({ least, most }: { least: Limit; most: Limit }) =>
    `${least.name} is ${least.value}, which is more than ${most.name}, ${most.value}.`,
  "solver/lock": ({ lock, limit }: { lock: Limit; limit: Limit }) =>
    `${lock.name} is ${lock.value}, but ${limit.name} is ${limit.value}.`,
  "solver/no-whole-number": ({ least, most }: { least: Limit; most: Limit }) =>
    `There is no whole number between ${least.name}, ${least.value}, and ${most.name}, ${most.value}.`,
  "solver/cell": (need: Need) => `${cell(need)} needs a width of ${need.need}, but ${allows(need)}.`,
  "solver/cell-height": (need: Need & { tallest: Limit }) =>
    `${cell(need)} needs a width of ${show(need.need)} to keep within ${of(need.tallest)}, but ${allows(need)}.`,
  "solver/cell-inset": (need: Need & { hasText: boolean }) =>
    `${cell(need)} needs a width of ${need.hasText ? "more than " : ""}${show(need.need)} for colTol and its inset, but ${allows(need)}.`,
  "solver/flat": (at: Cell & { tallest: Limit; rowTol: number }) =>
    `${cell(at)} has no room in ${of(at.tallest)}, with rowTol ${at.rowTol}.`,
  "solver/bounds": (total: Total & { bounds: string[] }) => `${total.bounds.join(" and ")} add up to ${over(total)}.`,
  "solver/shapes": (total: Total & { bounds: string[] }) =>
    `${["The cells' narrowest shapes", ...total.bounds].join(" and ")} need a total of ${over(total)}.`,
  "solver/heights": (total: Total & Named) =>
    `To keep within ${total.name}, the columns need a total of ${over(total)}.`,
  "solver/no-room": (total: Total & { hasMinimums: boolean }) =>
    `There is no room for text: with ${total.hasMinimums ? "minWidths, " : ""}colTol and insets, the columns need a total of ${over(total)}.`,
} satisfies Entries;
