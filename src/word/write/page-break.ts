// The lever `move`. Office.js can't set "keep with next", so a page break goes before the table and its caption.
import type { ExportedSpan } from "../export/protocol";
import { askOne, optional, writeAndAsk } from "../read/ask";
import { exportOf } from "../read/queries";
import type { LocatedTable } from "../read/reader";

export interface PageBreak {
  /** How many paragraphs of the caption stand between it and the table. */
  caption: number;
  /** Word gave it a paragraph of its own. */
  ownParagraph: boolean;
}

/** The paragraph `distance` before the table, from 1. */
function paragraphBefore({ nest }: LocatedTable, distance: number): Word.Paragraph {
  let paragraph = nest[0].getParagraphBefore();
  for (let step = 1; step < distance; step++) paragraph = paragraph.getPrevious();
  return paragraph;
}

/** From a paragraph to the last one before the table. */
function upToTable(found: LocatedTable, from: Word.Paragraph): Word.Range {
  return from.getRange("Whole").expandTo(paragraphBefore(found, 1).getRange("Whole"));
}

function read({ reader, reading, setting }: LocatedTable, xml: string): Promise<ExportedSpan> {
  return reader.parse("span", { xml, path: reading.path, setting });
}

/** Undefined if Word put no page break there. */
export async function addPageBreak(found: LocatedTable, caption: number): Promise<PageBreak | undefined> {
  const { context } = found.reader;
  const previous = paragraphBefore(found, caption + 1).load("tableNestingLevel");
  const span = exportOf(() => upToTable(found, previous));
  const before = await read(found, await askOne(context, span));
  // The break would go into the table above.
  if (!caption && previous.tableNestingLevel) return undefined;

  const insert = (): void =>
    caption ? paragraphBefore(found, caption).insertBreak("Page", "Before") : previous.insertBreak("Page", "After");
  const after = await read(found, (await writeAndAsk(context, insert, { span })).answers.span);
  if (after.pageBreaks <= before.pageBreaks) return undefined;
  const ownParagraph = after.blocks.length > before.blocks.length;
  // A new paragraph takes after its neighbour, and as a heading or a list item it would take a number.
  if (ownParagraph && after.blocks[1].onlyBreak && after.blocks[1].styled)
    await writeAndAsk(context, () => void (paragraphBefore(found, caption + 1).styleBuiltIn = "Normal"), {});
  return { caption, ownParagraph };
}

/** Returns whether it is gone. One that is no longer next to the caption may be the user's by now, and stays. */
export async function removePageBreak(found: LocatedTable, { caption, ownParagraph }: PageBreak): Promise<boolean> {
  const { context } = found.reader;
  const first = (): Word.Paragraph => paragraphBefore(found, caption + 1);
  const range = (): Word.Range => upToTable(found, first());
  const xml = await askOne(context, optional(exportOf(range)));
  const before = xml ? await read(found, xml) : undefined;
  if (before?.pageBreaks !== 1) return false;

  const isAlone = ownParagraph && before.blocks[0].onlyBreak;
  const remove = (): void => (isAlone ? first() : range().search("^m").getFirst()).delete();
  return !(await writeAndAsk(context, remove, {})).failure;
}
