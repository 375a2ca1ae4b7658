// The self-check, which finds out how this Word behaves.
import type { Entries } from "../format";

export const CHECK = {} satisfies Entries;
