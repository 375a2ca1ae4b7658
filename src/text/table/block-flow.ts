// Paragraphs and tables one above the other, as in a cell, a header or a caption.
import { trimmed } from "../../lists";
import { inlineText, type Paragraph } from "../../table/paragraph";
import type { Block, Cell, Table } from "../../table/table";
import type { Twips } from "../../units";
import { measureParagraph } from "../paragraph/measure-paragraph";
import type { MeasureContext } from "../paragraph/measure-context";
import { gap, type Neighbours } from "../paragraph/spacing";
import { wrap } from "../paragraph/wrap";
import type { BlockFlow, InnerTable } from "./measured";

export interface FlowContext {
  context: MeasureContext;
  measureInner(table: Table, context: MeasureContext): InnerTable;
  /** The cell that holds the blocks, if one does. */
  cell?: Cell;
  /** What stands before and after that cell in its row. */
  neighbours?: Neighbours;
}

export function measureBlockFlow(blocks: Block[], { context, measureInner, cell, neighbours }: FlowContext): BlockFlow {
  const flow: BlockFlow = { context, items: [], paragraphs: [], below: 0, fixedHeight: 0 };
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
      if (dispensable && block.inlines.length === 0) continue;
    }
    const above = gap(previous, block, html, neighbours?.before);
    const content = block.kind === "table" ? measureInner(block, context) : measureParagraph(block, context);
    flow.items.push({ block: index, content, above });
    flow.fixedHeight += above;
    if (content.kind === "table") flow.fixedHeight += content.height;
    else flow.paragraphs.push(content);
    previous = block;
  }
  flow.below = gap(previous, undefined, html, neighbours?.after);
  flow.fixedHeight += flow.below;
  flow.items = trimmed(flow.items);
  flow.paragraphs = trimmed(flow.paragraphs);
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
  return Math.round(height);
}
