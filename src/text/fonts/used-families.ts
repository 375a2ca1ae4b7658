// Measuring is synchronous and loading is not, so the fonts that some content names are found beforehand.
import type { Footnote, Paragraph, RunFormat } from "../../table/paragraph";
import type { Block, Table } from "../../table/table";

/** The families in these blocks, in their notes, and around their tables: captions, headers and footers. */
export function usedFamilies(content: readonly Block[]): Set<string> {
  const formats = new Set<RunFormat>();
  /** Tables of one section share their headers and footers. */
  const stories = new Set<Block[]>();

  const addBlocks = (blocks: readonly Block[]): void => {
    for (const block of blocks) {
      if (block.kind === "table") addTable(block);
      else addParagraph(block);
    }
  };
  const addTable = ({ rows, room, withMarkup }: Table): void => {
    for (const row of rows) for (const cell of row.cells) addBlocks(cell.blocks);
    for (const story of [room.above, room.below, ...(room.header?.variants ?? []), ...(room.footer?.variants ?? [])]) {
      stories.add(story);
    }
    if (withMarkup) addTable(withMarkup);
  };
  const addNote = (note: Footnote | undefined): void => {
    if (note) stories.add(note.paragraphs).add(note.separator);
  };
  const addParagraph = ({ mark, label, inlines }: Paragraph): void => {
    formats.add(mark);
    if (label) formats.add(label.format);
    for (const inline of inlines) {
      formats.add(inline.format);
      if (inline.kind === "text") addNote(inline.footnote ?? inline.endnote);
    }
  };

  addBlocks(content);
  // A set's iterator also reaches the stories that are added on the way.
  for (const story of stories) addBlocks(story);
  const families = new Set<string>();
  for (const { fonts } of formats) families.add(fonts.ascii).add(fonts.hAnsi).add(fonts.eastAsia).add(fonts.complex);
  return families;
}
