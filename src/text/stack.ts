// Paragraphs and tables one above the other, as in a cell, a header or a caption.
import type { Inline, Paragraph, ParagraphFormat } from "../table/paragraph";
import type { Block, Table } from "../table/table";
import type { Twips } from "../table/units";
import { type MeasuredParagraph, measureParagraph } from "./measure-paragraph";
import type { MeasuredTable } from "./measured";
import type { Setting } from "./setting";
import { wrap } from "./wrap";

/** A table inside a stack. It keeps its own widths. */
export interface InnerTable {
  kind: "table";
  measured: MeasuredTable;
  height: Twips;
}

export interface StackItem {
  /** Index in the blocks. Paragraphs that take no room, or run on into the next, have no item. */
  block: number;
  content: MeasuredParagraph | InnerTable;
  /** Spacing and borders between this item and the one above. */
  above: Twips;
}

export interface Stack {
  setting: Setting;
  items: StackItem[];
  paragraphs: MeasuredParagraph[];
  /** Spacing and border under the last item. */
  below: Twips;
  /** The part of the height that no width changes: all but the paragraphs' lines. */
  fixedHeight: Twips;
}

export interface Surroundings {
  setting: Setting;
  measureInner(table: Table): InnerTable;
  /** An empty last paragraph takes no room. */
  hideMark?: boolean;
  /** Styles of the paragraphs on either side, for contextual spacing. */
  styleBefore?: string;
  styleAfter?: string;
}

/** What automatic spacing comes to, and what it does in a document that does not treat it as HTML's margins. */
const AUTOMATIC = { html: 280, plain: 100 };

export function measureStack(blocks: Block[], around: Surroundings): Stack {
  const stack: Stack = { setting: around.setting, items: [], paragraphs: [], below: 0, fixedHeight: 0 };
  const html = !around.setting.has("doNotUseHTMLParagraphAutoSpacing");
  let previous: Paragraph | undefined;
  let carried: Inline[] = [];

  blocks.forEach((block, index) => {
    const add = (content: StackItem["content"], above: Twips): void => {
      stack.items.push({ block: index, content, above });
      stack.fixedHeight += above + (content.kind === "table" ? content.height : 0);
      if (content.kind === "paragraph") stack.paragraphs.push(content);
    };
    if (block.kind === "table") {
      add(
        around.measureInner(block),
        previous ? spaceAfter(previous.format, undefined, html) + previous.format.borders.bottom : 0,
      );
      previous = undefined;
      return;
    }
    const paragraph = carried.length > 0 ? { ...block, inlines: [...carried, ...block.inlines] } : block;
    const last = index === blocks.length - 1;
    carried = [];
    if (block.markAbsent && blocks[index + 1]?.kind === "paragraph") {
      carried = paragraph.inlines;
      return;
    }
    // The paragraph that must follow a nested table has no line either.
    const droppable = block.markAbsent || (last && (around.hideMark || blocks[index - 1]?.kind === "table"));
    if (droppable && isEmpty(paragraph)) return;
    const { format } = paragraph;
    let above;
    if (previous) above = spaceBetween(previous, paragraph, html);
    else if (stack.items.length > 0) above = spaceBefore(format, undefined, html) + format.borders.top;
    else
      above =
        (format.spacing.beforeAuto && html ? 0 : spaceBefore(format, around.styleBefore, html)) + format.borders.top;
    add(measureParagraph(paragraph, around.setting), above);
    previous = paragraph;
  });

  if (previous) {
    const { format } = previous;
    stack.below =
      (format.spacing.afterAuto && html ? 0 : spaceAfter(format, around.styleAfter, html)) + format.borders.bottom;
    stack.fixedHeight += stack.below;
  }
  return stack;
}

export function stackHeight({ paragraphs, fixedHeight }: Stack, width: Twips): Twips {
  let height = fixedHeight;
  for (const paragraph of paragraphs) height += wrap(paragraph, width).height;
  return height;
}

function isEmpty({ inlines }: Paragraph): boolean {
  return inlines.every((inline) => inline.kind === "text" && inline.text === "");
}

function spaceBefore({ spacing, styleId }: ParagraphFormat, neighbour: string | undefined, html: boolean): Twips {
  if (spacing.contextual && styleId === neighbour) return 0;
  return spacing.beforeAuto ? AUTOMATIC[html ? "html" : "plain"] : spacing.before;
}

function spaceAfter({ spacing, styleId }: ParagraphFormat, neighbour: string | undefined, html: boolean): Twips {
  if (spacing.contextual && styleId === neighbour) return 0;
  return spacing.afterAuto ? AUTOMATIC[html ? "html" : "plain"] : spacing.after;
}

/** The larger of the two spacings counts, as with HTML's margins; old documents may ask for their sum. */
function spaceBetween(upper: Paragraph, lower: Paragraph, html: boolean): Twips {
  const [one, other] = [upper.format, lower.format];
  const inList = upper.label !== undefined && lower.label !== undefined;
  const after = inList && one.spacing.afterAuto ? 0 : spaceAfter(one, other.styleId, html);
  const before = inList && other.spacing.beforeAuto ? 0 : spaceBefore(other, one.styleId, html);
  // Paragraphs with the same borders share one box.
  const boxed = one.borders.top === other.borders.top && one.borders.bottom === other.borders.bottom;
  return (html ? Math.max(after, before) : after + before) + (boxed ? 0 : one.borders.bottom + other.borders.top);
}
