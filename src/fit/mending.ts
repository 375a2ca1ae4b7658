import type { Twips } from "../table/units";
import { lastPassing } from "./bisect";
import { withAllowance } from "./caution";
import { byColumns, widthOf } from "./needs";
import type { Search, Solution } from "./search";

/** A solution, and the floors that hold its words whole. */
export interface Mended {
  solution: Solution;
  floors: Twips[];
}

/**
 * Makes whole as many of the words that are split now as it can while the table stays no taller than `ceiling`.
 * It goes column by column, and within a column the shortest words come first. Returns undefined if it mends none.
 */
export function mendWords(search: Search, start: Solution, ceiling: Twips): Mended | undefined {
  const { measured, bounds } = search;
  const { cells, table } = measured;
  let mended: Mended | undefined;

  for (const { members } of start.height <= ceiling ? byColumns(cells) : []) {
    const present = widthOf(cells[members[0]], table.grid);
    const room = Math.min(bounds.most, widthOf(cells[members[0]], bounds.max));
    const splitWords = members.flatMap((index) =>
      cells[index].wordWidths.filter((width) => width > present).map((width) => withAllowance(cells[index], width)),
    );
    const wanted = [...new Set(splitWords)].filter((width) => width <= room).sort((a, b) => a - b);
    const { solution, floors } = mended ?? { solution: start, floors: bounds.floors };
    const raise = (widths: Twips[], to: Twips): Twips[] =>
      widths.map((width, index) => (index === members[0] ? Math.max(width, to) : width));

    lastPassing(0, wanted.length, (count) => {
      const raised = raise(floors, wanted[count - 1]);
      let next: Solution | undefined = { ...solution, ...search.demand(raise(solution.cellWidths, wanted[count - 1])) };
      // A search that spent its whole budget is not repeated for each word: those get only the slack.
      if (next.used > bounds.most) next = start.proven ? search.solve(bounds.most, raised) : undefined;
      if (!next || next.height > ceiling) return false;
      mended = { solution: next, floors: raised };
      return true;
    });
  }
  return mended;
}
