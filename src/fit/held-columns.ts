import type { Twips } from "../table/units";
import type { MeasuredTable } from "../text/measured";
import { byColumns } from "./needs";

/** A tenth of an inch: narrower than any column that is meant to hold something. */
export const SLIVER: Twips = 144;

/** Why a grid column keeps its width. */
export type Hold = "blank" | "sliver" | undefined;

/**
 * Finds the columns that are empty below their header, and the slivers of grid left by ragged rows. A column's header
 * is its cells in the table's header rows or, without any, its topmost cell. Ragged rows can spread one column over
 * several grid columns, so each run of grid columns that some cell covers is judged with all the cells inside it.
 */
export function heldColumns({ table, cells }: MeasuredTable): Hold[] {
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

  const holds = table.grid.map((width, column): Hold => {
    const covering = runs.filter(({ from, to }) => from <= column && column < to);
    const hasOwnCell = covering.some(({ from, to }) => to - from === 1);
    return covering.length === 0 || (!hasOwnCell && width < SLIVER) ? "sliver" : undefined;
  });
  for (const run of runs.filter(({ hasBlank }) => hasBlank)) {
    const inside = runs.filter(({ from, to }) => run.from <= from && to <= run.to);
    const top = Math.min(...inside.map((other) => other.top));
    if (inside.some(({ lastWritten }) => lastWritten > top)) continue;
    // A blank row across several columns is a spacer, unless they are one column and its slivers.
    const isSpacer = inside.some((a) => inside.some((b) => a.to <= b.from && a.lastWritten >= 0 && b.lastWritten >= 0));
    if (isSpacer) continue;
    for (let column = run.from; column < run.to; column++) holds[column] ??= "blank";
  }
  return holds;
}
