// How Word's object model lists tables and cells, and what its setters for paragraphs do.
import { paragraphsOf } from "../../write/difference";
import type { Report } from "../report";
import type { Scratch } from "../scratch";
import { GRID, mergedDown, nested, spacious } from "../specimens";

export async function probeTables(scratch: Scratch, report: Report): Promise<void> {
  const { body, context } = scratch;
  const [merged] = await scratch.lay([mergedDown(), nested()]);
  const listed = body.tables.load("items/nestingLevel");
  await scratch.write(() => merged.load("isUniform"));
  report.observe("verticalMergesAreUniform", merged.isUniform);
  report.observe(
    "listsNestedTables",
    listed.items.some(({ nestingLevel }) => nestingLevel > 1),
  );

  await scratch.write(() => merged.select());
  const parent = context.document.getSelection().parentTableOrNullObject.load("rowCount");
  await context.sync();
  report.observe("wholeTableIsParent", !parent.isNullObject);

  const rows = merged.rows;
  if (await scratch.refuses(() => rows.load("items/cellCount"))) report.observe("continuations", "throws");
  else report.observe("continuations", rows.items.at(-1)!.cellCount < GRID.length ? "omitted" : undefined);
}

const SMALLER_FONT = 9;

export async function probeFormatting(scratch: Scratch, report: Report): Promise<void> {
  const [table] = await scratch.lay([spacious()]);
  const middle = (): Word.Paragraph => table.getCell(1, 1).body.paragraphs.getFirst();
  await scratch.write(() => (middle().lineSpacing = 12));
  await scratch.write(() => (middle().font.size = SMALLER_FONT));
  const [{ format, mark }] = paragraphsOf((await scratch.read(table)).reading.table!.rows[1].cells[1]);
  report.observe("lineSpacingBecomesExact", format.line.rule !== "auto");
  report.observe("fontSkipsMark", mark.size !== 2 * SMALLER_FONT);

  const before = (await scratch.paragraphs()).length;
  await scratch.write(() => table.getParagraphBefore().insertBreak("Page", "After"));
  report.observe("breakInParagraph", (await scratch.paragraphs()).length === before);
}
