// Empty paragraphs at the ends of a cell, which templates and a habit of pressing Enter leave behind.
import type { Inline } from "../paragraph";
import type { Block, Cell } from "../table";

/** A paragraph that shows nothing. It may hold spaces and line breaks, but no underlined ones, which draw a line. */
export function isBlank(block: Block): boolean {
  const showsNothing = (inline: Inline): boolean =>
    inline.kind === "break" || (inline.kind === "text" && !inline.text.trim() && !inline.format.underline);
  return block.kind === "paragraph" && !block.label && block.inlines.every(showsNothing);
}

/** The indexes of the blocks that can go, ascending. A cell keeps a paragraph to end on. */
export function blankLines({ blocks, vertical }: Cell): number[] {
  if (blocks.length < 2 || vertical) return [];
  // A blank cell is taken to hold its first paragraph.
  const first = Math.max(
    blocks.findIndex((block) => !isBlank(block)),
    0,
  );
  let last = blocks.length - 1;
  while (last > first && isBlank(blocks[last])) last--;

  const opening = blocks[first];
  // At the top of its cell, such a paragraph would send the whole row to a new page.
  const startsPage = opening.kind === "paragraph" && opening.format.pageBreakBefore;
  const found: number[] = [];
  blocks.forEach((block, at) => {
    if (block.kind !== "paragraph" || !block.removable) return;
    const before = blocks[at - 1];
    const endsAnother = before && (before.kind === "table" || before.markAbsent);
    if (!endsAnother && (at > last || (at < first && !startsPage))) found.push(at);
  });
  return found;
}
