import { openDocx } from "../../src/ooxml/document";
import { docx, LETTER, paragraph, run, table } from "../support/docx";
import { firstTable, part, related, style, textOf } from "./read";

const small = (tblPr = "") => table([1000], [["a"]], { tblPr });
const roomIn = (section, options?) => firstTable(small(), { section, ...options }).room;
const sectionEnd = (inside) => paragraph("", `<w:sectPr>${inside}</w:sectPr>`);
const LANDSCAPE = LETTER.replace('w:w="12240" w:h="15840"', 'w:w="15840" w:h="12240"');

describe("sections", () => {
  test("each table has its own section's page", () => {
    const { tables } = openDocx(docx(small() + sectionEnd(LETTER) + small() + sectionEnd(LANDSCAPE) + small()));
    const portrait = { textWidth: 9360, pageHeight: 12960, landscapeTextWidth: 12960 };
    expect(tables.map(({ table }) => table.room)).toMatchObject([
      portrait,
      { textWidth: 12960, pageHeight: 9360, landscapeTextWidth: undefined },
      portrait,
    ]);
  });

  test.each([
    ["no page at all", "", { textWidth: 9360 }],
    ["a gutter", LETTER.replace('gutter="0"', 'gutter="360"'), { textWidth: 9000 }],
    ["equal text columns", `${LETTER}<w:cols w:num="2" w:space="360"/>`, { textWidth: 4500, textColumns: 2 }],
    [
      "unequal text columns",
      `${LETTER}<w:cols w:num="2" w:equalWidth="0"><w:col w:w="6000"/><w:col w:w="3000"/></w:cols>`,
      { textWidth: 3000 },
    ],
    ["a grid that is not in use", `${LETTER}<w:docGrid w:linePitch="360"/>`, { linePitch: 0 }],
    [
      "a line and character grid",
      `${LETTER}<w:docGrid w:type="linesAndChars" w:linePitch="360" w:charSpace="-2048"/>`,
      { linePitch: 360, characterPitch: -10 },
    ],
    [
      "a tracked change of page",
      `${LETTER}<w:sectPrChange w:id="1" w:author="A"><w:sectPr>${LANDSCAPE}</w:sectPr></w:sectPrChange>`,
      { textWidth: 9360 },
    ],
  ])("a section with %s", (_, section, room) => {
    expect(roomIn(section)).toMatchObject(room);
  });

  test("a header with a table that can't be understood leaves the body's tables readable", () => {
    const files = related({ top: ["header", part("hdr", table([1000], [[{ xml: "<w:altChunk/>" }]]))] });
    expect(roomIn(`<w:headerReference r:id="top"/>${LETTER}`, { files }).header.variants).toEqual([[]]);
  });

  test("headers are inherited, and a first-page header counts only where it is shown", () => {
    const files = related({
      usual: ["header", part("hdr", paragraph(run("usual")))],
      first: ["header", part("hdr", paragraph(run("first")))],
    });
    const references =
      '<w:headerReference w:type="default" r:id="usual"/><w:headerReference w:type="first" r:id="first"/>';
    const { tables } = openDocx(
      docx(small() + sectionEnd(references + LETTER) + small(), { files, section: `${LETTER}<w:titlePg/>` }),
    );
    const headers = tables.map(({ table }) => table.room.header);
    expect(headers.map(({ variants }) => variants.flat().map(textOf))).toEqual([["usual"], ["first", "usual"]]);
    expect(headers[0].allowance).toBe(720);
  });
});

test.each([
  ["an indent", '<w:tblInd w:w="500" w:type="dxa"/>', 15, { indent: 500, offset: 500, alignment: "start" }],
  ["an indent below mode 15", '<w:tblInd w:w="500" w:type="dxa"/>', 14, { indent: 500, offset: 392 }],
  [
    "centring, which voids the indent",
    '<w:jc w:val="center"/><w:tblInd w:w="500" w:type="dxa"/>',
    14,
    { indent: 0, offset: 0, alignment: "center" },
  ],
  ["a position on the page", '<w:tblpPr w:horzAnchor="page" w:tblpX="2000"/>', 15, { indent: 560 }],
  ["a floating alignment", '<w:tblpPr w:tblpXSpec="right"/>', 15, { indent: 0, alignment: "end" }],
])("a table is placed by %s", (_, tblPr, mode, room) => {
  expect(firstTable(small(tblPr), { mode }).room).toMatchObject(room);
});

describe("paragraphs on the table's page", () => {
  const styles = style("paragraph", "Beschriftung", '<w:name w:val="caption"/>');
  const caption = (more = "") => paragraph(run("caption"), `<w:pStyle w:val="Beschriftung"/>${more}`);
  const kept = (text, more = "") => paragraph(run(text), `<w:keepNext/>${more}`);
  const text = paragraph(run("text"));

  test.each([
    [
      "a caption, and what is kept with it",
      kept("no") + text + kept("heading") + caption(),
      text,
      [["heading", "caption"], []],
    ],
    ["a caption below", text, caption(), [[], ["caption"]]],
    [
      "a numbered caption in any style",
      paragraph(`<w:fldSimple w:instr=" SEQ Table ">${run("1")}</w:fldSimple>`),
      "",
      [["1"], []],
    ],
    ["not the next table's caption", text, caption("<w:keepNext/>"), [[], []]],
    ["nothing from before a page break", kept("no") + kept("heading", "<w:pageBreakBefore/>"), "", [["heading"], []]],
  ])("%s", (_, before, after, expected) => {
    const { above, below } = firstTable(before + small() + after, { styles }).room;
    expect([above.map(textOf), below.map(textOf)]).toEqual(expected);
  });
});
