// How sure the layout of a document's pages is.
import type { Entries } from "../format";

export const PAGES = {} satisfies Entries;
