// The pane and the page for files.
import type { Entries } from "../format";

export const PANE = {} satisfies Entries;
