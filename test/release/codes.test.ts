// Pins the warning, notice and error codes of release 0.1.0. Those of the command alone are in command.test.ts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { DocumentError, fitDocx } from "../../src/index";
import { WORDY, wordyTable } from "../cli/harness";
import { docx, paragraph, table, W } from "../support/docx";
import { ROOT } from "../support/needs";
import { proseRows } from "../support/prose";
import { withCode } from "./reports";

const part = (name) => strFromU8(unzipSync(WORDY)[name]);
const withPart = (name, content, more = {}) => docx(wordyTable(), { files: { [name]: content, ...more } });
const MAIN = "word/document.xml";
const compound = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(600), Buffer.from(stream, "utf16le")]);
const inCell = (xml) => docx(table([3000, 3000], [[{ xml }, "b"]]));

test.each([
  ["empty", new Uint8Array()],
  ["old-format", compound("WordDocument")],
  ["encrypted", compound("EncryptedPackage")],
  ["not-docx", Buffer.from("%PDF-1.7\n")],
  ["truncated", WORDY.subarray(0, WORDY.length / 2)],
  ["damaged", withPart("_rels/.rels", part("_rels/.rels").replace("document.xml", "absent.xml"))],
  ["broken-xml", docx("<w:p>")],
  ["dtd", withPart(MAIN, part(MAIN).replace("<w:doc", "<!DOCTYPE d><w:doc"))],
  ["encoding", withPart(MAIN, Buffer.from(part(MAIN).replace("</w:t>", "é</w:t>"), "latin1"))],
  ["too-large", docx("<w:sdt>".repeat(5000) + "</w:sdt>".repeat(5000))],
])("the DocumentError %s", async (code, bytes) => {
  const error = await fitDocx(bytes).catch((error) => error);
  expect([error instanceof DocumentError, error.code]).toEqual([true, code]);
});

test.each([
  ["taller", WORDY, { width: "2in" }],
  ["brought-inside", docx(table([6000, 6000], proseRows(2, [9, 40]))), { width: "page" }],
  ["too-wide", WORDY, { width: "9in" }],
  ["words-split", docx(table([4000, 4000], [["Internationalisation", "b"]])), { columns: [{ column: 1, max: 40 }] }],
  ["long-words", docx(table([4000, 4000], [["w".repeat(200), "b"]])), { width: "keep" }],
  ["no-such-column", WORDY, { lock: [9] }],
  ["font-estimated", docx(wordyTable(), { font: "Unheard Of" }), {}],
  ["styles-linked", docx(wordyTable(), { settings: "<w:linkStyles/>" }), {}],
  ["hyphenation-ignored", docx(wordyTable(), { settings: "<w:autoHyphenation/>" }), {}],
  ["widths-estimated", docx(wordyTable().replace(/<w:tblGrid>.*<\/w:tblGrid>|<w:t(c|bl)W [^>]*>/g, "")), {}],
  ["list-missing", inCell(paragraph("", '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="7"/></w:numPr>')), {}],
  [
    "equation-estimated",
    inCell(
      paragraph(
        '<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"><m:r><m:t>x</m:t></m:r></m:oMath>',
      ),
    ),
    {},
  ],
  [
    "floating-estimated",
    inCell(
      paragraph(
        '<w:r><w:drawing><wp:anchor xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"><wp:extent cx="500000" cy="500000"/><wp:wrapSquare/></wp:anchor></w:drawing></w:r>',
      ),
    ),
    {},
  ],
])("the warning %s", async (code, bytes, options) => {
  expect((await fitDocx(bytes, options)).tables[0].warnings).toEqual(withCode(code));
});

/** A document with one more part, which holds a table. */
function related(relationships, type, root) {
  const link = `<Relationship Id="more" Type="http://schemas.openxmlformats.org/${type}" Target="more.xml"/>`;
  return withPart(relationships, part(relationships).replace("</Rel", `${link}</Rel`), {
    "word/more.xml": `<w:${root} xmlns:w="${W}">${wordyTable()}</w:${root}>`,
  });
}

test.each([
  ["no-tables", docx("")],
  ["table-in-header", related("word/_rels/document.xml.rels", "officeDocument/2006/relationships/header", "hdr")],
  [
    "table-in-note",
    related("word/_rels/document.xml.rels", "officeDocument/2006/relationships/footnotes", "footnotes"),
  ],
  ["table-in-text-box", docx(paragraph(`<w:r><w:pict><w:txbxContent>${wordyTable()}</w:txbxContent></w:pict></w:r>`))],
  ["signed", related("_rels/.rels", "package/2006/relationships/digital-signature/origin", "origin")],
])("the notice %s", async (code, bytes) => {
  expect((await fitDocx(bytes)).notices).toEqual(withCode(code));
});

// These take Word, a race, a fault or particular widths, and their public type is `string`, so only the name is held.
test("the source still names the codes that are hard to bring about", () => {
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const source = files.map((name) => readFileSync(join(ROOT, "src", name), "utf8")).join("\n");
  const codes = [
    "more-pages",
    "pages-kept",
    "changed-meanwhile",
    "internal",
    "widths-rounded",
    "autofit-off",
    "nested-narrowed",
    "undo-twice",
    "paragraph-added",
    "formatting-kept",
    "styles-missing",
    "page-unknown",
  ];
  expect(codes.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
