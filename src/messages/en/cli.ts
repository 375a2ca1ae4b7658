// The command's help, report and errors.
import type { Entries } from "../format";

export const CLI = {} satisfies Entries;
