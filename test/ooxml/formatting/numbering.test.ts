import { formatNumber } from "../../../src/ooxml/formatting/number-formats";
import { paragraph, table } from "../../support/docx";
import { cellBlocks, firstTable, style } from "../read";

const level = (index, format, text, more = "") =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${more}</w:lvl>`;
const list = (id, overrides = "") => `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${overrides}</w:num>`;
const numPr = (id, index = 0) => `<w:numPr><w:ilvl w:val="${index}"/><w:numId w:val="${id}"/></w:numPr>`;
const item = (id, index?) => paragraph("", numPr(id, index));
const numbering =
  '<w:abstractNum w:abstractNumId="0">' +
  level(0, "decimal", "%1.", '<w:pPr><w:ind w:left="720" w:hanging="360"/></w:pPr>') +
  level(1, "lowerLetter", "%1.%2)") +
  level(2, "bullet", "•", '<w:suff w:val="space"/><w:rPr><w:rFonts w:ascii="Symbol"/></w:rPr>') +
  `</w:abstractNum>${list(1)}${list(2)}${list(3, '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>')}`;
const labels = (xml) => cellBlocks(xml, { numbering }).map(({ label }) => label?.text);

test("a deeper level starts again after each higher item", () => {
  expect(labels(item(1) + item(1, 1) + item(1, 1) + item(1) + item(1, 1))).toEqual([
    "1.",
    "1.a)",
    "1.b)",
    "2.",
    "2.a)",
  ]);
});

test("lists of one definition count on together, unless one sets its own start", () => {
  expect(labels(item(1) + item(2) + item(3) + item(3))).toEqual(["1.", "2.", "7.", "8."]);
});

test("items before the table count, but deleted ones don't", () => {
  const deleted = paragraph("", `${numPr(1)}<w:rPr><w:del w:id="1" w:author="A"/></w:rPr>`);
  const { rows } = firstTable(item(1) + deleted + table([5000], [[{ xml: item(1) }]]), { numbering });
  expect(rows[0].cells[0].blocks[0].label.text).toBe("2.");
});

test("a label has its mark's format under its level's own", () => {
  const [{ label }] = cellBlocks(paragraph("", `${numPr(1, 2)}<w:rPr><w:b/></w:rPr>`), { numbering });
  expect(label).toMatchObject({ text: "•", suffix: "space", format: { bold: true, fonts: { ascii: "Symbol" } } });
});

test("a list's indents beat a style's, unless that style names the list", () => {
  const indent = '<w:ind w:left="100"/>';
  const styles =
    style("paragraph", "Plain", `<w:pPr>${indent}</w:pPr>`) +
    style("paragraph", "Listed", `<w:pPr>${numPr(1)}${indent}</w:pPr>`);
  const xml = paragraph("", `<w:pStyle w:val="Plain"/>${numPr(1)}`) + paragraph("", '<w:pStyle w:val="Listed"/>');
  expect(cellBlocks(xml, { numbering, styles }).map(({ format }) => format.indent.start)).toEqual([720, 100]);
});

test("a list without a definition gives a warning, and list 0 is no list", () => {
  const warnings = (xml) => firstTable(table([5000], [[{ xml }]])).warnings.map(({ code }) => code);
  expect(warnings(item(9))).toEqual(["list-missing"]);
  expect(warnings(item(0))).toEqual([]);
});

test.each([
  [1994, "upperRoman", "MCMXCIV"],
  [28, "lowerLetter", "bb"],
  [3, "decimalZero", "03"],
  [12, "ordinal", "12th"],
  [22, "ordinal", "22nd"],
  [21, "japaneseCounting", "二十一"],
  [3, "decimalEnclosedCircle", "③"],
  [10, "decimalFullWidth", "１０"],
  [0, "lowerRoman", "0"],
  [5, "constructor", "5"],
])("%i in %s is %s", (number, format, text) => {
  expect(formatNumber(number, format)).toBe(text);
});

test("a label says whether its list gives it a size, even the size of its mark", () => {
  const levels = level(0, "bullet", "-", '<w:rPr><w:sz w:val="20"/></w:rPr>') + level(1, "bullet", "-");
  const sized = `<w:abstractNum w:abstractNumId="0">${levels}</w:abstractNum>${list(1)}`;
  expect(cellBlocks(item(1, 0) + item(1, 1), { numbering: sized }).map(({ label }) => label.ownSize)).toEqual([
    { size: true, complex: false },
    { size: false, complex: false },
  ]);
});
