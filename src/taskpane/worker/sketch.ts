// A plan of a long table takes a tenth of a second, and a dragged border must keep up with the pointer. So while it
// moves, the other columns make room greedily: each bit of width goes to, or comes from, the column where that leaves
// the table shortest. A sketch is only ever looked at. It is replaced by a plan as soon as the pointer rests.
import type { ColumnLimits } from "../../fit/plan";
import { visibleColumns, type ColumnRun } from "../../table/columns";
import type { MeasuredTable } from "../../text/table/measured";
import { tableHeight } from "../../text/table/row-heights";
import { sum, type Twips } from "../../units";

/** Width changes hands in bits of about a character, but in no more than a few. */
const BIT: Twips = 120;
const MOST_BITS = 4;

interface Column extends ColumnRun {
  /** What its longest word needs. A column that is mostly blank is room for writing, and needs all that it has. */
  least: Twips;
}

const known = new WeakMap<MeasuredTable, Column[]>();

function columnsOf(measured: MeasuredTable): Column[] {
  if (!known.has(measured)) {
    const columns = visibleColumns(measured.table).map(({ from, to }) => {
      const own = measured.cells.filter(({ cell }) => cell.column >= from && cell.column + cell.columnSpan <= to);
      const words = own.flatMap(({ wordWidths }) => wordWidths.at(-1) ?? []);
      const longest = words.reduce((most, width) => Math.max(most, width), BIT);
      return {
        from,
        to,
        least: 2 * own.filter(({ blank }) => blank).length > own.length ? sum(measured.table.grid, from, to) : longest,
      };
    });
    known.set(measured, columns);
  }
  return known.get(measured)!;
}

/** `widths` with a column wider by `amount`, in its widest grid column; undefined if that would vanish. */
function widened(widths: readonly Twips[], { from, to }: ColumnRun, amount: Twips): Twips[] | undefined {
  const at = widths.indexOf(Math.max(...widths.slice(from, to)), from);
  return widths[at] + amount > 0 ? widths.map((width, index) => (index === at ? width + amount : width)) : undefined;
}

/** Widths near `start` that give the column `dragged` this width, or undefined if the others can't simply make room. */
export function sketch(
  measured: MeasuredTable,
  start: readonly Twips[],
  dragged: number,
  width: Twips,
  limits: readonly (ColumnLimits | undefined)[] = [],
): Twips[] | undefined {
  const columns = columnsOf(measured);
  const own = columns[dragged];
  // On a tie, the next column moves, which keeps the border under the pointer.
  const others = [...columns.keys()].map((step) => (dragged + step) % columns.length).slice(1);

  function makeRoom(widths: Twips[], amount: Twips): Twips[] | undefined {
    if (amount > 0 && sum(widths) <= measured.table.room.textWidth) return widths;
    const choices = others.flatMap((index) => {
      const { lock, noWrap, min = columns[index].least, max = Infinity } = limits[index] ?? {};
      const next = sum(widths, columns[index].from, columns[index].to) - amount;
      const isAllowed = !lock && (amount > 0 ? next >= min && !noWrap : next <= max);
      const choice = isAllowed && widened(widths, columns[index], -amount);
      return choice ? [choice] : [];
    });
    const heights = choices.map((choice) => tableHeight(measured, choice));
    return choices[heights.indexOf(Math.min(...heights))];
  }

  let widths: Twips[] | undefined = [...start];
  const change = width - sum(start, own.from, own.to);
  for (let bits = Math.min(MOST_BITS, Math.ceil(Math.abs(change) / BIT)); bits > 0 && widths; bits--) {
    const amount: Twips = Math.round((width - sum(widths, own.from, own.to)) / bits);
    widths = widened(widths, own, amount);
    widths &&= makeRoom(widths, amount);
  }
  return widths;
}
