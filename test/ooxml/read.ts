// Opens small documents for the reader's tests.
import { strFromU8, unzipSync } from "fflate";
import { openDocx } from "../../src/ooxml/document";
import { docx, table, W } from "../support/docx";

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
