// Tests predicted heights. Word tells no heights, but some Words tell the pages that a table is on. So a table of
// wrapped text starts a page and fills most of it, and the space in its first row is set so that, by the prediction,
// it just fits the page, and then just doesn't. Halving from there finds the height at which Word really breaks it.
import type { FontTable } from "../../../table/font-table";
import type { Table } from "../../../table/table";
import { toPoints, type Twips } from "../../../units";
import { askOne } from "../../read/ask";
import { givesPageNumbers, pagesOf } from "../../read/queries";
import { Memory, Reader } from "../../read/reader";
import type { Report } from "../report";
import type { Scratch } from "../scratch";
import { LABEL, paragraph, run, SENTENCES, table, type CellSpec } from "../specimens";

export type HeightOf = (table: Table, fontTable?: FontTable) => Promise<Twips>;

/** The share of a page by which a table just fits it, or just doesn't. */
export const HEIGHT_MARGIN = 0.01;
/** The share of a page that the text fills. Beyond an error of about the rest, only the error's least size is found. */
const FILLED = 0.8;
const PRECISION = 0.005;

const font = (name: string, size: number): string =>
  `<w:rFonts w:ascii="${name}" w:hAnsi="${name}"/><w:sz w:val="${2 * size}"/>`;

/** By names for the report, which must not name the user's own font. */
const SAMPLES: Record<string, { runs: string; spacing: string }> = {
  "the document's font": { runs: "", spacing: "" },
  "Calibri 11": { runs: font("Calibri", 11), spacing: 'w:before="0" w:after="120" w:line="259" w:lineRule="auto"' },
  "Times New Roman 10": {
    runs: font("Times New Roman", 10),
    spacing: 'w:before="40" w:after="40" w:line="240" w:lineRule="auto"',
  },
};

interface Measured {
  object: Word.Table;
  /** As predicted, and the page's. */
  height: Twips;
  page: Twips;
}

/** A search for the share of a page that a table can be predicted to fill, and still be on one page in Word. */
interface Search extends Measured {
  fits: number;
  overflows: number;
}

export async function tryHeights(scratch: Scratch, report: Report, heightOf: HeightOf): Promise<void> {
  if (!givesPageNumbers()) return;
  const names = Object.keys(SAMPLES);
  const pilots = await layAndPredict(scratch, heightOf, () => SENTENCES.length);
  if (!pilots.length) return;
  await scratch.clear();
  const rowsOf = (index: number): number =>
    Math.floor((SENTENCES.length * FILLED * pilots[index].page) / pilots[index].height);
  const samples = await layAndPredict(scratch, heightOf, rowsOf);
  if (samples.some(({ height, page }) => height / page > 1 - HEIGHT_MARGIN)) return;

  const searches = samples.map((each): Search => ({ ...each, fits: each.height / each.page, overflows: 2 - FILLED }));
  for (const share of [1 - HEIGHT_MARGIN, 1 + HEIGHT_MARGIN])
    if (!(await narrow(scratch, searches, () => share))) return;
  while (searches.some(({ fits, overflows }) => overflows - fits > PRECISION))
    if (!(await narrow(scratch, searches, ({ fits, overflows }) => (fits + overflows) / 2))) return;

  const errors = searches.map(({ fits, overflows }, index) => {
    const taller = Number((2 / (fits + overflows) - 1).toFixed(3));
    report.heights[names[index]] = { right: fits >= 1 - HEIGHT_MARGIN && overflows <= 1 + HEIGHT_MARGIN, taller };
    return taller;
  });
  const median = errors.sort((a, b) => a - b)[errors.length >> 1];
  report.observe("taller", Math.abs(median) > PRECISION ? Number(median.toFixed(2)) : 0);
}

/** Inserts a table of each sample, and predicts its height from what Word has made of it. */
async function layAndPredict(
  scratch: Scratch,
  heightOf: HeightOf,
  rows: (index: number) => number,
): Promise<Measured[]> {
  const objects = await scratch.lay(Object.values(SAMPLES).map((sample, index) => sampleTable(sample, rows(index))));
  const reader = new Reader(scratch.context, scratch.parser, new Memory());
  const measured: Measured[] = [];
  for (const [index, object] of objects.entries()) {
    const { reading, fontTable } = (await reader.readAt([index]))!;
    const { pageHeight, textColumns } = reading.table!.room;
    // Text that runs on into a second column shows no page break.
    if (textColumns > 1) return [];
    const height = await heightOf(reading.table!, reader.memory.fontTable ?? fontTable);
    measured.push({ object, height, page: pageHeight });
  }
  return measured;
}

/** Its first row is one line, which any space after its first paragraph makes taller by just that much. */
function sampleTable({ runs, spacing }: (typeof SAMPLES)[string], rows: number): string {
  const cell = (text: string, format: string): CellSpec => ({
    xml: paragraph(run(text, runs), format + (runs && `<w:rPr>${runs}</w:rPr>`)),
  });
  const opening = '<w:pageBreakBefore/><w:spacing w:before="0" w:after="0"/><w:contextualSpacing w:val="0"/>';
  const row = (_: unknown, index: number): CellSpec[] =>
    [0, 1, 3].map((ahead) => cell(SENTENCES[(index + ahead) % SENTENCES.length], spacing && `<w:spacing ${spacing}/>`));
  return table([[{ ...cell(LABEL, opening), span: 3 }], ...Array.from({ length: rows }, row)], {
    grid: [2400, 3100, 2700],
  });
}

/** Makes each table fill a share of its page, and notes whether Word breaks it. False if Word's pages can't be used. */
async function narrow(scratch: Scratch, searches: Search[], shareFor: (search: Search) => number): Promise<boolean> {
  const { context } = scratch;
  const shares = searches.map(shareFor);
  for (const [index, { object, height, page }] of searches.entries()) {
    const space = toPoints(Math.round(shares[index] * page - height));
    await scratch.write(() => (object.getCell(0, 0).body.paragraphs.getFirst().spaceAfter = space));
  }
  const ranges = (): Word.Range[] => searches.map(({ object }) => object.getRange("Whole"));
  const pages = await askOne(context, pagesOf(context, ranges));
  // Each must start a page, after the page of the paragraph that the document starts with.
  if (!pages?.every(([first], index) => first > (pages[index - 1]?.at(-1) ?? 1))) return false;
  searches.forEach((search, index) => {
    if (pages[index].length === 1) search.fits = Math.max(search.fits, shares[index]);
    else search.overflows = Math.min(search.overflows, shares[index]);
  });
  return true;
}
