import { openDocx } from "../../../src/ooxml/document";
import { docx, paragraph, run, table } from "../../support/docx";
import { style, unsigned } from "../read";

const sizes = (size) => `<w:sz w:val="${size}"/><w:szCs w:val="${size}"/>`;
const dxa = (name, w) => `<w:${name} w:w="${w}" w:type="dxa"/>`;
const holding = (xml, tcPr?) => table([3000], [[{ xml, tcPr }]]);
const compacted = (xml, compaction, options?) =>
  unsigned(
    openDocx(openDocx(docx(xml, options)).toDocx([{ path: [0], change: { widths: [3000], compaction } }])).element([0])
      .source,
  );
const SMALLER = { font: { step: 2, floor: 16 } };

test("runs and paragraph marks get their new size, among their other properties", () => {
  const xml = (size) =>
    holding(
      paragraph(run("a", `<w:b/>${size}<w:u w:val="single"/>`) + run("b", size), size && `<w:rPr>${size}</w:rPr>`),
    );
  expect(compacted(xml(""), SMALLER)).toBe(xml(sizes(18)));
});

test("nothing is written where nothing changes", () => {
  const xml = holding(paragraph(run("a", sizes(14)), `<w:rPr>${sizes(16)}</w:rPr>`));
  expect(compacted(xml, { ...SMALLER, margins: { sides: 108, ends: 0 }, spacing: { paragraph: 0, line: 240 } })).toBe(
    xml,
  );
});

test("spacing from a style is overridden in the paragraph, in lines too", () => {
  const styles = style(
    "paragraph",
    "P",
    '<w:pPr><w:spacing w:beforeLines="100" w:after="20" w:line="360" w:lineRule="auto"/></w:pPr>',
  );
  const xml = (spacing) => holding(paragraph("", `<w:pStyle w:val="P"/>${spacing}<w:jc w:val="center"/>`));
  expect(compacted(xml(""), { spacing: { paragraph: 40, line: 240 } }, { styles })).toBe(
    xml('<w:spacing w:before="40" w:beforeLines="0" w:line="240" w:lineRule="auto"/>'),
  );
});

test("a margin is set under the name that the cell uses for it", () => {
  const xml = (sides) => holding("<w:p/>", `<w:tcMar>${sides}</w:tcMar><w:vAlign w:val="top"/>`);
  expect(compacted(xml(dxa("start", 200)), { margins: { sides: 50, ends: 0 } })).toBe(
    xml(dxa("start", 50) + dxa("right", 50)),
  );
});

test("nested tables and text boxes keep their formatting", () => {
  const inner = table([500], [["a"]]);
  const box = `<w:txbxContent>${paragraph(run("b"))}</w:txbxContent>`;
  const after = compacted(holding(inner + paragraph(`<w:r><w:pict>${box}</w:pict></w:r>`)), SMALLER);
  expect(after).toContain(inner);
  expect(after).toContain(box);
});
