import { message } from "../../messages/message";
import type { Twips } from "../../units";
import type { Table } from "../table";
import { drawnCells, largest, type LeverRule } from "./lever";

/** Ceilings on cell margins: left and right, and top and bottom. */
type Margins = { sides: Twips; ends: Twips };

/** The last still keeps text clear of the side borders. */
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

export const MARGINS: LeverRule<Margins> = {
  settings(tables) {
    const now = widestMargins(tables);
    return CEILINGS.map(({ sides, ends }) => {
      if (sides >= now.sides && ends >= now.ends) return undefined;
      return { sides: Math.min(sides, now.sides), ends: Math.min(ends, now.ends) };
    });
  },

  margins: ({ top, right, bottom, left }, { sides, ends }) => ({
    top: Math.min(top, ends),
    right: Math.min(right, sides),
    bottom: Math.min(bottom, ends),
    left: Math.min(left, sides),
  }),

  /** Of mixed margins it names the largest. */
  describe(pulled) {
    const now = widestMargins(pulled.map(({ table }) => table));
    return (["sides", "ends"] as const).flatMap((key) => {
      const to = largest(pulled, ({ setting }) => setting[key]);
      return to < now[key] ? [message(`change/${key}`, { from: now[key], to })] : [];
    });
  },
};
