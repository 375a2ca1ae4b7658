// Small documents for layout tests. Every line is 200 twips tall, and a page's body holds ten, from 1,000 to 3,000.
import { strFromU8, unzipSync } from "fflate";
import { openDocx } from "../../../src/ooxml/document";
import { flowBlocks } from "../../../src/table/flow";
import { loadFonts } from "../../../src/text/fonts/library";
import { layoutDocument } from "../../../src/text/pages/layout-document";
import { docx, paragraph, run, table, W } from "../../support/docx";

const R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const RELATIONSHIPS = "word/_rels/document.xml.rels";

export const PAGE =
  '<w:pgSz w:w="8000" w:h="4000"/><w:pgMar w:top="1000" w:right="1000" w:bottom="1000" w:left="1000" w:header="600" w:footer="600"/>';
export const MARK = "<w:r><w:lastRenderedPageBreak/></w:r>";
export const BREAK = '<w:r><w:br w:type="page"/></w:r>';

export const spacing = (more = "", height = 200) => `<w:spacing w:line="${height}" w:lineRule="exact" ${more}/>`;
export const line = (runs = run("a"), pPr = "") => paragraph(runs, pPr.includes("w:spacing") ? pPr : pPr + spacing());
export const lines = (count, pPr = "") => line(run("a"), pPr).repeat(count);
/** One paragraph of several lines. */
export const tall = (count, pPr = "") => line(Array(count).fill(run("a")).join("<w:r><w:br/></w:r>"), pPr);
/** A table of one column. A row is its cell's XML, or `{ xml, trPr }`. */
export const rowsOf = (rows, options?) =>
  table(
    [2000],
    rows.map((row) => ({ cells: [{ xml: row.xml ?? row }], trPr: row.trPr })),
    options,
  );
export const rows = (count, options?) => rowsOf(Array(count).fill(line()), options);
/** Ends a section. */
export const section = (more = "", page = PAGE) => line("", `<w:sectPr>${page}${more}</w:sectPr>`);

/** Unlike `docx`, this adds no last paragraph. `parts` are the insides of headers and the like, by relationship id: `header1`. */
export function build(
  body,
  { parts = {}, savedPages = 0, savedBy = "Microsoft Office Word", ...options }: Record<string, unknown> = {},
) {
  const plain = unzipSync(docx(body, { section: PAGE, ...options }));
  const files = Object.fromEntries(Object.entries(plain).map(([name, bytes]) => [name, strFromU8(bytes)]));
  const relate = (name, type, id, target) =>
    (files[name] = files[name].replace(
      /<\/Rel/,
      `<Relationship Id="${id}" Type="${R}/${type}" Target="${target}"/>$&`,
    ));
  files["word/document.xml"] = files["word/document.xml"].replace("<w:p/><w:sectPr>", "<w:sectPr>");
  for (const [id, inside] of Object.entries(parts)) {
    const type = id.replace(/\d+$/, "");
    const root = { header: "hdr", footer: "ftr" }[type] ?? type;
    files[`word/${id}.xml`] = `<w:${root} xmlns:w="${W}">${inside}</w:${root}>`;
    relate(RELATIONSHIPS, type, id, `${id}.xml`);
  }
  if (savedPages) {
    files["docProps/app.xml"] =
      `<Properties><Pages>${savedPages}</Pages><Application>${savedBy}</Application></Properties>`;
    relate("_rels/.rels", "extended-properties", "app", "docProps/app.xml");
  }
  return docx("", { files });
}

export async function open(bytes) {
  const file = openDocx(bytes);
  const flow = file.flow();
  const fonts = await loadFonts(flowBlocks(flow));
  return { file, flow, fonts, layout: layoutDocument(flow, fonts) };
}

export const pagesOf = async (body, options?) => (await open(build(body, options))).layout.pagesWith();

/** Where a one-row table stands after `body`, as its page and the lines above it on that page. */
export async function after(body, options?) {
  const { firstPage, top } = (await pagesOf(body + rows(1) + line(""), options)).places.at(-1);
  return [firstPage, (top - 1000) / 200];
}
