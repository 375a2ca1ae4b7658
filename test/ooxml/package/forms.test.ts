// One document, in each of the forms that producers give it.
import { deflateRawSync } from "node:zlib";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openDocx } from "../../../src/ooxml/document";
import { readFlatOpc } from "../../../src/ooxml/read-flat-opc";
import { toFlatOpc } from "../../../src/ooxml/write/to-flat-opc";
import { docx, table, W } from "../../support/docx";
import { unsigned } from "../read";
import { archive } from "./archive";
import { canonicalContent } from "../content";

const MAIN = "word/document.xml";
const plain = docx(table([2000, 3000], [["naïve 表", "😀 text"]], { tblPr: "" }), { font: "Verdana" });
const parts = unzipSync(plain);
const edits = [{ path: [0], change: { widths: [1234, 3766], fixed: true } }];
const original = openDocx(plain).tables[0].table;
const fitted = { ...original, grid: [1234, 3766], autoFit: false, preferredWidths: undefined };

const texts = Object.entries(parts).map(([name, bytes]) => [name, strFromU8(bytes)]);
const remade = (change) => zipSync(Object.fromEntries(texts.map(([name, xml]) => change(xml, name))));
const respelled = (change) => remade((xml, name) => [name, strToU8(change(xml))]);
const utf16 = (xml) => Buffer.from(xml.replace("UTF-8", "UTF-16"), "utf16le");
const renamed = (text) =>
  text
    .replace("word/document.xml", "Content/Main%20Part.xml")
    .replace("word/_rels/document", "word/_rels/Main%20Part")
    .replace(/^word/, "Content");

const FORMS = {
  "Zip64 records": archive(Object.entries(parts), { zip64: true }),
  "data descriptors and a comment": archive(Object.entries(parts), { descriptors: true, comment: "Made here" }),
  "no compression": archive(Object.entries(parts), { stored: true }),
  "the main part last": archive(Object.entries(parts).sort(([a], [b]) => Number(a === MAIN) - Number(b === MAIN))),
  "a byte-order mark": respelled((xml) => `\uFEFF${xml}`),
  "UTF-16, little-endian": remade((xml, name) => [name, utf16(`\uFEFF${xml}`)]),
  "UTF-16, big-endian": remade((xml, name) => [name, utf16(`\uFEFF${xml}`).swap16()]),
  "UTF-16 without a mark": remade((xml, name) => [name, utf16(xml)]),
  "another prefix": respelled((xml) => xml.replace(/\bw:/g, "ns0:").replace("xmlns:w", "xmlns:ns0")),
  "a default namespace": respelled((xml) => xml.replace(/(<\/?)w:/g, "$1").replace("xmlns:w", `xmlns="${W}" xmlns:w`)),
  "indented XML and single quotes": respelled((xml) => xml.replace(/></g, ">\r\n\t<").replace(/"/g, "'")),
  "Strict namespaces": respelled((xml) =>
    xml
      .replace(W, "http://purl.oclc.org/ooxml/wordprocessingml/main")
      .replaceAll("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"),
  ),
  "a main part under another name": remade((xml, name) => [renamed(name), strToU8(renamed(xml))]),
  "absolute targets": respelled((xml) => xml.replace(/Target="(word\/)?/g, 'Target="/word/')),
  "backslashes in names": remade((xml, name) => [name.replaceAll("/", "\\"), strToU8(xml)]),
  "the type of a .docm": respelled((xml) =>
    xml.replace(/[\w.-]+document\.main/, "vnd.ms-word.document.macroEnabled.main"),
  ),
  "the type of a .dotx": respelled((xml) => xml.replace("document.main", "template.main")),
};

describe.each(Object.entries(FORMS))("a file with %s", (_, bytes) => {
  test("reads as the plain one does", () => {
    expect(openDocx(bytes).tables[0].table).toEqual(original);
    expect(canonicalContent(openDocx(bytes).element([0]))).toBe(canonicalContent(openDocx(plain).element([0])));
  });

  test("takes new widths in its main part, and keeps its encoding and its other parts", () => {
    const written = openDocx(bytes).toDocx(edits);
    expect(openDocx(written).tables[0].table).toEqual(fitted);
    const [before, after] = [unzipSync(bytes), unzipSync(written)];
    expect(Object.keys(after)).toEqual(Object.keys(before));
    const changed = Object.keys(before).filter((name) => Buffer.compare(before[name], after[name]));
    expect(changed).toHaveLength(1);
    expect(after[changed[0]].subarray(0, 100)).toEqual(before[changed[0]].subarray(0, 100));
  });
});

test("a part in a code page is read, and written in it again", () => {
  const xml = (width) =>
    strFromU8(unzipSync(docx(table([width], [["caf\xE9 \x80"]])))[MAIN]).replace("UTF-8", "windows-1252");
  const file = openDocx(zipSync({ ...parts, [MAIN]: Buffer.from(xml(2000), "latin1") }));
  expect(file.tables[0].table.rows[0].cells[0].blocks[0].inlines[0].text).toBe("café €");
  const written = unzipSync(file.toDocx([{ path: [0], change: { widths: [900] } }]))[MAIN];
  expect(unsigned(Buffer.from(written).toString("latin1"))).toBe(xml(900));
});

test("other entries are copied still packed, even those that can't be unpacked", () => {
  const picture = Buffer.from("A picture. ".repeat(50));
  const bytes = archive([...Object.entries(parts), ["word/media/image1.png", picture, { method: 99 }]]);
  expect(Buffer.from(openDocx(bytes).toDocx(edits)).includes(deflateRawSync(picture, { level: 1 }))).toBe(true);
});

test("a signed document gets a notice that a change voids the signature", () => {
  const origin =
    '<Relationship Id="s" Type="http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin" Target="_xmlsignatures/origin.sigs"/>';
  expect(openDocx(respelled((xml) => xml.replace("</Relationships>", `${origin}$&`))).notices).toMatchObject([
    { code: "signed" },
  ]);
});

test("without edits the input comes back, and with them it is left as it was", () => {
  const bytes = Buffer.concat([Buffer.alloc(3), plain]).subarray(3);
  const file = openDocx(bytes);
  expect(file.toDocx([])).toBe(bytes);
  expect(file.toDocx(edits)).toEqual(file.toDocx(edits));
  expect(bytes.equals(plain)).toBe(true);
});

describe("Flat OPC", () => {
  const flat = (keep) =>
    `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${texts
      .filter(([name]) => keep.test(name))
      .map(
        ([name, xml]) =>
          `<pkg:part pkg:name="/${name}"><pkg:xmlData>${xml.replace(/<\?.*\?>/, "")}</pkg:xmlData></pkg:part>`,
      )
      .join("")}</pkg:package>`;

  test.each([
    ["all its parts", /./],
    ["no relationships", /^word\/\w+\.xml/],
  ])("with %s reads and writes as the .docx does", (_, keep) => {
    const file = readFlatOpc(flat(keep));
    expect(file.tables[0].table).toEqual(original);
    expect(readFlatOpc(toFlatOpc(file, edits)).tables[0].table).toEqual(fitted);
  });

  test("needs only the document part", () => {
    const file = readFlatOpc(flat(/document\.xml$/));
    expect(file.tables[0].table.grid).toEqual([2000, 3000]);
    expect([file.hasPart("styles"), readFlatOpc(flat(/./)).hasPart("styles")]).toEqual([false, true]);
  });
});
