// Pieces of tables for the tests of rules and looks.
import { fitDocx } from "../../src";
import { docx, paragraph, run, table } from "../support/docx";
import { proseRows } from "../support/prose";

export const FIXED = '<w:tblLayout w:type="fixed"/>';
export const tblPr = (xml) => ({ tblPr: xml + FIXED });
export const bold = (text) => ({ xml: paragraph(run(text, "<w:b/>")) });
export const heading = (...texts) => ({ trPr: "<w:tblHeader/>", cells: texts.map(bold) });
export const styled = (text, pPr) => ({ xml: paragraph(run(text), pPr) });
export const TAB = "<w:r><w:tab/></w:r>";
export const stop = (kind, position, leader = "none") =>
  `<w:tabs><w:tab w:val="${kind}" w:leader="${leader}" w:pos="${position}"/></w:tabs>`;
export const exactRow = (height, cells) => ({ trPr: `<w:trHeight w:val="${height}" w:hRule="exact"/>`, cells });

/** Long texts, which want all the width that they can get. */
export const PROSE = proseRows(6, [70]).flat();

/** Two equal columns: prose, and then `cell`, which the prose squeezes unless something holds it. */
export const besideProse = (cell, options?) =>
  table(
    [4680, 4680],
    PROSE.map((text, row) => [text, typeof cell === "function" ? cell(row) : cell]),
    options,
  );

export const BETWEEN = paragraph(run("Some text between two tables."));

/** Fits a whole document. Widths are in twips. */
export async function fitAll(body, options = {}, document = {}) {
  const { bytes, tables } = await fitDocx(docx(body, document), options);
  const twips = ({ widths }) => widths.map((width) => Math.round(width * 20));
  return {
    bytes,
    tables,
    grids: tables.map(({ after }) => twips(after)),
    codes: tables.map(({ warnings }) => warnings.map(({ code }) => code)),
    saved: tables.reduce((all, { before, after }) => all + before.height - after.height, 0),
  };
}
