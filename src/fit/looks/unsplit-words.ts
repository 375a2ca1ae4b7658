import type { Twips } from "../../units";
import { lastPassing } from "../bisect";
import { withSafetyMargin } from "../constraints/safety-margin";
import { byColumns, widthOf } from "../constraints/span-widths";
import type { TableProblem, Solution } from "../widths/table-problem";

/** A solution, and the floors that hold its words whole. */
export interface Mended {
  solution: Solution;
  floors: Twips[];
}

/**
 * Makes whole as many of the words that are split now as it can while the table stays no taller than `ceiling`.
 * It goes column by column, and within a column the shortest words come first. Returns undefined if it mends none.
 */
export function mendWords(search: TableProblem, start: Solution, ceiling: Twips): Mended | undefined {
  const { measured, constraints } = search;
  const { cells, table } = measured;
  let mended: Mended | undefined;

  for (const { members } of start.height <= ceiling ? byColumns(cells) : []) {
    const present = widthOf(cells[members[0]], table.grid);
    const room = Math.min(constraints.most, widthOf(cells[members[0]], constraints.max));
    const splitWords = members.flatMap((index) =>
      cells[index].wordWidths.filter((width) => width > present).map((width) => withSafetyMargin(cells[index], width)),
    );
    const wanted = [...new Set(splitWords)].filter((width) => width <= room).sort((a, b) => a - b);
    const { solution, floors } = mended ?? { solution: start, floors: constraints.floors };
    const raise = (widths: Twips[], to: Twips): Twips[] =>
      widths.map((width, index) => (index === members[0] ? Math.max(width, to) : width));

    lastPassing(0, wanted.length, (count) => {
      const raised = raise(floors, wanted[count - 1]);
      let next: Solution | undefined = { ...solution, ...search.demand(raise(solution.cellWidths, wanted[count - 1])) };
      // A search that spent its whole budget is not repeated for each word: those get only the slack.
      if (next.used > constraints.most) next = start.proven ? search.solve(constraints.most, raised) : undefined;
      if (!next || next.height > ceiling) return false;
      mended = { solution: next, floors: raised };
      return true;
    });
  }
  return mended;
}
