// One small table of each kind that Word may treat differently.
import { docx, paragraph, run, table, W } from "../support/docx";

export const GRID = [2000, 3000, 4000];
export const FITTED = [1500, 4200, 3300];

const ROWS = [
  ["one", "two", "three"],
  ["four", "five", "six"],
];
const SPANNING = [{ text: "title", span: 2 }, "note"];

export const plain = (rows = ROWS) => table(GRID, rows);
/** A horizontally merged table whose first cell holds `xml`. */
export const merged = (xml = paragraph(run("title"))) => table(GRID, [[{ xml, span: 2 }, "note"], ...ROWS]);

const BULLETS =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum>' +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';
export const item = (text) => paragraph(run(text), '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');
export const withLists = (body) => docx(body, { numbering: BULLETS });

export const BOOKMARK = paragraph(`<w:bookmarkStart w:id="1" w:name="here"/>${run("marked")}<w:bookmarkEnd w:id="1"/>`);
export const COMMENT = paragraph(
  `<w:commentRangeStart w:id="1"/>${run("queried")}<w:commentRangeEnd w:id="1"/><w:r><w:commentReference w:id="1"/></w:r>`,
);

const OBJECT = paragraph(
  '<w:r><w:object xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">' +
    '<v:shape style="width:30pt;height:20pt"/><o:OLEObject ProgID="Equation.3" ObjectID="_1"/></w:object></w:r>',
);

export const withComment = (body) =>
  docx(body, {
    files: {
      "word/comments.xml": `<w:comments xmlns:w="${W}"><w:comment w:id="1">${paragraph(run("Why?"))}</w:comment></w:comments>`,
    },
  });

export const WITH_FOOTNOTE = docx(merged(paragraph('<w:r><w:footnoteReference w:id="2"/></w:r>')), {
  files: {
    "word/footnotes.xml": `<w:footnotes xmlns:w="${W}"><w:footnote w:id="2">${paragraph(run("A note"))}</w:footnote></w:footnotes>`,
  },
});

export const KINDS = {
  plain: docx(plain()),
  AutoFit: docx(table(GRID, ROWS, { tblPr: "" })),
  "automatic width": docx(
    table(GRID, ROWS, { tblPr: "" }).replace(/<w:tblW [^>]*>/, '<w:tblW w:w="0" w:type="auto"/>'),
  ),
  percentage: docx(
    table([2340, 2340, 4680], ROWS).replace(
      /w:w="(\d+)" w:type="dxa"/g,
      (_, w) => `w:w="${(w / 9360) * 5000}" w:type="pct"`,
    ),
  ),
  "merged across": docx(merged()),
  "merged down": docx(
    table(GRID, [
      [{ text: "tall", vMerge: "restart" }, "two", "three"],
      [{ vMerge: "continue" }, "five", "six"],
    ]),
  ),
  "merged both ways": docx(
    table(GRID, [[{ ...SPANNING[0], vMerge: "restart" }, "note"], [{ span: 2, vMerge: "continue" }, "more"], ...ROWS]),
  ),
  staggered: docx(table(GRID, [SPANNING, ["note", { text: "wide", span: 2 }]])),
  "ragged, with a bookmark": docx(
    table(
      [1000, 10, 1990, 500, 10, 5490],
      [
        [{ xml: BOOKMARK, span: 2 }, { span: 2 }, { span: 2 }],
        ["a", { span: 4 }, "c"],
        [{ span: 3 }, { span: 3 }],
      ],
    ),
  ),
  "row that starts late": docx(
    table(GRID, [
      ROWS[0],
      { cells: ["b", "c"], trPr: '<w:gridBefore w:val="1"/><w:wBefore w:w="2000" w:type="dxa"/>' },
    ]),
  ),
  "with an embedded object": docx(plain([[{ xml: OBJECT }, "two", "three"]])),
  "merged, with an embedded object": docx(merged(OBJECT)),
  "merged, with cells that ask for other widths": docx(
    table(GRID, [SPANNING, ...ROWS], { tblPr: "" }).replaceAll('<w:tcW w:w="3000"', '<w:tcW w:w="2500"'),
  ),
  "merged, under AutoFit": docx(table(GRID, [SPANNING, ...ROWS], { tblPr: "" })),
  "merged, with a comment and a bookmark": withComment(merged(COMMENT + BOOKMARK)),
  "merged, within a list": withLists(item("before") + merged(item("inside")) + item("after")),
};
