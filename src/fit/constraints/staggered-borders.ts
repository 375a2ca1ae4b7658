// Borders that are well out of line were put so on purpose. Brought close, they would look ragged.
import { WIDEST_SLIVER } from "./blank-columns";
import type { Requirement, Rule } from "./rule";
import { runOf } from "./span-widths";

export const staggeredBorders: Rule = (subject) => {
  const own = subject.cells.map(runOf).filter((run) => subject.columnsIn(run) === 1);
  const withCells = new Set(own.map((run) => subject.columnAt(run)));
  return subject.columns
    .filter((_, column) => !withCells.has(column))
    .map((run): Requirement => ({
      ...run,
      width: Math.min(subject.widthOfRun(run), WIDEST_SLIVER + 1),
      firmness: "room",
    }));
};
