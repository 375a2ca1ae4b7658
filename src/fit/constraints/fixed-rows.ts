// Text may not grow into height that its row might not have: a row of exact height hides what overflows, and the
// height of an equation or a floating shape is only a guess.
import type { Cell } from "../../table/table";
import type { MeasuredCell, MeasuredTable } from "../../text/table/measured";
import type { Twips } from "../../units";
import { widthForCharacters } from "../cell-text";
import { fromContent } from "../from-content";
import type { PresentTable } from "../present-table";
import { ONE_WIDE_LETTER } from "./objects";
import { requirement, type Requirement, type Rule } from "./rule";
import { sureShapes } from "./safety-margin";

/** The height of a cell's rows if all are exact. */
function clippedHeight({ rows }: MeasuredTable, { row, cell }: MeasuredCell): Twips | undefined {
  let height = 0;
  for (let index = row; index < row + cell.rowSpan; index++) {
    const { exact } = rows[index];
    if (exact === undefined) return undefined;
    height += exact;
  }
  return height;
}

/** The tallest that a cell can be with none of its lines hidden. Spacing, margins and a sliver of a line may be. */
export function visibleHeight(measured: MeasuredTable, cell: MeasuredCell): Twips | undefined {
  const clipped = clippedHeight(measured, cell);
  if (clipped === undefined || cell.blank || cell.cell.vertical) return undefined;
  return clipped + cell.flow.below + cell.frame.bottom + cell.area.lineHeight / 3;
}

/** The narrowest width at which a cell is no taller than `height`, or than it is now. */
function noTallerThan(subject: PresentTable, cell: MeasuredCell, height: Twips): Twips {
  const present = subject.present(cell);
  const allowed = Math.max(height, cell.heightAt(present));
  const shapes = sureShapes(cell, Math.min(present, widthForCharacters(cell, ONE_WIDE_LETTER)), present);
  return Math.min(present, shapes.find((shape) => shape[1] <= allowed)?.[0] ?? present);
}

export const fixedRows: Rule = (subject) => {
  const found: Requirement[] = [];
  for (const cell of subject.cells) {
    const height = cell.blank ? undefined : clippedHeight(subject.measured, cell);
    if (height !== undefined) found.push(requirement(cell, noTallerThan(subject, cell, height), "content"));
  }
  return found;
};

function isUnsure({ blocks }: Cell): boolean {
  return blocks.some(
    (block) =>
      block.kind === "paragraph" && block.inlines.some((inline) => "height" in inline && inline.kind !== "picture"),
  );
}

const unsureCells = fromContent((cells) => new Set(cells.filter(({ cell }) => isUnsure(cell))));

/** In a row with a cell of unsure height, no cell grows past the height that the other cells surely give it now. */
export const unsureRows: Rule = (subject) => {
  const { cells, rows } = subject.measured;
  const unsure = unsureCells(subject);
  if (unsure.size === 0) return [];
  const heights = new Map([...unsure].map(({ row }) => [row, rows[row].minimum]));
  const affected = cells.filter(({ row }) => heights.has(row));
  for (const cell of affected) {
    if (unsure.has(cell) || cell.cell.rowSpan > 1) continue;
    heights.set(cell.row, Math.max(heights.get(cell.row)!, cell.heightAt(subject.present(cell))));
  }
  return affected
    .filter((cell) => !cell.blank)
    .map((cell) => requirement(cell, noTallerThan(subject, cell, heights.get(cell.row)!), "words"));
};
