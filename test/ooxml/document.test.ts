import { say } from "../../src/messages/say";
import { openDocx } from "../../src/ooxml/document";
import { docx, paragraph, run, table } from "../support/docx";
import { part, related } from "./read";
import { canonicalContent } from "./content";

const holding = (xml) => table([2000], [[{ xml }]]);
const small = table([2000], [["a"]]);

test("tables in headers, notes and text boxes are not listed, and a notice says so", () => {
  const box = `<w:pict><w:txbxContent>${small}</w:txbxContent></w:pict>`;
  const twice = `<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent>`;
  const files = related({
    top: ["header", part("hdr", small)],
    bottom: ["footer", part("ftr", small)],
    notes: ["footnotes", part("footnotes", `<w:footnote w:id="1">${small}</w:footnote>`)],
  });
  const file = openDocx(docx(paragraph(`<w:r>${twice}</w:r>`), { files }));
  expect(file.tables).toEqual([]);
  expect(file.notices.map((each) => say(each))).toEqual([
    "2 tables in headers and footers are left alone.",
    "1 table in footnotes and endnotes is left alone.",
    "1 table in text boxes is left alone.",
  ]);
});

test.each([
  ["", { trackRevisions: false, protected: false }],
  ["<w:trackRevisions/>", { trackRevisions: true, protected: false }],
  ['<w:documentProtection w:edit="readOnly" w:enforcement="1"/>', { protected: true }],
  ['<w:documentProtection w:edit="readOnly" w:enforcement="0"/>', { protected: false }],
])("the settings %j", (settings, state) => {
  expect(openDocx(docx("", { settings }))).toMatchObject(state);
});

test("layout settings list the switches that are on, and the mode is 12 unless stated", () => {
  const settings = part(
    "settings",
    '<w:zoom w:percent="100"/><w:defaultTabStop w:val="840"/><w:autoHyphenation w:val="false"/><w:compat><w:useFELayout/></w:compat>',
  );
  expect(openDocx(docx(small, { files: { "word/settings.xml": settings } })).tables[0].table.settings).toEqual({
    compatibilityMode: 12,
    defaultTabStop: 840,
    flags: ["useFELayout"],
    characterSpacingControl: "doNotCompress",
  });
});

describe("a table's content", () => {
  const content = (xml) => canonicalContent(openDocx(docx(xml)).element([0]));

  test.each([
    ["widths and layout", table([3000], [["a"]], { tblPr: "" })],
    ["missing width markup", small.replace(/<w:(tblPr|tblGrid|tcPr)>.*?<\/w:\1>/g, "")],
    [
      "revision ids and proofing marks",
      small.replace("<w:p>", '<w:p w:rsidR="00A1"><w:proofErr w:type="spellStart"/>'),
    ],
  ])("leaves out %s", (_, xml) => {
    expect(content(xml)).toBe(content(small));
  });

  test.each([
    ["a space", table([2000], [["a "]])],
    ["formatting", holding(paragraph(run("a", "<w:b/>")))],
    ["a merge", table([2000], [[{ text: "a", vMerge: "restart" }]])],
    ["an empty paragraph", holding(paragraph(run("a")) + paragraph())],
  ])("takes in %s", (_, xml) => {
    expect(content(xml)).not.toBe(content(small));
  });
});

test.each([
  [[], paragraph('<w:bookmarkStart w:id="0" w:name="_GoBack"/><w:bookmarkEnd w:id="0"/>')],
  [["bookmarks"], paragraph('<w:bookmarkEnd w:id="0"/>')],
  [["comments"], paragraph('<w:commentRangeStart w:id="0"/>')],
  [["notes"], paragraph('<w:r><w:endnoteReference w:id="1"/></w:r>')],
  [["trackedChanges"], paragraph("", '<w:pPrChange w:id="1" w:author="A"><w:pPr/></w:pPrChange>')],
  [["contentControls"], "<w:sdt><w:sdtContent><w:p/></w:sdtContent></w:sdt>"],
  [["lists"], paragraph("", '<w:numPr><w:numId w:val="4"/></w:numPr>')],
  [["fields"], paragraph('<w:fldSimple w:instr="PAGE"/>')],
  [["drawings"], paragraph("<w:r><w:drawing/></w:r>")],
])("a table's features are %j", (expected, xml) => {
  const features = openDocx(docx(holding(xml))).features([0]);
  expect(Object.keys(features).filter((name) => features[name])).toEqual(expected);
});
