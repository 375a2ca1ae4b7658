// What shares a page with a table: headers, footers, captions and footnotes.
import type { Footnote } from "../../table/paragraph";
import type { Block, PageEdge, Table } from "../../table/table";
import type { Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import { measureInner } from "../table/measure-table";
import { MeasureContext } from "../paragraph/measure-context";
import { measureBlockFlow, flowHeight } from "../table/block-flow";

export interface Furniture {
  /** What the tallest header and footer leave of the page. */
  bodyHeight: Twips;
  above: Twips;
  below: Twips;
  /** By row, the footnotes that it refers to. */
  footnotes: Map<number, Twips>;
  /** Once on each page that has footnotes. */
  separator: Twips;
}

/** The line that parts footnotes from the body takes a line of ordinary text, even where the file states none. */
const LEAST_SEPARATOR = 300;
/** Allowed for each table in a header or footer: programs differ on which style spaces its paragraphs. */
const SPARE_LINE = 300;
/** However tall the headers are, some body is left, so that pagination ends. */
const LEAST_BODY = 720;

/** A section's tables share its headers and footers, and each table is paginated many times. */
const edgeHeights = new WeakMap<PageEdge, { fonts: FontLibrary; width: Twips; height: Twips }>();

export function measureFurniture(table: Table, fonts: FontLibrary): Furniture {
  const { room } = table;
  const context = new MeasureContext(table, fonts, "body");
  const heightOf = (blocks: Block[], width = room.textWidth): Twips =>
    flowHeight(measureBlockFlow(blocks, { context, measureInner }), Math.floor(width));
  const intrusion = (edge: PageEdge | undefined): Twips => {
    if (!edge) return 0;
    const width = room.textWidth * room.textColumns;
    let known = edgeHeights.get(edge);
    if (known?.fonts !== fonts || known.width !== width) {
      const spare = (blocks: Block[]): Twips => SPARE_LINE * blocks.filter(({ kind }) => kind === "table").length;
      const height = Math.max(0, ...edge.variants.map((blocks) => heightOf(blocks, width) + spare(blocks)));
      edgeHeights.set(edge, (known = { fonts, width, height }));
    }
    return Math.max(0, known.height - edge.allowance);
  };

  let separator = 0;
  const notesIn = (blocks: Block[]): Twips => {
    const notes = collectFootnotes(blocks, []);
    if (notes.length === 0) return 0;
    separator ||= Math.max(LEAST_SEPARATOR, heightOf(notes[0].separator));
    return heightOf(notes.flatMap(({ paragraphs }) => paragraphs));
  };
  const footnotes = new Map<number, Twips>();
  table.rows.forEach(({ absent, cells }, row) => {
    const height = absent ? 0 : cells.reduce((total, { blocks }) => total + notesIn(blocks), 0);
    if (height > 0) footnotes.set(row, height);
  });
  const caption = (blocks: Block[]): Twips => {
    const notes = notesIn(blocks);
    return heightOf(blocks) + (notes > 0 ? notes + separator : 0);
  };
  return {
    bodyHeight: Math.max(LEAST_BODY, room.pageHeight - intrusion(room.header) - intrusion(room.footer)),
    above: caption(room.above),
    below: caption(room.below),
    footnotes,
    separator,
  };
}

function collectFootnotes(blocks: Block[], notes: Footnote[]): Footnote[] {
  for (const block of blocks) {
    if (block.kind === "table") {
      for (const row of block.rows) for (const cell of row.cells) collectFootnotes(cell.blocks, notes);
    } else {
      for (const inline of block.inlines) if (inline.kind === "text" && inline.footnote) notes.push(inline.footnote);
    }
  }
  return notes;
}
