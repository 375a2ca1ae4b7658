import { Paragraphs } from "../../../src/ooxml/formatting/paragraphs";
import { zipContainer } from "../../../src/ooxml/package/zip-container";
import { Parts } from "../../../src/ooxml/package/parts";
import { readSettings } from "../../../src/ooxml/settings";
import { blocksOf } from "../../../src/ooxml/structure";
import { docx, paragraph, run } from "../../support/docx";
import { part, related, textOf, tracked } from "../read";

function read(body, options = {}, showDeletions = false) {
  const parts = new Parts(zipContainer(docx(body, options)));
  const reader = new Paragraphs(parts, readSettings(undefined).layout).reader(undefined, undefined, showDeletions);
  return blocksOf(parts.body).map(reader);
}

const first = (runs, pPr = "") => read(paragraph(runs, pPr))[0];
const r = (inside) => `<w:r>${inside}</w:r>`;
const field = (type, inside = "") => r(`<w:fldChar w:fldCharType="${type}">${inside}</w:fldChar>`);
const control = (content, sdtPr = "") =>
  `<w:sdt><w:sdtPr>${sdtPr}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;

test("an empty paragraph that fills a content control has the control's format besides its mark's", () => {
  const size = (halfPoints) => `<w:rPr><w:sz w:val="${halfPoints}"/></w:rPr>`;
  const empty = paragraph("", size(12));
  const [filling, ...others] = read(control(empty, size(30)) + control(empty + empty) + control(paragraph(run("a"))));
  expect([filling.mark.size, filling.emptyControl?.size]).toEqual([12, 30]);
  expect(others.map(({ emptyControl }) => emptyControl)).toEqual([undefined, undefined, undefined]);
});

describe("what bears on pages", () => {
  test("a page mark has its place in the text, and splits no run", () => {
    const { inlines, pageMarks } = first(run("one ") + r("<w:lastRenderedPageBreak/><w:t>two</w:t>"));
    expect([inlines.length, pageMarks]).toEqual([1, [4]]);
  });

  test("a break outside a cell has its type", () => {
    const { inlines } = first(r('<w:br/><w:br w:type="page"/><w:br w:type="column"/>'));
    expect(inlines.map(({ type }) => type)).toEqual([undefined, "page", "column"]);
  });

  test("a paragraph tells whether a link opens it", () => {
    const link = `<w:hyperlink>${run("a")}</w:hyperlink>`;
    expect([link + run("b"), run("b") + link].map((runs) => first(runs).losesPageMark)).toEqual([true, undefined]);
  });

  test("an endnote's mark carries the note", () => {
    const notes = part("endnotes", `<w:endnote w:id="2">${paragraph(run("Source"))}</w:endnote>`);
    const [{ inlines }] = read(paragraph(r('<w:endnoteReference w:id="2"/>')), {
      files: related({ endnotes: ["endnotes", notes] }),
    });
    expect(inlines[0].endnote.paragraphs.map(textOf)).toEqual(["Source"]);
  });

  test("a drawing, a VML shape and a frame say alike where they float", () => {
    const anchor = {
      ...{ width: 1440, height: 720, wrap: "topAndBottom" },
      horizontal: { from: "margin", offset: 0, alignment: "center" },
      vertical: { from: "page", offset: 200 },
      distances: { top: 20, bottom: 20, left: 0, right: 0 },
    };
    const drawing =
      '<w:drawing><wp:anchor xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" distT="12700" distB="12700">' +
      '<wp:positionH relativeFrom="margin"><wp:align>center</wp:align></wp:positionH>' +
      '<wp:positionV relativeFrom="page"><wp:posOffset>127000</wp:posOffset></wp:positionV>' +
      '<wp:extent cx="914400" cy="457200"/><wp:wrapTopAndBottom/></wp:anchor></w:drawing>';
    const css =
      "position:absolute;width:1in;height:36pt;margin-top:10pt;mso-position-vertical-relative:page;" +
      "mso-position-horizontal:center;mso-position-horizontal-relative:margin;" +
      "mso-wrap-distance-top:1pt;mso-wrap-distance-bottom:1pt;mso-wrap-distance-left:0;mso-wrap-distance-right:0";
    const vml = `<w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="${css}"><x:wrap xmlns:x="urn:schemas-microsoft-com:office:word" type="topAndBottom"/></v:shape></w:pict>`;
    const frame =
      '<w:framePr w:w="1440" w:h="720" w:vSpace="20" w:wrap="notBeside" w:hAnchor="margin" w:vAnchor="page" w:xAlign="center" w:y="200"/>';
    expect(first(r(drawing)).inlines[0].anchor).toEqual(anchor);
    expect(first(r(vml)).inlines[0].anchor).toEqual(anchor);
    expect(first("", frame).format.frame).toEqual({ ...anchor, heightRule: "atLeast", dropCap: false });
  });
});

describe("room for writing", () => {
  const prompt = "<w:showingPlcHdr/>";
  const textField = (result) =>
    field("begin", "<w:ffData><w:textInput/></w:ffData>") + field("separate") + run(result) + field("end");

  test.each([
    ["a control that shows its prompt", paragraph(control(run("Name"), prompt)), true],
    ["a paragraph in such a control", control(paragraph(run("Name")), prompt), true],
    ["a control that is filled in", paragraph(control(run("Ann"))), undefined],
    ["a blank form field", paragraph(textField("\u2002".repeat(5))), true],
    ["a form field that is filled in", paragraph(textField("Ann")), undefined],
  ])("%s", (_, xml, unfilled) => expect(read(xml)[0].unfilled).toBe(unfilled));

  test("a tab stop has its leader", () => {
    const { tabs } = first("", '<w:tabs><w:tab w:val="right" w:leader="underscore" w:pos="900"/></w:tabs>').format;
    expect(tabs).toEqual([{ position: 900, alignment: "end", leader: "underscore" }]);
  });
});

test("deleted text and marks are read when they are asked for", () => {
  const body = paragraph(run("a") + tracked("del", r("<w:delText>b</w:delText>")), `<w:rPr>${tracked("del")}</w:rPr>`);
  const [accepted, shown] = [false, true].map((showDeletions) => read(body, {}, showDeletions)[0]);
  expect([textOf(accepted), accepted.markAbsent]).toEqual(["a", true]);
  expect([textOf(shown), shown.markAbsent]).toEqual(["ab", false]);
});

describe("a blank paragraph", () => {
  test("can be removed if it holds only formatting", () => {
    expect(first(run("", "<w:b/>"), '<w:jc w:val="center"/>').removable).toBe(true);
  });

  test.each([
    ["a space", paragraph(run(" "))],
    ["hidden text", paragraph(run("a", "<w:vanish/>"))],
    ["a bookmark", paragraph('<w:bookmarkStart w:id="1" w:name="a"/>')],
    ["a comment", paragraph(r('<w:commentReference w:id="1"/>'))],
    ["a deletion", paragraph(tracked("del", r("<w:delText>b</w:delText>")))],
    ["an inserted mark", paragraph("", `<w:rPr>${tracked("ins")}</w:rPr>`)],
    ["a section break", paragraph("", "<w:sectPr/>")],
    ["a line to sign on", paragraph("", '<w:pBdr><w:bottom w:val="single" w:sz="4"/></w:pBdr>')],
    ["a control around it", control(paragraph())],
    ["a field around it", paragraph(field("begin")) + paragraph() + paragraph(field("end"))],
  ])("stays if it has %s", (_, xml) => {
    // The builder ends every body with a blank paragraph.
    expect(
      read(xml)
        .slice(0, -1)
        .filter(({ removable }) => removable),
    ).toEqual([]);
  });
});

test.each([
  ["ja-JP", "ja"],
  ["zh-CN", "zh-Hans"],
  ["zh-TW", "zh-Hant"],
  ["en-US", "other"],
  ["x-none", undefined],
])("the East Asian language %s is %s", (tag, language) => {
  expect(first(run("a", `<w:lang w:eastAsia="${tag}"/>`)).inlines[0].format.eastAsianLanguage).toBe(language);
});
