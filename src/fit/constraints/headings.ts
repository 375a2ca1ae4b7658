// Some authors repeat a long table's headings by putting them in the page header, as a table or on tab stops. The
// header is never changed, so the borders that stand under it must stay. For headings in the body, see ../sets.
import { inlineText } from "../../table/paragraph";
import type { Block, Table } from "../../table/table";
import type { Twips } from "../../units";
import { gridLines, hasOwnHeadings, keptBorders, linesInLine, rowTexts } from "./borders";
import type { Rule } from "./rule";

/** Where the second and later headings of a block start; none if it doesn't look like a row of headings. */
function headingStarts(block: Block, { rows }: Table): Twips[] {
  if (block.kind === "paragraph") {
    const headings = block.inlines.map(inlineText).join("").trim().split("\t");
    const stops = block.format.tabs.filter(({ alignment }) => alignment === "start").slice(0, headings.length - 1);
    return stops.map(({ position }) => position - (rows[0].cells[0]?.margins.left ?? 0) / 2);
  }
  const row = block.rows[block.rows.length - 1];
  const texts = rowTexts(row);
  // A letterhead has a logo or a gap where a heading would be, and a running head has a page number.
  if (texts.slice(1).includes("") || texts.some((text) => /^(\p{L}+\.? )?\d{1,3}( ?(\/|\p{L}+) ?\d+)?$/u.test(text)))
    return [];
  const lines = gridLines(block);
  return row.cells.slice(1).map(({ column }) => lines[column]);
}

export const headingsInPageHeader: Rule = ({ table }) => {
  const blocks = table.room.header?.variants.flat() ?? [];
  if (blocks.length === 0 || table.floating || hasOwnHeadings(table)) return [];
  for (const block of blocks) {
    const starts = headingStarts(block, table);
    const lines = linesInLine(table, starts);
    // One border in line may be chance, unless it is the only one.
    const isEnough = starts.length > 1 || (starts.length === 1 && table.grid.length === 2);
    if (isEnough && lines.length >= starts.length) return keptBorders(table.grid, lines, "headings-kept/header");
  }
  return [];
};
