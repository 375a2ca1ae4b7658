// How a table falls on pages by itself: as a document that holds only the table and its caption.
import type { PageEdge, Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import { MeasureContext } from "../paragraph/measure-context";
import type { MeasuredTable, Pagination } from "../table/measured";
import type { Paper } from "./floats";
import { Typesetter } from "./galley";
import { LEAST_BODY, type Page, Pager } from "./page";
import { layoutStory } from "./page-body";
import { placeOf } from "./place";
import type { Strip } from "./strip";
import { TableRows } from "./table-rows";

/** A section's tables share its headers and footers, and each table is paginated many times. */
const edgeHeights = new WeakMap<PageEdge, { fonts: FontLibrary; width: Twips; height: Twips }>();

/** The table starts at the top of a page, under its caption, and every page has the tallest header and footer. */
export function paginate(measured: MeasuredTable, widths: readonly Twips[], fonts: FontLibrary): Pagination {
  const { table } = measured;
  const { room } = table;
  const count = Math.max(1, room.textColumns);
  const margins = { top: 0, right: 0, bottom: 0, left: 0 };
  const paper = { width: room.textWidth * count, height: room.pageHeight, margins };
  const taken = intrusion(room.header, table, paper, fonts) + intrusion(room.footer, table, paper, fonts);
  const pageHeight = Math.max(LEAST_BODY, Math.round(room.pageHeight - taken));

  const typesetter = new Typesetter({ context: new MeasureContext(table, fonts, "body"), width: room.textWidth });
  const inText = table.floating ? { ...measured, table: { ...table, floating: undefined } } : measured;
  const rows = new TableRows(inText, widths, typesetter.area);
  const strips: Strip[] = [];
  let from = 0;
  typesetter.set([...room.above, table, ...room.below], strips, () => ((from = strips.length), rows));
  const to = from + table.rows.length;
  // The caption and the first row open the page, and a caption below takes the last row with it.
  for (const strip of strips.slice(0, from + 1)) [strip.startsPage, strip.floats] = [false, undefined];
  if (to < strips.length) strips[to - 1].keepNext = true;

  const body = { top: 0, foot: pageHeight, zones: new Map() };
  const columns = Array.from({ length: count }, (_, index) => ({
    left: index * room.textWidth,
    width: room.textWidth,
  }));
  const section = {
    start: "nextPage",
    columns,
    lowered: 0,
    paper,
    body: () => body,
    stretch: typesetter.stretch,
  } as const;
  const pager = new Pager({ strips, sections: [{ from: 0, to: strips.length, ...section }] });
  const pages: Page[] = [];
  for (let start = pager.first(); !pager.isEnd(start.cursor); start = pages[pages.length - 1].next) {
    pages.push(pager.fill(start));
  }

  const { firstPage, lastPage, breaks } = placeOf({ from, to, captionFrom: 0, captionTo: strips.length }, pager, pages);
  return {
    pages: pages.length,
    // Pages that only the caption is on begin at an end of the table.
    breaks: [
      ...new Array<Twips>(firstPage - 1).fill(0),
      ...breaks,
      ...new Array<Twips>(pages.length - lastPage).fill(sum(rows.heights)),
    ],
    lastPageHeight: Math.round(pages[pages.length - 1].used),
    pageHeight,
  };
}

/** What the tallest of these headers or footers takes from the body. */
function intrusion(edge: PageEdge | undefined, table: Table, paper: Paper, fonts: FontLibrary): Twips {
  if (!edge) return 0;
  const { width } = paper;
  let known = edgeHeights.get(edge);
  if (known?.fonts !== fonts || known.width !== width) {
    const area = { context: new MeasureContext(table, fonts, "body"), width };
    // Where the table stands is not known here, so floats that are placed on the paper are left out of account.
    const height = Math.max(0, ...edge.variants.map((blocks) => layoutStory(blocks, area, paper, paper.height).height));
    edgeHeights.set(edge, (known = { fonts, width, height }));
  }
  return Math.max(0, known.height - edge.allowance);
}
