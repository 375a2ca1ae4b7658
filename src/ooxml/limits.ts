import { refusal, type DocumentError } from "./errors";

/** Past one of these, the document is refused. Each counts over the whole document unless it says otherwise. */
export const LIMITS = {
  zipEntries: 50_000,
  /** Of the parts that are read. Pictures are never unpacked, so they don't count. */
  unpackedMegabytes: 200,
  xmlElements: 5_000_000,
  xmlDepth: 256,
  /** On one element. */
  xmlAttributes: 1000,
  /** Besides repeats of declarations that are in force. */
  xmlNamespaces: 200_000,
  paragraphs: 1_000_000,
  cells: 250_000,
  /** Different sets of paragraph and run properties. */
  formats: 100_000,
  /** Levels of tables inside tables. */
  tableDepth: 20,
  /** Grid columns of one table, and so the widest span. Word allows 63 cells in a row; ragged rows make more columns. */
  columns: 1000,
  /** Rows times grid columns. */
  gridSlots: 5_000_000,
} as const;

export const MOST_BYTES = LIMITS.unpackedMegabytes * 2 ** 20;

/** In twips, over 17 metres. A larger length is read as this one, and a wider table is left alone. */
export const LONGEST = 1_000_000;

export function tooLarge(limit: keyof typeof LIMITS): DocumentError {
  return refusal(`too-large/${limit}`, { limit: LIMITS[limit] });
}
