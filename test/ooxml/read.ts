// Opens small documents for the reader's tests.
import { strFromU8, unzipSync } from "fflate";
import { openDocx } from "../../src/ooxml/document";
import { docx, paragraph, run, table, W } from "../support/docx";

export const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const firstTable = (body, options?) => openDocx(docx(body, options)).tables[0].table;

/** The blocks of a cell that holds this XML. */
export const cellBlocks = (xml, options?) =>
  firstTable(table([5000], [[{ xml }]], options), options).rows[0].cells[0].blocks;

export const textOf = (paragraph) => paragraph.inlines.map((inline) => inline.text ?? `[${inline.kind}]`).join("");

export const style = (type, id, inside) => `<w:style w:type="${type}" w:styleId="${id}">${inside}</w:style>`;

export const tracked = (name, inside = "") => `<w:${name} w:id="1" w:author="A">${inside}</w:${name}>`;

export const part = (name, inside) => `<w:${name} xmlns:w="${W}" xmlns:r="${R}">${inside}</w:${name}>`;

export const documentXml = (bytes) => strFromU8(unzipSync(bytes)["word/document.xml"]);

/** `files` for `docx` that add related parts, given as `{ id: [type, xml] }`. */
export function related(parts) {
  const all = { styles: ["styles"], numbering: ["numbering"], settings: ["settings"], ...parts };
  const links = Object.entries(all).map(
    ([id, [type]]) => `<Relationship Id="${id}" Type="${R}/${type}" Target="${id}.xml"/>`,
  );
  return {
    "word/_rels/document.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.join("")}</Relationships>`,
    ...Object.fromEntries(Object.entries(parts).map(([id, [, xml]]) => [`word/${id}.xml`, xml])),
  };
}

/** The error that a call throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was refused.");
}

/** XML without the sign that the writer leaves in each grid. */
export const unsigned = (xml) => xml.replaceAll("> </w:tblGrid>", "></w:tblGrid>");

/** A table as PDF converters write it: each row is given by its cells' edges, and the grid has a line for every edge. */
export function raggedTable(rows, cell = (row, index) => ({ text: `Cell ${row} ${index}` })) {
  const lines = [...new Set([0, ...rows.flat()])].sort((a, b) => a - b);
  const skipped = (side, count, width) =>
    count ? `<w:grid${side} w:val="${count}"/><w:w${side} w:w="${width}" w:type="dxa"/>` : "";
  const rowXml = (edges, row) => {
    const [first, last] = [edges[0], edges.at(-1)];
    const cells = edges.slice(1).map((edge, index) => {
      const { text, tcPr = "" } = cell(row, index);
      const span = lines.indexOf(edge) - lines.indexOf(edges[index]);
      const width = `<w:tcW w:w="${edge - edges[index]}" w:type="dxa"/><w:gridSpan w:val="${span}"/>`;
      return `<w:tc><w:tcPr>${width}${tcPr}</w:tcPr>${paragraph(run(text))}</w:tc>`;
    });
    const after = skipped("After", lines.length - 1 - lines.indexOf(last), lines.at(-1) - last);
    return `<w:tr><w:trPr>${skipped("Before", lines.indexOf(first), first)}${after}</w:trPr>${cells.join("")}</w:tr>`;
  };
  const grid = lines.slice(1).map((line, index) => line - lines[index]);
  return table(grid, []).replace("</w:tbl>", `${rows.map(rowXml).join("")}$&`);
}
