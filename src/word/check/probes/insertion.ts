// What `insertOoxml` does besides inserting.
import type { XmlElement } from "../../../ooxml/xml/element";
import { bookmarksIn, textIn } from "../../export/forms";
import type { InsertFault } from "../../traits";
import { WIDTH_TOLERANCE, widthError } from "../../write/difference";
import { bodyOf, scanExport } from "../contents";
import type { Report } from "../report";
import type { Scratch } from "../scratch";
import { annotations, GRID, IDENTIFIED, LABEL, packageOf, PARAGRAPH_ID, plain } from "../specimens";

const OTHER_GRID = [...GRID].reverse();

export async function probeInsertion(scratch: Scratch, report: Report): Promise<void> {
  const observe = (fault: InsertFault, isSo: boolean): void => report.observeIn("insertFaults", fault, isSo);
  const simple = plain({}, IDENTIFIED);
  const tables = await scratch.lay([simple, plain({ revised: true }, annotations())]);
  const [simpleXml, annotatedXml] = [await scratch.exportTable(tables[0]), await scratch.exportTable(tables[1])];

  const [sent, inserted] = [await scratch.interpret(packageOf(simple)), await scratch.interpret(simpleXml)];
  observe("restates markup", sent.top.markup !== inserted.top.markup);
  const ids = paragraphIds(simpleXml);
  // Ids that are left out of an export, or are new in each, say nothing of the insertion.
  if (ids.length && String(ids) === String(paragraphIds(await scratch.exportTable(tables[0]))))
    observe("changes paragraph ids", !ids.includes(PARAGRAPH_ID));

  const annotated = scanExport(annotatedXml);
  const body = bodyOf(annotated);
  const keepsBookmarks = bookmarksIn(body).length > 0;
  observe("drops bookmarks", !keepsBookmarks);
  observe("drops comments", !body.count("commentReference"));
  observe("drops tracked table changes", !body.count("tblPrChange"));
  const [reference] = body.descendants("footnoteReference");
  const note = annotated.descendants("footnote").find((each) => each.attributes().id === reference?.attributes().id);
  if (!reference || note) observe("empties notes", !note || !textIn(note).includes(LABEL));

  // The rest shows when a table's own export goes in after it, as in a fit: here with other widths.
  await scratch.write(() => scratch.body.insertParagraph("", "End"));
  const paragraphs = (await scratch.paragraphs()).length;
  const edit = { change: { widths: OTHER_GRID } };
  const { xml } = await scratch.parser("copy", { xml: annotatedXml, path: [1], setting: {}, edit });
  const inParagraph = "Paragraph.InsertOoxml";
  await scratch.insert(xml, report.traits.failing?.includes(inParagraph) ? scratch.inserter : inParagraph);
  observe("adds a paragraph", (await scratch.paragraphs()).length > paragraphs);
  const { stated } = await scratch.read((await scratch.tables())[2]);
  observe("keeps the old widths", widthError([stated[0]], [OTHER_GRID]) > WIDTH_TOLERANCE);

  // Ids of lists can be compared only within one export.
  const [, old, copy] = bodyOf(await scratch.exportAll()).children("tbl");
  const listOf = (table: XmlElement): string | undefined => table.descendants("numPr")[0]?.value("numId");
  observe("renumbers lists", listOf(old) !== listOf(copy));
  if (keepsBookmarks) report.observe("movesBookmarks", !bookmarksIn(old).length);
}

function paragraphIds(xml: string): string[] {
  const paragraphs = bodyOf(scanExport(xml)).child("tbl")!.descendants("p");
  return paragraphs.flatMap((each) => each.attributes().paraId ?? []);
}

/** The add-in never inserts over a table, because of what is reported here. */
export async function probeReplacing(scratch: Scratch, report: Report): Promise<void> {
  if (report.traits.failing?.includes("Range.InsertOoxml")) return;
  const [table] = await scratch.lay([plain()]);
  const replacement = packageOf(plain());
  if (await scratch.refuses(() => table.getRange("Whole").insertOoxml(replacement, "Replace")))
    return report.observe("replacing", "throws");
  const textOfTables = (root: XmlElement): string => String(bodyOf(root).children("tbl").map(textIn));
  const isReplaced = textOfTables(await scratch.exportAll()) === textOfTables(scanExport(replacement));
  report.observe("replacing", isReplaced ? undefined : "corrupts");
}
