// A page goal's levers, through Office.js. They become direct formatting, so no style is edited.
import type { Lever } from "../../table/change";
import type { Paragraph } from "../../table/paragraph";
import type { Table } from "../../table/table";
import { toPoints } from "../../units";
import type { LocatedTable } from "../read/find";
import { paragraphsOf, textOf } from "../read/exported-table";
import type { ExportedTable } from "../read/exported-table";
import { addressCells } from "./cells";
import { sameFormatting, sizesOf } from "./difference";
import type { Writes } from "./widths";

const SIDES = { top: "Top", right: "Right", bottom: "Bottom", left: "Left" } as const;
/** Hebrew, Arabic, the Indic scripts and Thai, which have a font size of their own. */
const COMPLEX_SCRIPT = /[\u0590-\u109f\ufb1d-\ufefc]/;
const INSTEAD = "Fit the saved file to use it.";

/** The levers that Office.js can't apply to this table and take back again, each with the reason. */
export function unavailableLevers(
  { reading, element, source }: ExportedTable,
  tracking?: boolean,
): Partial<Record<Lever, string>> {
  const all = (reason: string): Record<Lever, string> => ({ margins: reason, spacing: reason, font: reason });
  if (tracking) return all("Track Changes is on, and Word would mark every cell as changed.");
  if (!source.file.hasPart("styles"))
    return all("Word did not hand over the styles, so the present formatting is unknown.");

  const cells = reading.table?.rows.flatMap((row) => row.cells).filter(({ covered }) => !covered) ?? [];
  const paragraphs = cells.flatMap(paragraphsOf);
  const unavailable: Partial<Record<Lever, string>> = {};
  const inLines = element.descendants("spacing").some((spacing) => {
    const { beforeLines, afterLines } = spacing.attributes();
    return Number(beforeLines) || Number(afterLines);
  });
  if (inLines)
    unavailable.spacing = `Some paragraph spacing is set in lines, which an add-in can't restore. ${INSTEAD}`;
  if (paragraphs.some((paragraph) => sizesOf(paragraph).length > 1)) {
    unavailable.font = `A paragraph mixes font sizes, and an add-in would make them all one. ${INSTEAD}`;
  }
  if (
    paragraphs.some(
      ({ inlines }) => COMPLEX_SCRIPT.test(textOf(inlines)) || inlines.some(({ format }) => format.complex.forced),
    )
  ) {
    unavailable.font = `Right-to-left and other complex scripts have a size that an add-in can't set. ${INSTEAD}`;
  }
  return unavailable;
}

/** Finds what differs between `now` and `wanted`, and writes nothing yet. */
export async function prepareFormatting({ context, nest }: LocatedTable, now: Table, wanted: Table): Promise<Writes> {
  if (sameFormatting(now, wanted)) return () => {};
  const cellAt = await addressCells(context, nest.at(-1)!, now);
  const cells = now.rows.flatMap((row, r) =>
    row.cells.flatMap((present, c) => {
      const cell = present.covered ? undefined : cellAt(r, c);
      if (!cell) return [];
      return {
        cell,
        present,
        goal: wanted.rows[r].cells[c],
        listed: cell.body.paragraphs.load("items/tableNestingLevel"),
      };
    }),
  );
  await context.sync();

  const writes: Writes[] = [];
  for (const { cell, present, goal, listed } of cells) {
    for (const side of ["top", "right", "bottom", "left"] as const) {
      if (present.margins[side] === goal.margins[side]) continue;
      writes.push(() => cell.setCellPadding(SIDES[side], toPoints(goal.margins[side])));
    }
    const own = listed.items.filter(({ tableNestingLevel }) => tableNestingLevel === nest.length);
    const [from, to] = [present, goal].map(paragraphsOf);
    if (own.length !== from.length || own.length !== to.length)
      throw new Error("Word counts a cell's paragraphs differently.");
    own.forEach((paragraph, index) => writes.push(() => format(paragraph, from[index], to[index])));
  }
  return () => writes.forEach((write) => write());
}

function format(paragraph: Word.Paragraph, from: Paragraph, to: Paragraph): void {
  const { spacing, line } = to.format;
  if (from.format.spacing.before !== spacing.before) paragraph.spaceBefore = toPoints(spacing.before);
  if (from.format.spacing.after !== spacing.after) paragraph.spaceAfter = toPoints(spacing.after);
  // Office.js counts one line as 12 points, so 240ths of a line convert as twips do.
  if (from.format.line.value !== line.value) paragraph.lineSpacing = toPoints(line.value);

  // A paragraph's font takes in its mark, which may have a size of its own.
  const [textSize = to.mark.size] = sizesOf(to);
  const marked = from.mark.size !== to.mark.size;
  if (marked) paragraph.font.size = to.mark.size / 2;
  if (marked ? textSize !== to.mark.size : String(sizesOf(from)) !== String(sizesOf(to))) {
    paragraph.getRange("Content").font.size = textSize / 2;
  }
}
