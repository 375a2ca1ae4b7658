// All sizes fall together by half points, so that larger text stays larger. The smallest sets how far they can go.
import { message } from "../../messages/message";
import { TWIPS_PER, type Twips } from "../../units";
import type { Table } from "../table";
import { paragraphsOf, type LeverRule, type Pulled } from "./lever";

/** In half points: every size falls by `step`, but none falls below `floor`. */
type Shrinking = { step: number; floor: number };

/** Enough to bring 72 pt text down to nothing. */
const MOST_STEPS = 144;

const HALF_POINT: Twips = TWIPS_PER.pt / 2;

/** The sizes of the text that shows, in half points. Text that is below the floor already stays out. */
function textSizes(table: Table, floor: number): number[] {
  const sizes = new Set<number>();
  for (const { inlines } of paragraphsOf(table)) {
    for (const inline of inlines) {
      if (inline.kind !== "text" || inline.text.trim() === "") continue;
      sizes.add(inline.format.complex.forced ? inline.format.complex.size : inline.format.size);
    }
  }
  return [...sizes].filter((size) => size >= floor);
}

/** Each size that changes, largest first. */
export function sizeChanges(pulled: readonly Pulled<Shrinking>[]): { from: Twips; to: Twips }[] {
  const changes = pulled.flatMap(({ table, setting: { step, floor } }) =>
    textSizes(table, floor).map((size) => ({ from: size * HALF_POINT, to: (size - step) * HALF_POINT })),
  );
  const distinct = new Map(changes.map((each) => [`${each.from} ${each.to}`, each]));
  return [...distinct.values()].sort((a, b) => b.from - a.from || b.to - a.to);
}

export const FONT: LeverRule<Shrinking> = {
  settings(tables, { minFont }) {
    const floor = Math.ceil(minFont * 2);
    const sizes = tables.flatMap((table) => textSizes(table, floor));
    const furthest = sizes.length > 0 ? Math.min(...sizes) - floor : 0;
    return Array.from({ length: MOST_STEPS }, (_, index) =>
      furthest > 0 ? { step: Math.min(index + 1, furthest), floor } : undefined,
    );
  },

  size: (size, { step, floor }) => Math.max(size - step, Math.min(size, floor)),

  describe(pulled) {
    const sizes = sizeChanges(pulled);
    return sizes.length > 0 ? [message("change/font", { sizes })] : [];
  },
};
