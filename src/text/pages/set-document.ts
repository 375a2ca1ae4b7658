// Sets a whole document in one galley, and puts changed tables into a copy of it.
import type { Flow, FlowTable, Section } from "../../table/flow";
import type { Paragraph } from "../../table/paragraph";
import type { Block, Table } from "../../table/table";
import type { FontLibrary } from "../fonts/library";
import { MeasureContext } from "../paragraph/measure-context";
import type { MeasuredTable } from "../table/measured";
import { Budget } from "./budget";
import type { Paper } from "./floats";
import { gapOnTop, spaceOnTop, Typesetter } from "./galley";
import type { NoteArea } from "./lines";
import { type Galley, type GalleySection, LEAST_BODY, type PageBody } from "./page";
import { layoutStory } from "./page-body";
import type { TableExtent } from "./place";
import type { Strip } from "./strip";
import { TableRows } from "./table-rows";

export interface SetTable extends TableExtent {
  rows: TableRows;
  area: NoteArea;
  rewritten: boolean;
}

export interface SetDocument extends Galley {
  /** By index. A table that can't be understood has none. */
  tables: (SetTable | undefined)[];
  /** It is too long, and some of its paragraphs were left out. */
  cutShort: boolean;
}

export function setDocument(
  flow: Flow,
  fonts: FontLibrary,
  measure: (index: number, table: Table) => MeasuredTable,
): SetDocument {
  const set: SetDocument = { strips: [], sections: [], tables: [], cutShort: false };
  const { strips } = set;
  const budget = new Budget();
  let below = 0;
  for (const section of flow.sections) {
    const context = new MeasureContext({ settings: flow.settings, room: section }, fonts, "body");
    const area = { context, width: Math.min(...section.columns.map(({ width }) => width)) };
    const pageHeight = Math.max(LEAST_BODY, section.paper.height - section.header.margin - section.footer.margin);
    const typesetter = new Typesetter(area, () => budget.allows(strips, pageHeight));
    const blocks: Block[] = [];
    const sources = new Map<Table, FlowTable>();
    for (const block of section.blocks) {
      if (block.kind === "paragraph") blocks.push(block);
      else {
        set.tables[block.index] = undefined;
        if (!block.table) continue;
        blocks.push(block.table);
        sources.set(block.table, block);
      }
    }

    const from = strips.length;
    const belowLast = below;
    below = typesetter.set(blocks, strips, (table) => {
      const { index, rewritten } = sources.get(table)!;
      const measured = measure(index, table);
      const rows = new TableRows(measured, measured.table.grid, area);
      const [from, to] = [strips.length, strips.length + table.rows.length];
      set.tables[index] = { rows, area, rewritten, from, to, captionFrom: from, captionTo: to };
      return rows;
    });
    if (strips.length === from) continue;
    strips[from].gap = Math.max(strips[from].gap, belowLast);
    strips[from].topGap = spaceOnTop(strips[from], strips[from - 1]);
    set.sections.push({ from, to: strips.length, stretch: typesetter.stretch, ...pagesOf(section, context) });
  }
  for (const table of set.tables) if (table) findCaption(table, strips);
  return { ...set, cutShort: budget.spent };
}

/** Puts a table's new rows into a copy of the document's strips, with the keep rules that its caption now has. */
export function replaceRows(strips: Strip[], { from, captionFrom }: SetTable, rows: TableRows): void {
  const { gap, topGap, floats } = strips[from];
  rows.strips.forEach((strip, row) => (strips[from + row] = row === 0 ? strip.with({ gap, topGap, floats }) : strip));
  const above = inText(rows.measured.table.room.above);
  for (let last = from - 1, at = above.length - 1; last >= captionFrom && at >= 0; at--) {
    const first = paragraphStart(strips, last);
    const { keepNext, pageBreakBefore } = above[at].format;
    if (keepNext && !strips[last].keepNext) strips[last] = strips[last].with({ keepNext });
    if (pageBreakBefore && !strips[first].startsPage) {
      strips[first] = strips[first].with({ startsPage: true });
      strips[first].topGap = gapOnTop(strips[first], strips[first - 1], rows.measured.table.settings);
    }
    last = first - 1;
  }
}

/** A paragraph in a frame has no strips. */
function inText(paragraphs: Paragraph[]): Paragraph[] {
  return paragraphs.filter(({ format }) => !format.frame);
}

function paragraphStart(strips: Strip[], line: number): number {
  let first = line;
  while (strips[first - 1]?.paragraph === strips[line].paragraph) first--;
  return first;
}

function findCaption(table: SetTable, strips: Strip[]): void {
  const { room } = table.rows.measured.table;
  const [above, below] = [inText(room.above), inText(room.below)];
  for (let left = above.length; left > 0 && strips[table.captionFrom - 1]?.paragraph; left--) {
    table.captionFrom = paragraphStart(strips, table.captionFrom - 1);
  }
  const caption = below.length > 0 ? strips[table.to]?.paragraph : undefined;
  while (caption && strips[table.captionTo]?.paragraph === caption) table.captionTo++;
}

function pagesOf(section: Section, context: MeasureContext): Omit<GalleySection, "from" | "to" | "stretch"> {
  const { start, columns, firstNumber, lowered, header, footer } = section;
  const { left } = columns[0];
  const right = columns[columns.length - 1].left + columns[columns.length - 1].width;
  const margins = { top: header.margin, right: section.paper.width - right, bottom: footer.margin, left };
  const paper: Paper = { margins, ...section.paper };
  const area = { context, width: Math.round(right - left) };
  const bodies: Partial<Record<"first" | "odd" | "even", PageBody>> = {};
  const measure = (kind: "first" | "odd" | "even"): PageBody => {
    const above = layoutStory(header[kind] ?? header.odd, area, paper, header.distance);
    const below = layoutStory(footer[kind] ?? footer.odd, area, paper, paper.height - footer.margin);
    const top = Math.max(header.margin, above.height && header.distance + above.height);
    const foot = paper.height - Math.max(footer.margin, below.height && footer.distance + below.height);
    return { top, foot: Math.max(foot, top + LEAST_BODY), zones: above.zones };
  };
  const body = (opensSection: boolean, number: number): PageBody => {
    const kind = opensSection && header.first ? "first" : number % 2 === 0 ? "even" : "odd";
    return (bodies[kind] ??= measure(kind));
  };
  return { start, columns, firstNumber, lowered, paper, body };
}
