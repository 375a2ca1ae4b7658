// Paragraphs and tables one above the other, as in a cell, a header or a caption.
import { inlineText, type Paragraph } from "../../table/paragraph";
import type { Block, Cell, Table } from "../../table/table";
import type { Twips } from "../../units";
import { type MeasuredParagraph, measureParagraph } from "../paragraph/measure-paragraph";
import type { MeasuredTable } from "./measured";
import type { MeasureContext } from "../paragraph/measure-context";
import { wrap } from "../paragraph/wrap";

/** A table inside a stack. It keeps its own widths. */
export interface InnerTable {
  kind: "table";
  measured: MeasuredTable;
  height: Twips;
}

interface FlowItem {
  /** Index in the blocks. Paragraphs that take no room, or run on into the next, have no item. */
  block: number;
  content: MeasuredParagraph | InnerTable;
  /** Spacing and borders between this item and the one above. */
  above: Twips;
}

export interface BlockFlow {
  context: MeasureContext;
  items: FlowItem[];
  paragraphs: MeasuredParagraph[];
  /** Spacing and border under the last item. */
  below: Twips;
  /** The part of the height that no width changes: all but the paragraphs' lines. */
  fixedHeight: Twips;
  /** What some programs draw besides, such as the paragraphs' reserves. Pages allow for it; no height includes it. */
  reserve: Twips;
}

export interface FlowContext {
  context: MeasureContext;
  measureInner(table: Table, context: MeasureContext): InnerTable;
  /** The cell that holds the blocks, if one does. */
  cell?: Cell;
}

/** What automatic spacing comes to, and what it does in a document that does not treat it as HTML's margins. */
const AUTOMATIC = { html: 280, plain: 100 };

export function measureBlockFlow(blocks: Block[], { context, measureInner, cell }: FlowContext): BlockFlow {
  const flow: BlockFlow = { context, items: [], paragraphs: [], below: 0, fixedHeight: 0, reserve: 0 };
  const html = !context.has("doNotUseHTMLParagraphAutoSpacing");
  let previous: Block | undefined;
  const carried: Paragraph[] = [];

  for (let index = 0; index < blocks.length; index++) {
    let block = blocks[index];
    if (block.kind === "paragraph") {
      if (block.markAbsent && blocks[index + 1]?.kind === "paragraph") {
        carried.push(block);
        continue;
      }
      if (carried.length > 0) block = runOn([...carried.splice(0), block]);
      // The paragraph that must end a cell has no line after a nested table.
      const endsCell = cell && index === blocks.length - 1;
      const dispensable = block.markAbsent || (endsCell && (cell.hideMark || previous?.kind === "table"));
      if (dispensable && block.inlines.length === 0) {
        // LibreOffice hides a mark only in an empty cell.
        if (!block.markAbsent && previous?.kind === "paragraph") {
          flow.reserve += gap(previous, block, html) + wrap(measureParagraph(block, context), 0).height;
        }
        continue;
      }
    }
    const above = gap(previous, block, html);
    const content = block.kind === "table" ? measureInner(block, context) : measureParagraph(block, context);
    flow.items.push({ block: index, content, above });
    flow.fixedHeight += above;
    if (content.kind === "table") flow.fixedHeight += content.height;
    else {
      flow.paragraphs.push(content);
      flow.reserve += content.reserve;
    }
    previous = block;
  }
  flow.below = gap(previous, undefined, html);
  flow.fixedHeight += flow.below;
  return flow;
}

/** Paragraphs whose marks are absent become one with the last, and take its format. */
function runOn(paragraphs: Paragraph[]): Paragraph {
  const pageMarks: number[] = [];
  let length = 0;
  for (const paragraph of paragraphs) {
    for (const mark of paragraph.pageMarks ?? []) pageMarks.push(length + mark);
    for (const inline of paragraph.inlines) length += inlineText(inline).length;
  }
  return { ...paragraphs.at(-1)!, inlines: paragraphs.flatMap(({ inlines }) => inlines), pageMarks };
}

export function flowHeight({ paragraphs, fixedHeight }: BlockFlow, width: Twips): Twips {
  let height = fixedHeight;
  for (const paragraph of paragraphs) height += wrap(paragraph, width).height;
  return height;
}

/**
 * The room between two blocks, or between one and the stack's edge. The larger of the two spacings counts, as with
 * HTML's margins, unless an old document asks for their sum.
 */
export function gap(upper: Block | undefined, lower: Block | undefined, html: boolean): Twips {
  const after = upper?.kind === "paragraph" ? spacing(upper, "after", lower, html) : 0;
  const before = lower?.kind === "paragraph" ? spacing(lower, "before", upper, html) : 0;
  const one = upper?.kind === "paragraph" ? upper.format.borders : undefined;
  const other = lower?.kind === "paragraph" ? lower.format.borders : undefined;
  // Paragraphs with the same borders share one box.
  const boxed = one?.top === other?.top && one?.bottom === other?.bottom;
  return Math.round(
    (html ? Math.max(after, before) : after + before) + (boxed ? 0 : (one?.bottom ?? 0) + (other?.top ?? 0)),
  );
}

/**
 * Contextual spacing vanishes beside a paragraph of the same style. Word is reported to look beyond the cell for that
 * paragraph and LibreOffice does not, so at a cell's edge the spacing is kept, which is the taller reading.
 */
function spacing(
  { format, label }: Paragraph,
  side: "before" | "after",
  beside: Block | undefined,
  html: boolean,
): Twips {
  const neighbour = beside?.kind === "paragraph" ? beside : undefined;
  if (format.spacing.contextual && neighbour?.format.styleId === format.styleId) return 0;
  if (!(side === "before" ? format.spacing.beforeAuto : format.spacing.afterAuto)) return format.spacing[side];
  if (!html) return AUTOMATIC.plain;
  return !beside || (label && neighbour?.label) ? 0 : AUTOMATIC.html;
}
