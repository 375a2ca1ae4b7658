// Borders that are well out of line were put so on purpose. Brought close, they would look ragged.
import { WIDEST_SLIVER } from "./blank-columns";
import type { Requirement, Rule } from "./rule";
import { runOf } from "./span-widths";

export const staggeredBorders: Rule = (subject) => {
  const withCells = subject.columns.map(() => false);
  for (const cell of subject.cells) {
    const run = runOf(cell);
    if (subject.columnsIn(run) === 1) withCells[subject.columnAt(run)] = true;
  }
  return subject.columns
    .filter((_, column) => !withCells[column])
    .map((run): Requirement => ({
      from: run.from,
      to: run.to,
      width: Math.min(subject.widthOfRun(run), WIDEST_SLIVER + 1),
      firmness: "room",
    }));
};
