// A column that is empty below its header is for writing in, and a sliver of grid left by ragged rows belongs to the
// column beside it. Both keep their width, though one that a matching table fills may widen.
import { sum, type Twips } from "../../units";
import { fromContent } from "../from-content";
import type { Requirement, Rule } from "./rule";
import { byRun, runOf } from "./span-widths";

/** A tenth of an inch: narrower than any column that is meant to hold something. */
export const SLIVER: Twips = 144;

/** Up to a quarter of an inch is a sliver too, in a table whose other columns are much wider. */
export const WIDEST_SLIVER: Twips = 360;

/** The most grid columns that one column and its slivers are taken to cover. */
const MOST_GRID_COLUMNS = 8;

/** Each run of grid columns that some cell covers, with what its cells hold. */
const runsOf = fromContent((cells, rows) =>
  byRun(cells, runOf).map(({ from, to, items }) => {
    const body = items.filter((cell) => !rows[cell.row].header);
    const written = body.filter((cell) => !cell.blank);
    return {
      from,
      to,
      top: items[0].row,
      hasBlank: written.length < body.length,
      lastWritten: written.at(-1)?.row ?? -1,
    };
  }),
);

/**
 * A column's header is its cells in the table's header rows or, without any, its topmost cell. Ragged rows can spread
 * one column over several grid columns, so each run is judged with all the cells inside it.
 */
export const blankColumns: Rule = (subject) => {
  const { table } = subject;
  const runs = runsOf(subject);
  const endingAt = table.grid.map((): typeof runs => []);
  const isCovered = table.grid.map(() => false);
  for (const run of runs) {
    isCovered.fill(true, run.from, run.to);
    if (run.to - run.from <= MOST_GRID_COLUMNS) endingAt[run.to - 1].push(run);
  }
  const sliver = Math.max(SLIVER, Math.min(WIDEST_SLIVER, sum(table.grid) / table.grid.length / 2));
  const kinds = table.grid.map((width, column): "sliver" | "blank" | undefined => {
    const hasOwnCell = endingAt[column].some(({ from }) => from === column);
    return !isCovered[column] || (!hasOwnCell && width < sliver) ? "sliver" : undefined;
  });

  for (const { from, to } of endingAt.flat().filter(({ hasBlank }) => hasBlank)) {
    const inside = endingAt.slice(from, to).flatMap((ending) => ending.filter((run) => run.from >= from));
    const written = inside.filter(({ lastWritten }) => lastWritten >= 0);
    const top = Math.min(...inside.map((run) => run.top));
    // Text side by side heads several columns, so a blank cell across them is a spacer.
    if (written.length > 1 || written.some(({ lastWritten }) => lastWritten > top)) continue;
    for (let column = from; column < to; column++) kinds[column] ??= "blank";
  }
  return kinds.flatMap((kind, from): Requirement[] => {
    const breach = kind === "blank" ? "room-narrowed" : undefined;
    return kind ? [{ from, to: from + 1, width: table.grid[from], firmness: "room", held: "if-all", breach }] : [];
  });
};
