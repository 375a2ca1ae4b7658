// The ribbon's commands.
import type { Entries } from "../format";

export const RIBBON = {} satisfies Entries;
