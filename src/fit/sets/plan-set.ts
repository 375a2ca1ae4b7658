import type { Compaction } from "../../table/change";
import type { FontLibrary } from "../../text/fonts/library";
import type { Plan, PlanOptions } from "../plan";
import { planWidths, type Compactor } from "../widths/plan-widths";
import type { TableSet } from "./find-sets";

/** One table of a set, and the compaction that it is to be planned with. */
export interface SetMember {
  compacted: Compactor;
  compaction?: Compaction;
}

/** One plan for each member, in their order. Throws a `FitError` if no widths can meet the options. */
export function planSet(
  set: TableSet,
  members: readonly SetMember[],
  fonts: FontLibrary,
  options: PlanOptions,
): Plan[] {
  return set.members.map((_, index) => planWidths(members[index].compacted, fonts, options, members[index].compaction));
}
