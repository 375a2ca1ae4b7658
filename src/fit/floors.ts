import type { Cell } from "../table/table";
import { sum, type Twips } from "../table/units";
import type { MeasuredCell, MeasuredTable } from "../text/measured";
import { longestWhole, sureShapes, withAllowance } from "./caution";
import { widthOf } from "./needs";

/** How narrow a cell may get. */
export interface Floor {
  /** Any narrower, and content would be cut off. This one never gives. */
  rigid: Twips;
  /** Any narrower, and a word that is whole now would be split, or the text would become a ribbon. */
  words: Twips;
  /** As `words`, but with every ordinary word whole, which is how AutoFit draws a table whatever its grid says. */
  autoFit: Twips;
}

/** Line lengths, in the cell's own average characters. */
const ONE_WIDE_LETTER = 2;
const READABLE = 4;
const PIECE_OF_SPLIT_WORD = 12;
const LONGEST_ORDINARY_WORD = 24;

/** The widest thing in a cell that can't wrap. A floating shape's place is unknown, so it takes all there is. */
function widestObject({ blocks }: Cell): Twips {
  let widest = 0;
  for (const block of blocks) {
    if (block.kind === "table") widest = Math.max(widest, sum(block.grid));
    else {
      for (const inline of block.inlines) {
        if ("width" in inline) widest = Math.max(widest, inline.kind === "floating" ? Infinity : inline.width);
      }
    }
  }
  return widest;
}

/** The height of a cell's rows if all are fixed, so that text which grows taller is hidden. */
export function clippedHeight({ rows }: MeasuredTable, { row, cell }: MeasuredCell): Twips | undefined {
  let height = 0;
  for (let index = row; index < row + cell.rowSpan; index++) {
    const { exact } = rows[index];
    if (exact === undefined) return undefined;
    height += exact;
  }
  return height;
}

function floorOf(measured: MeasuredTable, cell: MeasuredCell): Floor {
  const present = widthOf(cell, measured.table.grid);
  const { characterWidth, indent } = cell.area;
  const line = (characters: number): Twips => Math.ceil(cell.inset + indent + characters * characterWidth);

  const object = cell.cell.vertical ? Infinity : widestObject(cell.cell);
  let rigid = Math.min(present, Math.max(line(ONE_WIDE_LETTER), Math.ceil(cell.inset + object)));
  const clip = clippedHeight(measured, cell);
  if (clip !== undefined && !cell.blank) {
    const allowed = Math.max(clip, cell.heightAt(present));
    const showsAsMuch = sureShapes(cell, rigid, present).find(([, height]) => height <= allowed);
    rigid = Math.min(present, showsAsMuch?.[0] ?? present);
  }

  const whole = longestWhole(cell, present);
  const isSplit = whole < (cell.wordWidths.at(-1) ?? 0);
  const readable = Math.min(cell.unwrappedWidth, line(isSplit ? PIECE_OF_SPLIT_WORD : READABLE));
  const words = Math.min(present, Math.ceil(Math.max(rigid, readable, withAllowance(cell, whole))));
  const ordinary = measured.table.autoFit && isSplit ? longestWhole(cell, line(LONGEST_ORDINARY_WORD)) : 0;
  return { rigid, words, autoFit: ordinary > present ? withAllowance(cell, ordinary) : words };
}

/** One for each cell. The present widths meet every floor but `autoFit`. */
export function floorsOf(measured: MeasuredTable): Floor[] {
  return measured.cells.map((cell) => floorOf(measured, cell));
}
