import { message } from "../../../messages/message";
import type { Compaction } from "../../../table/change";
import type { Table } from "../../../table/table";
import { drawnCells, largest, type LeverRule } from "./lever";

type Margins = NonNullable<Compaction["margins"]>;

/** Ceilings in twips. The last still keeps text clear of the side borders. */
const CEILINGS: Margins[] = [
  { sides: 115, ends: 100 },
  { sides: 100, ends: 60 },
  { sides: 80, ends: 40 },
  { sides: 60, ends: 20 },
  { sides: 40, ends: 0 },
];

function widestMargins(tables: readonly Table[]): Margins {
  const cells = tables.flatMap(drawnCells);
  return {
    sides: largest(cells, ({ margins }) => Math.max(margins.left, margins.right)),
    ends: largest(cells, ({ margins }) => Math.max(margins.top, margins.bottom)),
  };
}

export const MARGINS: LeverRule = {
  steps(tables) {
    const now = widestMargins(tables);
    return CEILINGS.map(({ sides, ends }) => {
      if (sides >= now.sides && ends >= now.ends) return {};
      return { margins: { sides: Math.min(sides, now.sides), ends: Math.min(ends, now.ends) } };
    });
  },

  /** Of mixed margins it names the largest. */
  describe(changed) {
    const capped = changed.filter(({ change }) => change.compaction?.margins);
    const now = widestMargins(capped.map(({ table }) => table));
    return (["sides", "ends"] as const).flatMap((key) => {
      const to = largest(capped, ({ change }) => change.compaction!.margins![key]);
      return to < now[key] ? [message(`change/${key}`, { from: now[key], to })] : [];
    });
  },
};
