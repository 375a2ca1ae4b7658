import { openDocx } from "../../../src/ooxml/document";
import { paragraph, table } from "../../support/docx";
import { withLists } from "../../word/tables";
import { textOf, tracked } from "../read";

const NOTES = '<w:r><w:footnoteReference w:id="1"/></w:r><w:r><w:endnoteReference w:id="1"/></w:r>';
const ITEM = paragraph(NOTES, '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');
const inRow = (xml, trPr = "") => table([5000], [{ cells: [{ xml }], trPr }]);

test.each([
  ["a plain row", inRow(ITEM), "2. 2ii"],
  ["an inserted row", inRow(ITEM, tracked("ins")), "2. 2ii"],
  ["a deleted row", inRow(ITEM, tracked("del")), "1. 1i"],
  ["a table in a deleted row", inRow(inRow(ITEM) + paragraph(), tracked("del")), "1. 1i"],
  ["a deleted cell", table([2500, 2500], [[{ xml: ITEM, tcPr: tracked("cellDel") }, "kept"]]), "1. 1i"],
  ["deleted text", paragraph(tracked("del", NOTES)), "1. 1i"],
  [
    "a deleted content control",
    paragraph(tracked("del", `<w:sdt><w:sdtContent>${NOTES}</w:sdtContent></w:sdt>`)),
    "1. 1i",
  ],
  ["text that was moved away", paragraph(tracked("moveFrom", NOTES)), "1. 1i"],
  ["text that was moved here", paragraph(tracked("moveTo", NOTES)), "1. 2ii"],
])("items and notes are numbered as if changes were accepted, after %s", (_, before, expected) => {
  const { tables } = openDocx(withLists(before + paragraph() + inRow(ITEM)));
  const [item] = tables.at(-1).table.rows[0].cells[0].blocks;
  expect(`${item.label.text} ${textOf(item)}`).toBe(expected);
});
