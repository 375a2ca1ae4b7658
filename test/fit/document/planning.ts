// Shorthand for tests of whole documents.
import { createDocumentFitter } from "../../../src/fit/document/document-fitter";
import { openDocx } from "../../../src/ooxml/document";
import { flowBlocks } from "../../../src/table/flow";
import { loadFonts } from "../../../src/text/fonts/library";
import { docx, paragraph, run, table } from "../../support/docx";
import { proseRows } from "../../support/prose";

export const PAGE = 12960;

/** A paragraph of exactly this height. */
export const gap = (height, pPr = "") =>
  paragraph(run("Text"), `${pPr}<w:spacing w:line="${height}" w:lineRule="exact"/>`);
/** Body text of this height, in lines that a page may end between. */
export const text = (height) => gap(240).repeat(Math.floor(height / 240)) + (height % 240 ? gap(height % 240) : "");
export const NEW_PAGE = gap(240, "<w:pageBreakBefore/>");
export const CAPTION = paragraph(
  `${run("Table ")}<w:fldSimple w:instr="SEQ Table">${run("1")}</w:fldSimple>`,
  '<w:spacing w:line="240" w:lineRule="exact"/>',
);

/** Equal columns that new widths shorten. Tables with different `seed`s have different headings. */
export const wordy = (rows, seed = 1, widths = [3120, 3120, 3120]) =>
  table(widths, [[`Ref ${seed}`, "Duty", "Note"], ...proseRows(rows, [2, 24, 6], seed)]);

/** One-line rows, 230 twips tall plus `spacing`, that no widths shorten. */
export const listing = (rows, { spacing = 0, size = 20, widths = [3000, 3000] } = {}) =>
  table(
    widths,
    Array.from({ length: rows }, (_, row) =>
      [`Item ${row}`, "Done"].map((words) => ({
        xml: paragraph(run(words, `<w:sz w:val="${size}"/>`), `<w:spacing w:after="${spacing}"/>`),
      })),
    ),
  );

export async function opened(bytes) {
  const file = openDocx(bytes);
  const flow = file.flow();
  const fitter = createDocumentFitter({ tables: file.tables, flow }, await loadFonts(flowBlocks(flow)));
  return {
    ...fitter,
    file,
    /** The same, for the file with a plan written to it. */
    after: (plan) => opened(file.toDocx(plan.edits)),
    touched(index) {
      const { first, last } = fitter.measure().places[index].captionPages;
      return last - first + 1;
    },
  };
}

export const planning = (body, options?) => opened(docx(body, options));

/** Plans, writes and reads again. It checks that the file is as predicted, and that a second run changes nothing. */
export async function fitted(body, options = {}, docxOptions?) {
  const before = await planning(body, docxOptions);
  const result = await before.plan(options);
  const after = await before.after(result);
  expect(after.measure().pages).toBe(result.totals.after.pages);
  const again = await after.plan(options);
  expect(again.totals.before).toEqual(result.totals.after);
  expect(again.edits).toEqual([]);
  return { ...result, plans: result.tables.map(({ plan }) => plan), before, after, again };
}
