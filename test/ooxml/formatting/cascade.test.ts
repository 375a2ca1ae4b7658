import { paragraph, run } from "../../support/docx";
import { cellBlocks, part, related, style } from "../read";

const sz = (size) => `<w:sz w:val="${size}"/>`;
const rPr = (inside) => `<w:rPr>${inside}</w:rPr>`;
const pPr = (inside) => `<w:pPr>${inside}</w:pPr>`;
const P = '<w:pStyle w:val="P"/>';
const C = '<w:rStyle w:val="C"/>';
const formatOf = (xml, options?) => cellBlocks(xml, options)[0].inlines[0].format;

describe("the style hierarchy", () => {
  const styles =
    style("table", "T", rPr(sz(22))) + style("paragraph", "P", rPr(sz(26))) + style("character", "C", rPr(sz(28)));

  test.each([
    ["the defaults", paragraph(run("a")), "", 20],
    ["the table style over the defaults", paragraph(run("a")), "T", 22],
    ["the paragraph style over the table style", paragraph(run("a"), P), "T", 26],
    ["the character style over the paragraph style", paragraph(run("a", C), P), "T", 28],
    ["direct formatting over all", paragraph(run("a", C + sz(30)), P), "T", 30],
  ])("takes %s", (_, xml, tableStyle, size) => {
    expect(formatOf(xml, { styles, style: tableStyle }).size).toBe(size);
  });

  test("a style inherits attribute by attribute", () => {
    const styles =
      style("paragraph", "Base", pPr('<w:spacing w:before="60" w:after="80"/>')) +
      style("paragraph", "P", `<w:basedOn w:val="Base"/>${pPr('<w:spacing w:after="0"/>')}`);
    expect(cellBlocks(paragraph("", P), { styles })[0].format.spacing).toMatchObject({ before: 60, after: 0 });
  });

  test("styles that are based on each other are each read once", () => {
    const styles =
      style("paragraph", "P", '<w:basedOn w:val="Q"/>') +
      style("paragraph", "Q", `<w:basedOn w:val="P"/>${rPr(sz(40))}`);
    expect(formatOf(paragraph(run("a"), P), { styles }).size).toBe(40);
  });

  test("bold in two kinds of style cancels out, but direct bold is absolute", () => {
    const styles = style("paragraph", "P", rPr("<w:b/>")) + style("character", "C", rPr("<w:b/>"));
    const runs = run("a") + run("b", C) + run("c", `${C}<w:b/>`) + run("d", '<w:b w:val="off"/>');
    expect(cellBlocks(paragraph(runs, P), { styles })[0].inlines.map(({ format }) => format.bold)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test("12 points in the default paragraph style gives way to a table style, unless the document says otherwise", () => {
    const styles = `<w:style w:type="paragraph" w:default="1" w:styleId="Normal">${rPr(sz(24))}</w:style>${style("table", "T", rPr(sz(16)))}`;
    const settings =
      '<w:compat><w:compatSetting w:name="overrideTableStyleFontSizeAndJustification" w:val="1"/></w:compat>';
    expect(formatOf(paragraph(run("a")), { styles, style: "T" }).size).toBe(16);
    expect(formatOf(paragraph(run("a")), { styles, style: "T", settings }).size).toBe(24);
  });

  test("formatting from before a tracked change is ignored", () => {
    expect(formatOf(paragraph(run("a", `<w:rPrChange w:id="1" w:author="A">${rPr(sz(50))}</w:rPrChange>`))).size).toBe(
      20,
    );
  });

  test("runs that come to the same format share one object", () => {
    const [first, second] = cellBlocks(paragraph(run("a")) + paragraph(run("b", `<w:noProof/>${sz(20)}`)));
    expect(first.inlines[0].format).toBe(second.inlines[0].format);
  });
});

describe("run properties", () => {
  test.each([
    ["<w:smallCaps/>", { caps: "small" }],
    ["<w:caps/><w:smallCaps/>", { caps: "all" }],
    ['<w:vertAlign w:val="subscript"/>', { script: "subscript" }],
    ['<w:spacing w:val="-0.5pt"/>', { spacing: -10 }],
    ['<w:w w:val="80%"/>', { scale: 0.8 }],
    ['<w:kern w:val="2"/>', { kernFrom: 2 }],
    ['<w:position w:val="-4"/>', { raise: -40 }],
    ['<w:sz w:val="10.5pt"/>', { size: 21 }],
    ['<w:bCs/><w:szCs w:val="30"/><w:rtl/>', { bold: false, complex: { size: 30, bold: true, forced: true } }],
    [
      '<x:ligatures xmlns:x="http://schemas.microsoft.com/office/word/2010/wordml" x:val="standardContextual"/>',
      { ligatures: true },
    ],
  ])("%s", (properties, expected) => {
    expect(formatOf(paragraph(run("a", properties)))).toMatchObject(expected);
  });

  test("theme fonts beat named ones, and are chosen by the document's languages", () => {
    const theme =
      '<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><a:themeElements><a:fontScheme><a:minorFont>' +
      '<a:latin typeface="Aptos"/><a:ea typeface=""/><a:font script="Hans" typeface="DengXian"/><a:font script="Jpan" typeface="Yu Mincho"/>' +
      "</a:minorFont></a:fontScheme></a:themeElements></a:theme>";
    const settings = part("settings", '<w:themeFontLang w:val="en-US" w:eastAsia="ja-JP"/>');
    const fonts = '<w:rFonts w:ascii="Verdana" w:asciiTheme="minorHAnsi" w:eastAsiaTheme="minorEastAsia"/>';
    const files = related({ theme: ["theme", theme], settings: ["settings", settings] });
    expect(formatOf(paragraph(run("a", fonts)), { files }).fonts).toMatchObject({
      ascii: "Aptos",
      hAnsi: "Arial",
      eastAsia: "Yu Mincho",
    });
  });
});

describe("paragraph properties", () => {
  test.each([
    ['<w:ind w:start="720" w:hanging="360"/>', { indent: { start: 720, end: 0, firstLine: -360 } }],
    ['<w:ind w:firstLineChars="200"/>', { indent: { firstLine: 400 } }],
    ['<w:spacing w:beforeLines="50" w:afterAutospacing="1"/>', { spacing: { before: 120, afterAuto: true } }],
    ['<w:spacing w:line="300" w:lineRule="exact"/>', { line: { rule: "exact", value: 300 } }],
    ['<w:jc w:val="both"/>', { alignment: "justify" }],
    ['<w:pBdr><w:top w:val="single" w:sz="8" w:space="1"/></w:pBdr>', { borders: { top: 40, bottom: 0 } }],
  ])("%s", (properties, expected) => {
    expect(cellBlocks(paragraph("", properties))[0].format).toMatchObject(expected);
  });

  describe("a style's length in characters or lines", () => {
    const formatWith = (inStyle, direct = "") =>
      cellBlocks(paragraph("", P + direct), { styles: style("paragraph", "P", pPr(inStyle)) })[0].format;
    const indented = '<w:ind w:firstLineChars="200" w:firstLine="200"/>';

    test("is worked out where Word repeated the number for its twips", () => {
      expect(formatWith(indented).indent.firstLine).toBe(400);
      const hanging = '<w:ind w:leftChars="200" w:left="300" w:hangingChars="100" w:hanging="100"/>';
      expect(formatWith(hanging).indent).toMatchObject({ start: 600, firstLine: -200 });
    });

    test("counts lines by the document grid", () => {
      const styles = style("paragraph", "P", pPr('<w:spacing w:beforeLines="100" w:before="100"/>'));
      const before = (section) => cellBlocks(paragraph("", P), { styles, section })[0].format.spacing.before;
      expect(before('<w:docGrid w:type="lines" w:linePitch="360"/>')).toBe(360);
      expect(before('<w:docGrid w:linePitch="360"/>')).toBe(240);
    });

    test("is what Word saved in the paragraph, but not twips that are far from it", () => {
      expect(formatWith(indented, '<w:ind w:firstLine="480"/>').indent.firstLine).toBe(480);
      expect(formatWith(indented, '<w:ind w:firstLine="0"/>').indent.firstLine).toBe(400);
      expect(formatWith(indented, '<w:ind w:firstLine="1440"/>').indent.firstLine).toBe(400);
      const spaced = '<w:spacing w:beforeLines="50" w:before="50"/>';
      expect(formatWith(spaced, '<w:spacing w:before="156"/>').spacing.before).toBe(156);
    });
  });

  test("tab stops add to those of the style, or clear them", () => {
    const tab = (kind, at) => `<w:tab w:val="${kind}" w:pos="${at}"/>`;
    const styles = style("paragraph", "P", pPr(`<w:tabs>${tab("left", 500)}${tab("right", 3000)}</w:tabs>`));
    const [{ format }] = cellBlocks(paragraph("", `${P}<w:tabs>${tab("clear", 500)}${tab("center", 900)}</w:tabs>`), {
      styles,
    });
    expect(format.tabs).toEqual([
      { position: 900, alignment: "center" },
      { position: 3000, alignment: "end" },
    ]);
  });
});

test("a document with linked styles keeps its own, as Word does where the template is missing", () => {
  const [plain] = cellBlocks(paragraph(), { settings: "<w:linkStyles/>" });
  expect(plain.format).toMatchObject({ line: { value: 240 }, spacing: { after: 0 } });
});
