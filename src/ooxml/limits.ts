import { DocumentError } from "./errors";

/** Past one of these, the document is refused. */
export const LIMITS = {
  /** All the parts that are read, together. Pictures are never unpacked, so they don't count. */
  unpackedBytes: 200 * 2 ** 20,
  /** In one part. */
  xmlElements: 5_000_000,
  xmlDepth: 256,
  /** On one element. */
  xmlAttributes: 1000,
  /** Declared in one part, besides repeats of those in force. */
  xmlNamespaces: 200_000,
  /** In the body's tables, together. */
  cells: 500_000,
  /** Levels of tables inside tables. */
  tableDepth: 20,
  /** Grid columns of one table, and so the widest span. Word allows 63 cells in a row; ragged rows make more columns. */
  columns: 1000,
  /** Rows times grid columns, in one table. */
  gridSlots: 5_000_000,
} as const;

/** Word's own ceiling on a page's side and on most other lengths: 22 inches. Larger values are read as this one. */
export const LONGEST = 31_680;

export function tooLarge(what: string, limit: number, unit: string): DocumentError {
  return new DocumentError("too-large", `${what} is past the limit of ${limit.toLocaleString("en-US")} ${unit}.`);
}
