import { sum, type Twips } from "../../units";
import type { MeasuredTable } from "../../text/table/measured";
import { byColumns } from "./span-widths";

/** A tenth of an inch: narrower than any column that is meant to hold something. */
export const SLIVER: Twips = 144;

/** Up to a quarter of an inch is a sliver too, in a table whose other columns are much wider. */
const WIDEST_SLIVER: Twips = 360;

/** The most grid columns that one column and its slivers are taken to cover. */
const MOST_GRID_COLUMNS = 8;

/** Why a grid column keeps its width. */
export type KeepReason = "blank" | "sliver" | undefined;

/**
 * Finds the columns that are empty below their header, and the slivers of grid left by ragged rows. A column's header
 * is its cells in the table's header rows or, without any, its topmost cell. Ragged rows can spread one column over
 * several grid columns, so each run of grid columns that some cell covers is judged with all the cells inside it.
 */
export function keptColumns({ table, cells }: MeasuredTable): KeepReason[] {
  const runs = byColumns(cells).map(({ from, to, members }) => {
    const body = members.map((index) => cells[index]).filter((cell) => !table.rows[cell.row].header);
    const written = body.filter((cell) => !cell.blank);
    return {
      from,
      to,
      top: cells[members[0]].row,
      hasBlank: written.length < body.length,
      lastWritten: written.at(-1)?.row ?? -1,
    };
  });

  const endingAt = table.grid.map((): typeof runs => []);
  const isCovered = table.grid.map(() => false);
  for (const run of runs) {
    isCovered.fill(true, run.from, run.to);
    if (run.to - run.from <= MOST_GRID_COLUMNS) endingAt[run.to - 1].push(run);
  }
  const sliver = Math.max(SLIVER, Math.min(WIDEST_SLIVER, sum(table.grid) / table.grid.length / 2));
  const holds = table.grid.map((width, column): KeepReason => {
    const hasOwnCell = endingAt[column].some(({ from }) => from === column);
    return !isCovered[column] || (!hasOwnCell && width < sliver) ? "sliver" : undefined;
  });

  for (const { from, to } of endingAt.flat().filter(({ hasBlank }) => hasBlank)) {
    const inside = endingAt.slice(from, to).flatMap((ending) => ending.filter((run) => run.from >= from));
    const written = inside.filter(({ lastWritten }) => lastWritten >= 0);
    const top = Math.min(...inside.map((run) => run.top));
    // Text side by side heads several columns, so a blank cell across them is a spacer.
    if (written.length > 1 || written.some(({ lastWritten }) => lastWritten > top)) continue;
    for (let column = from; column < to; column++) holds[column] ??= "blank";
  }
  return holds;
}
