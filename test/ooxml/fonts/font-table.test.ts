import { measureDocx } from "../../../src";
import { openDocx } from "../../../src/ooxml/document";
import { docx, table } from "../../support/docx";
import { trueType } from "../../text/fonts/font-bytes";
import { part, R, related } from "../read";

const KEY = "{001B70DC-AA60-4AD5-90EC-18A0948E1EAE}";
const KEY_BYTES = [0xae, 0x1e, 0x8e, 0x94, 0xa0, 0x18, 0xec, 0x90, 0xd5, 0x4a, 0x60, 0xaa, 0xdc, 0x70, 0x1b, 0x00];
const obfuscated = (font) => Uint8Array.from(font, (byte: number, i) => (i < 32 ? byte ^ KEY_BYTES[i % 16] : byte));

/** A document in the font "House", whose entry in the font table holds `inside`. */
function inHouse(inside, fontFile?) {
  const link = `<Relationship Id="font" Type="${R}/font" Target="fonts/font1.odttf"/>`;
  const files = {
    ...related({ fontTable: ["fontTable", part("fonts", `<w:font/><w:font w:name="House">${inside}</w:font>`)] }),
    "word/_rels/fontTable.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${link}</Relationships>`,
    ...(fontFile && { "word/fonts/font1.odttf": fontFile }),
  };
  return docx(table([1500], [["Some words that wrap, and so tell one font from another"]]), { font: "House", files });
}

const entry = (inside, fontFile?) => openDocx(inHouse(inside, fontFile)).fonts()[0];

test("a document without a font table has an empty one", () => expect(openDocx(docx("")).fonts()).toEqual([]));

test("alternative names are a list", () => {
  expect(entry('<w:altName w:val="One, Two,"/>')).toEqual({ name: "House", altNames: ["One", "Two"], embedded: [] });
});

test.each([
  ['<w:panose1 w:val="02020603050405020304"/><w:family w:val="swiss"/>', "serif"],
  ['<w:panose1 w:val="020B0604020202020204"/>', "sans"],
  ['<w:panose1 w:val="020B0606020202030204"/>', "narrow"],
  ['<w:panose1 w:val="020B0609020204030204"/>', "monospace"],
  ['<w:panose1 w:val="00000000000000000000"/><w:family w:val="roman"/>', "serif"],
  ['<w:family w:val="modern"/><w:pitch w:val="fixed"/>', "monospace"],
  ['<w:charset w:val="86"/><w:pitch w:val="fixed"/>', "chinese"],
  ['<w:panose1 w:val="junk"/><w:family w:val="constructor"/>', undefined],
])("%s is the design %s", (inside, design) => expect(entry(inside).design).toBe(design));

describe("an embedded font", () => {
  const font = Uint8Array.from(trueType());

  test("is restored with its key, and taken as it is without one", () => {
    const keyed = entry(`<w:embedBoldItalic r:id="font" w:fontKey="${KEY}"/>`, obfuscated(font)).embedded;
    expect(keyed).toMatchObject([{ bold: true, italic: true }]);
    expect(Buffer.compare(keyed[0].bytes, font)).toBe(0);
    expect(Buffer.compare(entry('<w:embedRegular r:id="font"/>', font).embedded[0].bytes, font)).toBe(0);
  });

  test("gives the library the lines of the font that it is", async () => {
    const measured = async (bytes) => (await measureDocx(bytes)).tables[0];
    const lines = ({ rows }) => rows[0].cells[0].paragraphs[0].lines;
    const embedded = await measured(inHouse(`<w:embedRegular r:id="font" w:fontKey="${KEY}"/>`, obfuscated(font)));
    expect(embedded.warnings).toEqual([]);
    expect(lines(embedded)).toEqual(lines(await measured(inHouse('<w:altName w:val="Georgia"/>'))));
    expect(lines(embedded)).not.toEqual(lines(await measured(inHouse('<w:altName w:val="Verdana"/>'))));
  });

  test("that is missing does not keep the document from opening", () => {
    expect(entry('<w:embedRegular r:id="font"/>').embedded[0].bytes).toHaveLength(0);
  });
});
