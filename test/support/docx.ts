// Builds small .docx files for tests.
import { strToU8, zipSync } from "fflate";

export const W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export const escapeXml = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");

export const run = (text, rPr = "") =>
  `<w:r>${rPr && `<w:rPr>${rPr}</w:rPr>`}<w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;

/** `runs` is XML. */
export const paragraph = (runs = "", pPr = "") => `<w:p>${pPr && `<w:pPr>${pPr}</w:pPr>`}${runs}</w:p>`;

/**
 * A fixed-layout table. A cell is its text, or `{ text | xml, span, vMerge: "restart" | "continue", tcPr }`.
 * A row is its cells, or `{ cells, trPr }`.
 */
export function table(widths, rows, { tblPr = '<w:tblLayout w:type="fixed"/>', style = "" } = {}) {
  const total = (from, to) => widths.slice(from, to).reduce((a, b) => a + b, 0);
  const rowXml = (row) => {
    let column = 0;
    const cells = (row.cells ?? row).map((source) => {
      const { text = "", xml, span = 1, vMerge, tcPr = "" } = typeof source === "string" ? { text: source } : source;
      const width = total(column, (column += span));
      const merges =
        (span > 1 ? `<w:gridSpan w:val="${span}"/>` : "") + (vMerge ? `<w:vMerge w:val="${vMerge}"/>` : "");
      return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/>${merges}${tcPr}</w:tcPr>${xml ?? paragraph(text && run(text))}</w:tc>`;
    });
    return `<w:tr>${row.trPr ? `<w:trPr>${row.trPr}</w:trPr>` : ""}${cells.join("")}</w:tr>`;
  };
  return (
    `<w:tbl><w:tblPr>${style && `<w:tblStyle w:val="${style}"/>`}<w:tblW w:w="${total()}" w:type="dxa"/>${tblPr}</w:tblPr>` +
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>${rows.map(rowXml).join("")}</w:tbl>`
  );
}

/** US Letter with one-inch margins: a body 9,360 twips wide and 12,960 tall. */
export const LETTER =
  '<w:pgSz w:w="12240" w:h="15840"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>';

/** `styles`, `numbering` and `settings` are XML for the inside of their parts; `files` adds or replaces zip entries. */
export function docx(
  body,
  {
    font = "Arial",
    size = 20,
    mode = 15,
    section = LETTER,
    styles = "",
    numbering = "",
    settings = "",
    files = {},
  } = {},
) {
  const defaults = `<w:rFonts w:ascii="${font}" w:hAnsi="${font}" w:cs="${font}"/><w:sz w:val="${size}"/><w:szCs w:val="${size}"/>`;
  const margins = '<w:tblCellMar><w:left w:w="108" w:type="dxa"/><w:right w:w="108" w:type="dxa"/></w:tblCellMar>';
  const parts = {
    styles:
      `<w:docDefaults><w:rPrDefault><w:rPr>${defaults}</w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>` +
      '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>' +
      `<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/><w:tblPr><w:tblInd w:w="0" w:type="dxa"/>${margins}</w:tblPr></w:style>${styles}`,
    numbering,
    settings: `${settings}<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="${mode}"/></w:compat>`,
  };
  const names = Object.keys(parts);
  const root = (name, inside) => `${HEAD}<w:${name} xmlns:w="${W}" xmlns:r="${R}">${inside}</w:${name}>`;
  const relationship = (type, target) => `<Relationship Id="${type}" Type="${R}/${type}" Target="${target}"/>`;
  const relationships = (inside) => `${HEAD}<Relationships xmlns="${PACKAGE}/relationships">${inside}</Relationships>`;
  const entries = {
    "[Content_Types].xml":
      `${HEAD}<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
      `<Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>` +
      `${names.map((name) => `<Override PartName="/word/${name}.xml" ContentType="${TYPE}.${name}+xml"/>`).join("")}</Types>`,
    "_rels/.rels": relationships(relationship("officeDocument", "word/document.xml")),
    "word/document.xml": root("document", `<w:body>${body}<w:p/><w:sectPr>${section}</w:sectPr></w:body>`),
    "word/_rels/document.xml.rels": relationships(names.map((name) => relationship(name, `${name}.xml`)).join("")),
    ...Object.fromEntries(names.map((name) => [`word/${name}.xml`, root(name, parts[name])])),
    ...files,
  };
  const bytes = Object.entries(entries).map(([name, content]) => [
    name,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(bytes), { mtime: new Date(2020, 0, 1) });
}
