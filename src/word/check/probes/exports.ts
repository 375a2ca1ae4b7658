// What `getOoxml` adds, leaves out and gets wrong.
import { blocksOf } from "../../../ooxml/structure";
import type { XmlElement } from "../../../ooxml/xml/element";
import { bodyOf, scanExport } from "../contents";
import { PARTS, type Report } from "../report";
import type { Scratch } from "../scratch";
import { LABEL, listItem, paragraph, plain, run } from "../specimens";

/** A page that no new document has, so that a section which is merely the usual one shows as wrong. */
const PAGE_WIDTH = "11000";
const SECTION =
  `<w:sectPr><w:pgSz w:w="${PAGE_WIDTH}" w:h="15000"/>` +
  '<w:pgMar w:top="1200" w:right="1200" w:bottom="1200" w:left="1200" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>';

export async function probeExports(scratch: Scratch, report: Report): Promise<void> {
  const empty = await scratch.exportBody();
  if (empty) report.observe("extraLastParagraph", blocksOf(bodyOf(empty)).length > 1);

  const [table] = await scratch.lay([plain({}, listItem()) + paragraph(run(LABEL), SECTION)]);
  const [range, again] = [await scratch.exportTable(table), await scratch.exportTable(table)].map(scanExport);
  const body = await scratch.exportBody();
  const [first, second] = [range, again].map((root) => bodyOf(root).child("tbl")?.source);
  report.observe("noisyExports", first !== second);

  // Word may have left the section break out, and then the body's first section is the table's.
  const widthIn = (section?: XmlElement): string | undefined => section?.child("pgSz")?.attributes().w;
  const trueWidth = body ? widthIn(bodyOf(body).descendants("sectPr")[0]) : PAGE_WIDTH;
  const section = bodyOf(range).child("sectPr");
  if (!section) report.observe("rangeSection", "absent");
  else report.observe("rangeSection", widthIn(section) === trueWidth ? undefined : "wrong");

  const exports = body ? [range, body] : [range];
  for (const part of PARTS.filter((each) => documentHas(each, exports))) {
    report.observeIn("rangeLacks", part, !holds(range, part));
    if (body) report.observeIn("bodyLacks", part, !holds(body, part));
  }
}

function holds(root: XmlElement, part: string): boolean {
  return root.children("pkg:part").some((each) => each.attributes().name?.split("/").at(-1)?.startsWith(part));
}

/** Only a part that the document has can be missed. Every one has styles and settings, and this one has a list. */
function documentHas(part: string, exports: XmlElement[]): boolean {
  const names = (root: XmlElement): boolean =>
    root.descendants("rel:Relationship").some((each) => each.attributes().Type?.endsWith(`/${part}`));
  return ["styles", "settings", "numbering"].includes(part) || exports.some((root) => holds(root, part) || names(root));
}
