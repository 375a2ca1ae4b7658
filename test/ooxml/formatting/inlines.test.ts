import { paragraph, run, table } from "../../support/docx";
import { cellBlocks, firstTable, part, related, textOf, tracked } from "../read";

const r = (inside) => `<w:r>${inside}</w:r>`;
const field = (type) => r(`<w:fldChar w:fldCharType="${type}"/>`);
const WP = 'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"';
const MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"';
const drawing = (frame, more = "") =>
  `<w:drawing><wp:${frame} ${WP}><wp:extent cx="914400" cy="457200"/>${more}</wp:${frame}></w:drawing>`;
const vml = (css) => `<w:pict><v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="${css}"/></w:pict>`;
const alternatives = (choice, fallback) =>
  `<mc:AlternateContent ${MC}><mc:Choice Requires="x">${choice}</mc:Choice><mc:Fallback>${fallback}</mc:Fallback></mc:AlternateContent>`;
const math = (inside) =>
  `<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">${inside}</m:oMath>`;
const inlines = (runs) => cellBlocks(paragraph(runs))[0].inlines;

test.each([
  ["a field shows its result", field("begin") + run("code") + field("separate") + run("7") + field("end"), "7"],
  [
    "a field inside another's code shows nothing",
    field("begin") +
      field("begin") +
      field("separate") +
      run("inner") +
      field("end") +
      field("separate") +
      run("outer") +
      field("end"),
    "outer",
  ],
  [
    "a check box is drawn from its data",
    r('<w:fldChar w:fldCharType="begin"><w:ffData><w:checkBox/></w:ffData></w:fldChar>') + field("end"),
    "☐",
  ],
  [
    "links and controls show their content",
    `<w:hyperlink>${run("a")}</w:hyperlink><w:sdt><w:sdtContent>${run("b")}</w:sdtContent></w:sdt>`,
    "ab",
  ],
  [
    "tracked changes count as accepted",
    ["ins", "del", "moveFrom", "moveTo"].map((name) => tracked(name, run(name))).join(""),
    "insmoveTo",
  ],
  ["hidden text is left out", run("a") + run("b", "<w:vanish/>"), "a"],
  ["special hyphens are characters", r("<w:noBreakHyphen/><w:softHyphen/>"), "\u2011\u00AD"],
  ["tabs and breaks stand alone", r("<w:tab/><w:br/><w:t>a\tb\nc</w:t>"), "[tab][break]a[tab]b c"],
  ["outer spaces count only where they are preserved", r("<w:t> a\u00A0 </w:t>") + run(" b "), "a\u00A0 b "],
  [
    "ruby shows its base text",
    r(`<w:ruby><w:rt>${run("かん")}</w:rt><w:rubyBase>${run("漢")}</w:rubyBase></w:ruby>`),
    "漢",
  ],
  ["one of two alternatives is read", r(alternatives(drawing("inline"), vml("width:1pt;height:1pt"))), "[picture]"],
  [
    "the fallback stands in for an unknown choice",
    r(alternatives('<x:symEx xmlns:x="urn:x"/>', "<w:t>😀</w:t>")),
    "😀",
  ],
])("%s", (_, runs, text) => {
  expect(textOf(cellBlocks(paragraph(runs))[0])).toBe(text);
});

test("a field's code may run over paragraphs", () => {
  expect(
    cellBlocks(paragraph(run("a") + field("begin")) + paragraph(run("code") + field("end") + run("b"))).map(textOf),
  ).toEqual(["a", "b"]);
});

test("a hidden or deleted paragraph mark is absent", () => {
  const marks = ["<w:vanish/>", tracked("del", ""), "<w:b/>"].map((inside) =>
    paragraph("", `<w:rPr>${inside}</w:rPr>`),
  );
  expect(cellBlocks(marks.join("")).map(({ markAbsent }) => markAbsent)).toEqual([true, true, false]);
});

test("a symbol has its own font", () => {
  expect(inlines(r('<w:sym w:font="Wingdings" w:char="F0FC"/>'))).toMatchObject([
    { text: "\uF0FC", format: { fonts: { hAnsi: "Wingdings" } } },
  ]);
});

test("text under a phonetic guide knows the guide's size and place", () => {
  const rubyPr = '<w:rubyPr><w:hps w:val="10"/><w:hpsRaise w:val="18"/></w:rubyPr>';
  const guided = r(`<w:ruby>${rubyPr}<w:rt>${run("かん")}</w:rt><w:rubyBase>${run("漢")}</w:rubyBase></w:ruby>`);
  expect(inlines(guided + run("字")).map(({ format }) => format.ruby)).toEqual([{ size: 10, raise: 180 }, undefined]);
});

test("notes are numbered through the document", () => {
  const note = (kind) => r(`<w:${kind}Reference w:id="9"/>`);
  const { rows } = firstTable(
    paragraph(note("footnote")) + table([5000], [[{ xml: paragraph(note("footnote") + note("endnote")) }]]),
  );
  expect(textOf(rows[0].cells[0].blocks[0])).toBe("2i");
});

test.each([
  ["an inline drawing", drawing("inline"), { kind: "picture", width: 1440, height: 720 }],
  ["a VML picture", vml("width:1in; height:15pt"), { kind: "picture", width: 1440, height: 300 }],
  [
    "a shape that text wraps around",
    drawing("anchor", "<wp:wrapSquare/>"),
    { kind: "floating", width: 1440, height: 720 },
  ],
  [
    "such a shape some way down its paragraph",
    drawing("anchor", "<wp:positionV><wp:posOffset>127000</wp:posOffset></wp:positionV><wp:wrapSquare/>"),
    { kind: "floating", height: 920 },
  ],
  ["a shape over the text", drawing("anchor", "<wp:wrapNone/>"), { kind: "floating", width: 0, height: 0 }],
])("the room of %s", (_, xml, box) => {
  expect(inlines(r(xml))).toMatchObject([box]);
});

test("a fraction is taller and narrower than its parts in a line, and is warned of", () => {
  const x = "<m:r><m:t>abc</m:t></m:r>";
  const [line, fraction] = inlines(math(x + x) + math(`<m:f><m:num>${x}</m:num><m:den>${x}</m:den></m:f>`));
  expect(fraction).toMatchObject({ kind: "equation", width: line.width / 2, height: line.height * 2 });
  expect(firstTable(table([5000], [[{ xml: paragraph(math(x)) }]])).warnings).toMatchObject([
    { code: "equation-estimated" },
  ]);
});

test("a footnote's mark carries the note, but a note inside it is not followed", () => {
  const reference = r('<w:footnoteReference w:id="7"/>');
  const note = `<w:footnote w:id="7">${paragraph(run("See above") + reference)}</w:footnote>`;
  const separator = `<w:footnote w:type="separator" w:id="-1">${paragraph(r("<w:separator/>"))}</w:footnote>`;
  const files = related({ footnotes: ["footnotes", part("footnotes", separator + note)] });
  const [word, mark] = cellBlocks(paragraph(run("Term") + reference), { files })[0].inlines;
  expect([word.text, mark.text, mark.footnote.paragraphs.map(textOf)]).toEqual(["Term", "1", ["See above"]]);
  expect(mark.footnote.separator).toHaveLength(1);
});

test("a page or column break in a cell ends no line", () => {
  const breaks = r('<w:br w:type="page"/><w:t>a</w:t><w:br w:type="column"/><w:br w:type="textWrapping"/>');
  expect(textOf(cellBlocks(paragraph(breaks))[0])).toBe("a[break]");
});

test("an embedded object is the picture that Word shows for it", () => {
  const shape = '<v:shape xmlns:v="urn:schemas-microsoft-com:vml" style="width:10pt;height:5pt"/>';
  const [object, picture] = cellBlocks(paragraph(r(`<w:object>${shape}</w:object><w:pict>${shape}</w:pict>`)))[0]
    .inlines;
  expect(object).toMatchObject({ kind: "picture", width: 200, height: 100 });
  expect(object).toEqual(picture);
});
