// All sizes fall together by half points, so that larger text stays larger. The smallest sets how far they can go.
import { message } from "../../../messages/message";
import type { Table } from "../../../table/table";
import { TWIPS_PER, type Twips } from "../../../units";
import { paragraphsOf, type Changed, type LeverRule } from "./lever";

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
export function sizeChanges(changed: readonly Changed[]): { from: Twips; to: Twips }[] {
  const changes = changed.flatMap(({ table, change }) => {
    const font = change.compaction?.font;
    if (!font) return [];
    return textSizes(table, font.floor).map((size) => ({
      from: size * HALF_POINT,
      to: (size - font.step) * HALF_POINT,
    }));
  });
  const distinct = new Map(changes.map((each) => [`${each.from} ${each.to}`, each]));
  return [...distinct.values()].sort((a, b) => b.from - a.from || b.to - a.to);
}

export const FONT: LeverRule = {
  steps(tables, { minFont }) {
    const floor = Math.ceil(minFont * 2);
    const sizes = tables.flatMap((table) => textSizes(table, floor));
    const furthest = sizes.length > 0 ? Math.min(...sizes) - floor : 0;
    return Array.from({ length: MOST_STEPS }, (_, index) =>
      furthest > 0 ? { font: { step: Math.min(index + 1, furthest), floor } } : {},
    );
  },

  describe(changed) {
    const sizes = sizeChanges(changed);
    return sizes.length > 0 ? [message("change/font", { sizes })] : [];
  },
};
