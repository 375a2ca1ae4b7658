// Pictures, nested tables and vertical text can't wrap, so a cell that is too narrow for them cuts them off.
import type { Cell } from "../../table/table";
import { sum, type Twips } from "../../units";
import { widthForCharacters } from "../cell-text";
import { keepAsFarAsPresent, requirement, type Rule } from "./rule";

/** In the cell's own average characters. */
export const ONE_WIDE_LETTER = 2;

/** A floating shape's place is unknown, so it takes all there is. */
function widestObject({ blocks, vertical }: Cell): Twips {
  let widest = vertical ? Infinity : 0;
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

export const objects: Rule = keepAsFarAsPresent((cells) =>
  cells.map((cell) => {
    const needed = Math.max(widthForCharacters(cell, ONE_WIDE_LETTER), cell.inset + widestObject(cell.cell));
    return requirement(cell, needed, "content");
  }),
);
