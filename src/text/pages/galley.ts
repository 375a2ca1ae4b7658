// Sets blocks in one long column of strips. Only the strips are kept, so a long body takes little memory.
import type { Anchor, Inline, Paragraph } from "../../table/paragraph";
import { inlineText } from "../../table/paragraph";
import type { Block, LayoutSettings, Table } from "../../table/table";
import { UNBOUNDED, type Twips } from "../../units";
import { measureParagraph } from "../paragraph/measure-paragraph";
import { wrap } from "../paragraph/wrap";
import { flowHeight, measureBlockFlow } from "../table/block-flow";
import { measureInner } from "../table/measure-table";
import type { InnerTable, MeasuredTable } from "../table/measured";
import { addLines, type NoteArea } from "./lines";
import type { Strip } from "./strip";
import { TableRows } from "./table-rows";

/** Blocks are measured this many at a time. */
const BATCH = 200;

/** Sets the blocks of one section, header or footer. */
export class Typesetter {
  private readonly stretches = new Map<Paragraph, Map<Twips, number>>();

  /** `allows` is asked before each paragraph is added to the strips. */
  constructor(
    readonly area: NoteArea,
    private readonly allows: (strips: Strip[]) => boolean = () => true,
  ) {}

  /** Appends strips, and gives the space below the last. `rowsOf` sets a table. */
  set(blocks: Block[], strips: Strip[], rowsOf = (table: Table): TableRows => this.rowsAsRead(table)): Twips {
    const { context, width } = this.area;
    const { inFlow, floats } = this.takeFloats(blocks);
    // Tables are measured elsewhere; here they only end the spacing of the paragraphs beside them.
    const skipTable = (table: Table): InnerTable => ({
      kind: "table",
      measured: { table } as MeasuredTable,
      height: 0,
    });
    let below = 0;
    for (let from = 0, to = 0; to < inFlow.length; from = to) {
      to = Math.min(from + BATCH, inFlow.length);
      while (to < inFlow.length && runsOn(inFlow[to - 1])) to++;
      // The block before the batch comes along, for the space between the two.
      const lead = Math.min(from, 1);
      const flow = measureBlockFlow(inFlow.slice(from - lead, to), { context, measureInner: skipTable });
      let anchored = from;
      for (const { block, content, above } of flow.items.slice(lead)) {
        const first = strips.length;
        if (content.kind === "table") {
          for (const strip of rowsOf(content.measured.table).strips) strips.push(strip);
          strips[first] = strips[first].with({ gap: above });
        } else {
          if (!this.allows(strips)) continue;
          addLines(strips, content, width, above, this.area);
          strips[first].startsPage = content.source.format.pageBreakBefore;
          strips[first].topGap = gapOnTop(strips[first], strips[first - 1], context.settings);
        }
        for (; floats.size > 0 && anchored <= from - lead + block; anchored++) {
          const own = floats.get(anchored);
          if (own) strips[first].floats = own.concat(strips[first].floats ?? []);
        }
      }
      below = flow.below;
    }
    return below;
  }

  /** How many times taller a paragraph is at another width, beside a float or in a wider text column. */
  readonly stretch = (paragraph: Paragraph, width: Twips): number => {
    if (width === this.area.width || paragraph.inlines.length === 0) return 1;
    const known = this.stretches.get(paragraph) ?? new Map<Twips, number>();
    this.stretches.set(paragraph, known);
    if (!known.has(width)) {
      const measured = measureParagraph(paragraph, this.area.context);
      known.set(width, wrap(measured, Math.floor(width)).height / wrap(measured, this.area.width).height || 1);
    }
    return known.get(width)!;
  };

  private rowsAsRead(table: Table): TableRows {
    return new TableRows(measureInner(table, this.area.context).measured, table.grid, this.area);
  }

  /** Takes frames and floating shapes out of the text. Each is listed under the block that it is anchored in. */
  private takeFloats(blocks: Block[]): { inFlow: Block[]; floats: Map<number, Anchor[]> } {
    const inFlow: Block[] = [];
    const floats = new Map<number, Anchor[]>();
    const add = (anchor: Anchor): void => {
      if (anchor.wrap === "none") return;
      if (!floats.has(inFlow.length)) floats.set(inFlow.length, []);
      floats.get(inFlow.length)!.push(anchor);
    };
    let framed: Paragraph[] = [];
    blocks.forEach((block, index) => {
      if (block.kind === "table") return void inFlow.push(block);
      if (block.format.frame) {
        framed.push(block);
        const next = blocks[index + 1];
        if (next?.kind === "paragraph" && JSON.stringify(next.format.frame) === JSON.stringify(block.format.frame))
          return;
        add(this.frameOf(framed));
        framed = [];
      } else if (block.inlines.some(isAnchored)) {
        for (const inline of block.inlines) if (inline.kind === "floating" && inline.anchor) add(inline.anchor);
        inFlow.push(withoutFloats(block));
      } else inFlow.push(block);
    });
    // Floats stand on the page of the text after them, so there must be some.
    const last = blocks.at(-1);
    if (last?.kind === "paragraph" && last.format.frame) {
      inFlow.push({ ...last, inlines: [], pageMarks: undefined, format: { ...last.format, frame: undefined } });
    }
    return { inFlow, floats };
  }

  private frameOf(paragraphs: Paragraph[]): Anchor {
    const frame = paragraphs[0].format.frame!;
    const flow = measureBlockFlow(paragraphs, { context: this.area.context, measureInner });
    const longest = flow.paragraphs.reduce((most, each) => Math.max(most, wrap(each, UNBOUNDED).narrowest), 0);
    const width = frame.width || Math.min(longest, this.area.width);
    const height = frame.heightRule === "exact" ? frame.height : Math.max(frame.height, flowHeight(flow, width));
    return { ...frame, width, height };
  }
}

/**
 * What is left above a paragraph at the top of a page. Its space before vanishes where a page fills up and, since Word
 * 2013, after a page break of either kind too.
 */
export function gapOnTop(strip: Strip, previous: Strip | undefined, settings: LayoutSettings): Twips {
  const afterBreak = previous?.ends === "page" && !settings.flags.includes("suppressSpBfAfterPgBrk");
  const stays = previous?.ends === "column" || (settings.compatibilityMode < 15 && (strip.startsPage || afterBreak));
  return stays ? spaceOnTop(strip, previous) : strip.paragraph!.format.borders.top;
}

/** The space above a paragraph that the author sent to the top of a page, less what the one before had below it. */
export function spaceOnTop({ paragraph }: Strip, previous: Strip | undefined): Twips {
  if (!paragraph) return 0;
  const { spacing, borders } = paragraph.format;
  const before = spacing.beforeAuto ? 0 : spacing.before;
  return Math.max(0, before - (previous?.paragraph?.format.spacing.after ?? 0)) + borders.top;
}

function runsOn(block: Block): boolean {
  return block.kind === "paragraph" && block.markAbsent;
}

function isAnchored(inline: Inline): boolean {
  return inline.kind === "floating" && inline.anchor !== undefined;
}

function withoutFloats(paragraph: Paragraph): Paragraph {
  let { pageMarks } = paragraph;
  let offset = 0;
  for (const inline of paragraph.inlines) {
    const { length } = inlineText(inline);
    if (isAnchored(inline)) pageMarks = pageMarks?.map((mark) => (mark > offset ? mark - length : mark));
    else offset += length;
  }
  return { ...paragraph, inlines: paragraph.inlines.filter((inline) => !isAnchored(inline)), pageMarks };
}
