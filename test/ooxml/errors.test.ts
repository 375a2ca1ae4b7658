import { strToU8, unzipSync, zipSync } from "fflate";
import { openDocx } from "../../src/ooxml/document";
import { readFlatOpc } from "../../src/ooxml/read-flat-opc";
import { DocumentError } from "../../src/ooxml/errors";
import { docx, table } from "../support/docx";
import { archive } from "./package/archive";
import { documentXml, refusal } from "./read";

const MAIN = "word/document.xml";
const good = docx(table([2000], [["café"]]));
const xml = documentXml(good);
const entries = Object.entries(unzipSync(good));
const compound = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(600), Buffer.from(stream, "utf16le")]);
const zipOf = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8("<a/>")])));
const withMain = (content) => docx("", { files: { [MAIN]: content } });
const misstated = (overrides) => archive(entries.map(([name, bytes]) => [name, bytes, name === MAIN && overrides]));

test.each([
  ["an empty file", new Uint8Array(), "empty", /empty/],
  ["an old .doc", compound("WordDocument"), "old-format", /\.doc format/],
  ["a password-protected file", compound("EncryptedPackage"), "encrypted", /password/],
  ["a zip with a password", misstated({ flags: 1 }), "encrypted", /password/],
  ["a PDF", strToU8("%PDF-1.7\n"), "not-docx", /PDF/],
  ["RTF", strToU8("{\\rtf1 a}"), "not-docx", /RTF/],
  ["a web page", strToU8("\n<html></html>"), "not-docx", /HTML/],
  ["plain text", strToU8("Dear all"), "not-docx", /not a zip/],
  ["a workbook", zipOf("xl/workbook.xml"), "not-docx", /Excel/],
  ["a presentation", zipOf("ppt/presentation.xml"), "not-docx", /PowerPoint/],
  ["an .odt", zipOf("mimetype", "content.xml"), "not-docx", /OpenDocument/],
  ["another zip", zipOf("notes.txt"), "not-docx", /no Word document/],
  ["half a file", good.subarray(0, good.length / 2), "truncated", /cut short/],
  ["a file without its last byte", good.subarray(0, -1), "truncated", /cut short/],
  ["a file without its main part", archive(entries.filter(([name]) => name !== MAIN)), "damaged", /main document part/],
  ["a main part twice over", archive([...entries, [MAIN, strToU8(xml)]]), "damaged", /twice/],
  ["a bad checksum", misstated({ crc: 1 }), "damaged", /word\/document.xml fails its checksum/],
  ["a part larger than stated", misstated({ size: 10 }), "damaged", /stated size/],
  ["an unknown compression", misstated({ method: 12 }), "damaged", /compression/],
  ["broken XML", withMain(xml.replace("</w:tc>", "")), "broken-xml", /word\/document.xml .* <w:tc> is never closed/],
  ["broken styles", docx("", { styles: "<w:style>" }), "broken-xml", /word\/styles.xml/],
  ["a DTD", withMain(xml.replace("<w:doc", '<!DOCTYPE d [<!ENTITY e "x">]><w:doc')), "dtd", /DTD/],
  ["an entity", withMain(xml.replace("café", "&e;")), "broken-xml", /entity/],
  ["bytes that are not UTF-8", withMain(Buffer.from(xml, "latin1")), "encoding", /not valid UTF-8/],
  [
    "a legacy multi-byte encoding",
    withMain(Buffer.from(xml.replace("UTF-8", "Shift_JIS"), "latin1")),
    "encoding",
    /Shift_JIS/,
  ],
])("%s is refused in one line that names the cause", (_, bytes, code, cause) => {
  const error = refusal(() => openDocx(bytes));
  expect(error).toBeInstanceOf(DocumentError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(cause) });
  expect(error.message).toMatch(/^.{10,160}$/);
});

test("names from the file reach a message without control characters, and cut short", () => {
  const { message } = new DocumentError("damaged", `In a\u001b[2J\n\u202E${"b".repeat(5000)} here.`);
  expect(message).toMatch(/^In a\uFFFD\[2J\uFFFD\uFFFDb{93}… here\.$/);
});

test("so do they in the parameters, from which the pane words the message", () => {
  const { detail } = refusal(() => openDocx(withMain(xml.replace("<w:tc>", `<w:tc><w:a\u202E${"b".repeat(5000)}>`))));
  expect(detail).toMatchObject({
    code: "broken-xml/unclosed",
    params: { tag: expect.stringMatching(/^w:a\uFFFDb{96}…$/) },
  });
});

test("XML that is no package is refused", () => {
  expect(refusal(() => readFlatOpc(xml)).code).toBe("not-docx");
});
