import type { Cell } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import { longestWhole, sureShapes, withSafetyMargin } from "./safety-margin";
import { widthOf } from "./span-widths";

/** How narrow a cell may get. */
export interface CellMinWidth {
  /** Any narrower, and content would be cut off. This one never gives. */
  rigid: Twips;
  /**
   * Any narrower, and a word that is whole now would be split, or the text would become a ribbon, or it would
   * grow into height that its row may not have.
   */
  words: Twips;
  /** As `words`, but with every ordinary word whole, which is how AutoFit draws a table whatever its grid says. */
  autoFit: Twips;
}

/** Line lengths, in the cell's own average characters. */
const ONE_WIDE_LETTER = 2;
const READABLE = 4;
const PIECE_OF_SPLIT_WORD = 8;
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

/** Whether a cell holds something whose height is a guess. */
function isUnsure({ blocks }: Cell): boolean {
  return blocks.some(
    (block) =>
      block.kind === "paragraph" && block.inlines.some((inline) => "height" in inline && inline.kind !== "picture"),
  );
}

/** For each row with such a cell, the height that its other cells surely give it now. None may grow past that. */
function sureRowHeights({ cells, rows, table }: MeasuredTable): Map<number, Twips> {
  const unsure = new Set(cells.filter(({ cell }) => isUnsure(cell)));
  const heights = new Map([...unsure].map(({ row }) => [row, rows[row].minimum]));
  for (const cell of cells) {
    const height = heights.get(cell.row);
    if (height === undefined || unsure.has(cell) || cell.cell.rowSpan > 1) continue;
    heights.set(cell.row, Math.max(height, cell.heightAt(widthOf(cell, table.grid))));
  }
  return heights;
}

function cellMinWidth(measured: MeasuredTable, cell: MeasuredCell, sureRowHeight: Twips | undefined): CellMinWidth {
  const present = widthOf(cell, measured.table.grid);
  const { characterWidth, indent } = cell.area;
  const line = (characters: number): Twips => Math.ceil(cell.inset + indent + characters * characterWidth);

  const noTallerThan = (height: Twips | undefined, from: Twips): Twips => {
    if (height === undefined || cell.blank) return from;
    const allowed = Math.max(height, cell.heightAt(present));
    return Math.min(present, sureShapes(cell, from, present).find((shape) => shape[1] <= allowed)?.[0] ?? present);
  };

  const object = cell.cell.vertical ? Infinity : widestObject(cell.cell);
  const narrowest = Math.min(present, Math.max(line(ONE_WIDE_LETTER), Math.ceil(cell.inset + object)));
  const rigid = noTallerThan(clippedHeight(measured, cell), narrowest);

  const whole = longestWhole(cell, present);
  const isSplit = whole < (cell.wordWidths.at(-1) ?? 0);
  const breaksAnywhere = whole <= line(ONE_WIDE_LETTER);
  const readable = Math.min(cell.unwrappedWidth, line(isSplit ? PIECE_OF_SPLIT_WORD : breaksAnywhere ? READABLE : 0));
  const words = noTallerThan(
    sureRowHeight,
    Math.min(present, Math.ceil(Math.max(rigid, readable, withSafetyMargin(cell, whole)))),
  );
  const ordinary = measured.table.autoFit && isSplit ? longestWhole(cell, line(LONGEST_ORDINARY_WORD)) : 0;
  return { rigid, words, autoFit: ordinary > present ? withSafetyMargin(cell, ordinary) : words };
}

/** One for each cell. The present widths meet every floor but `autoFit`. */
export function cellMinWidths(measured: MeasuredTable): CellMinWidth[] {
  const sureHeights = sureRowHeights(measured);
  return measured.cells.map((cell) => cellMinWidth(measured, cell, sureHeights.get(cell.row)));
}
