// What the two solvers say of input that is malformed, or that no layout can satisfy. Indexes count from 0.
import type { Entries } from "../format";

export const SOLVER = {} satisfies Entries;
