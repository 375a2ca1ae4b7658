// The lever `move`. Office.js can't set "keep with next", so a page break goes before the table and its caption.
import type { ExportedSpan } from "../export/protocol";
import { ask, askOne, optional, writeAndAsk, type Question } from "../read/ask";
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
  let previous!: Word.Paragraph;
  const span: Question<string> = exportOf(() => upToTable(found, previous));
  const firstLook = (): (() => string) => {
    previous = paragraphBefore(found, caption + 1);
    return span();
  };
  const xml = await askOne(context, optional(firstLook));
  if (!xml) return undefined;
  const insert = (): void =>
    caption ? paragraphBefore(found, caption).insertBreak("Page", "Before") : previous.insertBreak("Page", "After");
  const { answers } = await writeAndAsk(context, insert, { span });
  const [before, after] = [await read(found, xml), await read(found, answers.span)];
  if (after.pageBreaks <= before.pageBreaks) return undefined;
  return { caption, ownParagraph: after.blocks.length > before.blocks.length };
}

/** Returns whether it is gone. One that is no longer next to the caption may be the user's by now, and stays. */
export async function removePageBreak(found: LocatedTable, { caption, ownParagraph }: PageBreak): Promise<boolean> {
  const { context } = found.reader;
  const range = (): Word.Range => upToTable(found, paragraphBefore(found, caption + 1));
  const { xml } = await ask(context, { xml: optional(exportOf(range)) });
  const before = xml ? await read(found, xml) : undefined;
  if (before?.pageBreaks !== 1) return false;

  let remove = (): void => range().search("^m").getFirst().delete();
  if (ownParagraph) {
    const paragraph = paragraphBefore(found, caption + 1);
    const alone = await read(found, await askOne(context, exportOf(() => paragraph.getRange("Whole"))));
    if (alone.pageBreaks && alone.onlyBreaks) remove = () => paragraph.delete();
  }
  return !(await writeAndAsk(context, remove, {})).failure;
}
