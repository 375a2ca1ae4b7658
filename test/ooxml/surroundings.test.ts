// What a table is told of its place in the document, and of its looks.
import { openDocx } from "../../src/ooxml/document";
import { docx, LETTER, paragraph, run, table } from "../support/docx";
import { firstTable, style, textOf, tracked } from "./read";

const plain = table([2000, 2000], [["a", "b"]]);
const tablesOf = (body, options?) => openDocx(docx(body, options)).tables.map(({ table }) => table);
const styled = (id, text) => paragraph(run(text), `<w:pStyle w:val="${id}"/>`);

test("the paper's edges are given from the table's leading side, and are the nearer ones on facing pages", () => {
  const section = LETTER.replace('w:left="1440"', 'w:left="2000"');
  const reversed = table([2000], [["a"]], { tblPr: "<w:bidiVisual/>" });
  expect([
    firstTable(plain, { section }).room.paper,
    firstTable(reversed, { section }).room.paper,
    firstTable(plain, { section, settings: "<w:mirrorMargins/>" }).room.paper,
  ]).toEqual([
    { start: 2000, end: 1440 },
    { start: 1440, end: 2000 },
    { start: 1440, end: 1440 },
  ]);
});

test("every text column's width is known", () => {
  const cols = '<w:cols w:num="2" w:equalWidth="0"><w:col w:w="6200" w:space="360"/><w:col w:w="2800"/></w:cols>';
  expect(firstTable(plain, { section: LETTER + cols }).room).toMatchObject({
    textWidth: 2800,
    textColumnWidths: [6200, 2800],
  });
});

test("a table floats by its own properties, or by a frame on its paragraphs", () => {
  const tblPr =
    '<w:tblpPr w:leftFromText="180" w:vertAnchor="page" w:horzAnchor="margin" w:tblpXSpec="right" w:tblpY="2000"/>';
  const framed = paragraph(
    run("a"),
    '<w:framePr w:hSpace="90" w:hAnchor="page" w:vAnchor="text" w:x="2000" w:y="10"/>',
  );
  const [floating, inFrame, inText] = tablesOf(
    table([2000], [["a"]], { tblPr }) + table([2000], [[{ xml: framed }]]) + plain,
  );
  expect(floating).toMatchObject({
    floating: {
      horizontal: { from: "margin", alignment: "end" },
      vertical: { from: "page", offset: 2000 },
      distances: { left: 180, right: 0 },
    },
    room: { alignment: "end" },
  });
  expect(inFrame).toMatchObject({
    floating: { vertical: { from: "text" }, distances: { right: 90 } },
    room: { indent: 560 },
  });
  expect(inText.floating).toBeUndefined();
});

test("a row has a position only where it is not the table's", () => {
  const xml = table([2000], [["a"], ["b"], { cells: ["c"], trPr: '<w:jc w:val="center"/>' }]).replace(
    "</w:tr><w:tr>",
    '$&<w:tblPrEx><w:tblInd w:w="2880" w:type="dxa"/></w:tblPrEx>',
  );
  expect(firstTable(xml, { mode: 14 }).rows.map(({ position }) => position)).toEqual([
    undefined,
    { indent: 2880, offset: 2772, alignment: "start" },
    { indent: 0, offset: 0, alignment: "center" },
  ]);
});

test("a row starts a page by its first paragraph", () => {
  const xml = paragraph(run("a"), "<w:pageBreakBefore/>");
  const { rows } = firstTable(table([2000], [[{ xml }], [{ xml: paragraph() + xml }]]));
  expect(rows.map(({ pageBreakBefore }) => pageBreakBefore)).toEqual([true, false]);
});

test.each([
  ["nothing", "", true],
  ["an empty paragraph", paragraph(), true],
  ["tiny paragraphs", paragraph("", '<w:rPr><w:sz w:val="2"/></w:rPr>').repeat(3), true],
  ["several empty paragraphs", paragraph().repeat(2), false],
  ["text", paragraph(run("Next")), false],
  ["a page break", paragraph('<w:r><w:br w:type="page"/></w:r>'), false],
  ["a section break", paragraph("", `<w:sectPr>${LETTER}</w:sectPr>`), false],
])("two tables with %s between them", (_, between, touch) => {
  expect(tablesOf(plain + between + plain).map(({ touchesPrevious }) => touchesPrevious)).toEqual([false, touch]);
});

test("a table is known by its caption, and by the heading that it stands under", () => {
  const styles =
    style("paragraph", "H", '<w:name w:val="heading 1"/>') + style("paragraph", "C", '<w:name w:val="caption"/>');
  const outlined = paragraph(run("Long ".repeat(100)), '<w:outlineLvl w:val="2"/>');
  const body = [
    plain,
    styled("H", "Costs"),
    styled("C", "Table 1\tBy year"),
    plain,
    styled("H", ""),
    plain,
    outlined,
    plain,
  ];
  expect(tablesOf(body.join(""), { styles }).map(({ caption, heading }) => [caption, heading])).toEqual([
    [undefined, undefined],
    ["Table 1 By year", "Costs"],
    [undefined, "Costs"],
    [undefined, expect.stringMatching(/^.{120}…$/)],
  ]);
});

test("only a table with tracked deletions has a second reading, which shows them", () => {
  const xml = paragraph(tracked("del", "<w:r><w:delText>old</w:delText></w:r>") + tracked("ins", run("new")));
  const [edited, untouched] = tablesOf(table([2000], [[{ xml }], { cells: ["gone"], trPr: tracked("del") }]) + plain);
  const shown = ({ rows }) => rows.filter(({ absent }) => !absent).map(({ cells }) => textOf(cells[0].blocks[0]));
  expect([shown(edited), shown(edited.withMarkup), untouched.withMarkup]).toEqual([
    ["new"],
    ["oldnew", "gone"],
    undefined,
  ]);
});

test("a cell's colours and alignment come from itself, else from the table's style", () => {
  const shd = (fill) => `<w:shd w:val="clear" w:fill="${fill}"/>`;
  const styles = style(
    "table",
    "T",
    `<w:tblPr><w:tblBorders><w:top w:val="single" w:sz="4" w:color="FF0000"/><w:left w:val="single" w:sz="4" w:color="auto"/></w:tblBorders></w:tblPr><w:tcPr>${shd("D9E2F3")}</w:tcPr>`,
  );
  const cells = ["a", { tcPr: `${shd("auto")}<w:vAlign w:val="bottom"/>` }];
  const [first, second] = firstTable(table([2000, 2000], [cells], { style: "T" }), { styles }).rows[0].cells;
  expect([first.shading, first.verticalAlignment, first.borderColours]).toEqual([
    "#d9e2f3",
    "top",
    { top: "#ff0000", left: "#000000" },
  ]);
  expect([second.shading, second.verticalAlignment, second.borderColours]).toEqual([
    undefined,
    "bottom",
    { top: "#ff0000" },
  ]);
});
