// Puts the looks together into what the search makes least: height, plus the price of each blemish that is left.
import { joined } from "../../lists";
import type { MeasuredCell } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import type { Constraints } from "../constraints/constraints";
import { gridColumns } from "../constraints/span-widths";
import type { Tie } from "../constraints/tied-columns";
import type { PresentTable } from "../present-table";
import { equalColumns } from "./equal-columns";
import type { Blemish } from "./look";
import { FREE_LOOKS, LOOKS } from "./looks";
import { titleWidths } from "./titles";

export interface Objective {
  /** With the looks that no gain is worth, as far as the width can hold them. */
  constraints: Constraints;
  blemishes: readonly Blemish[];
  /** Cells whose height counts only up to some width. */
  caps: Map<MeasuredCell, Twips>;
}

export function blemishesOf(subjects: readonly PresentTable[], shortest = false): readonly Blemish[] {
  const found = joined(subjects.flatMap((subject) => (shortest ? FREE_LOOKS : LOOKS).map((look) => look(subject))));
  return shortest ? discounted(found, 0) : found;
}

/** With a share of the price of those that the table has now. Each keeps one twip, so it is still mended for free. */
export function discounted(blemishes: readonly Blemish[], share: number): readonly Blemish[] {
  if (share === 1) return blemishes;
  return blemishes.map((each) =>
    each.kind === "present" ? { ...each, price: Math.max(1, Math.round(each.price * share)) } : each,
  );
}

export function priceAt(blemishes: readonly Blemish[], widths: readonly Twips[]): Twips {
  return blemishes.reduce(
    (total, { from, to, width, price }) => total + (sum(widths, from, to) < width ? price : 0),
    0,
  );
}

/** They keep their present proportions, rounding and all. A column that the user has limited goes its own way. */
function equalTies(subjects: readonly PresentTable[], { isLimited }: Constraints): Tie[] {
  const [{ columns, table }] = subjects;
  return equalColumns(subjects)
    .map((group) => group.map((column) => gridColumns(columns[column])))
    .map((group) => group.filter((column) => !column.some((each) => isLimited[each])))
    .filter((group) => group.length > 1)
    .map((group) => new Map(group.flat().map((column) => [column, table.grid[column]])));
}

export function objectiveOf(subjects: readonly PresentTable[], constraints: Constraints, shortest = false): Objective {
  const blemishes = blemishesOf(subjects, shortest);
  if (shortest) return { constraints, blemishes, caps: new Map() };
  const ties = equalTies(subjects, constraints);
  const barred = blemishes.filter(({ kind }) => kind === "barred");
  const tightest =
    constraints.tightened(ties, barred) ?? constraints.tightened([], barred) ?? constraints.tightened(ties, []);
  return {
    constraints: tightest ?? constraints,
    blemishes,
    caps: new Map(subjects.flatMap((subject) => [...titleWidths(subject)])),
  };
}
