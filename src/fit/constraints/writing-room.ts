// A form's empty places look like wasted width, but someone is going to write there. They get no narrower.
import type { Inline, Paragraph } from "../../table/paragraph";
import type { Row } from "../../table/table";
import type { MeasuredCell } from "../../text/table/measured";
import { textOf, unwrappedWidth } from "../cell-text";
import { keepAsFarAsPresent, requirement, type Requirement, type Rule } from "./rule";
import { withSafetyMargin } from "./safety-margin";
import { byRun, runOf } from "./span-widths";

const TYPED_LINE = /[_＿]{4}|\.{6}|[…·]{3}|(?:\. ){5}/;
/** Such as "[Name]" or "<insert date>", but not a citation such as "[12]" or "[RFC2119]", nor "<element>". */
const BRACKETED = /^[[<{«〈【](?:\p{L}+ [^\]>}»〉】]*|\p{Lu}\p{Ll}+|\p{Lo}+)[\]>}»〉】]$/u;
/** What is left of a content control once a file has been through another program. */
const INSTRUCTION = /^(?:click|tap|enter|insert|type)\b.{0,30}\bhere\b.{0,30}$/i;
const PROMPT = /[:：]$/;
/** These too ask for an answer, if an empty cell follows. */
const QUESTION = /[?？؟]$|^(?:signature|signed|unterschrift|firma|assinatura|handtekening|подпись|署名|签名|서명)$/i;
/** A tick in a matrix is an answer, not a hint. */
const TICK = /^[xX✓✔✗✘√•●○■\uf000-\uf0ff]$/;

/** In characters. */
const LONGEST_HINT = 40;

function isRuled(inline: Inline): boolean {
  if (!inline.format.underline) return false;
  return inline.kind === "tab" || (inline.kind === "text" && /\s{5}/.test(inline.text));
}

/** An empty paragraph with a border under it, or a caption with one above. */
function hasBorderToWriteOn({ format: { borders } }: Paragraph, text: string): boolean {
  return text.trim() ? borders.top > 0 && borders.bottom === 0 && text.length <= LONGEST_HINT : borders.bottom > 0;
}

/** A line to write on, however it was made: typed, underlined, a tab with a leader, or a paragraph's border. */
export function hasLineToWriteOn(paragraph: Paragraph, text: string): boolean {
  const { inlines, format } = paragraph;
  const hasLeader = text.trimEnd() !== text && text.includes("\t") && format.tabs.some(({ leader }) => leader);
  return hasLeader || TYPED_LINE.test(text) || inlines.some(isRuled) || hasBorderToWriteOn(paragraph, text);
}

/** The cell holds only a placeholder, which its answer will replace. */
function isPlaceholder(cell: MeasuredCell): boolean {
  let holdsOne = false;
  for (const { text, source } of cell.flow.paragraphs) {
    const written = text.trim();
    if (source.unfilled || BRACKETED.test(written) || INSTRUCTION.test(written)) holdsOne = true;
    else if (written) return false;
  }
  return holdsOne;
}

/** An empty cell whose one border is the line to sign on, or a caption under such a line. */
function isSigningLine(cell: MeasuredCell, beside: (MeasuredCell | undefined)[]): boolean {
  const { left, right } = cell.cell.borders;
  if (left > 0 || right > 0) return false;
  const standsOut = (side: "top" | "bottom"): boolean =>
    cell.cell.borders[side] > 0 && beside.some((other) => other?.cell.borders[side] === 0);
  return cell.blank ? standsOut("bottom") : standsOut("top") && /^\D{1,40}$/.test(textOf(cell));
}

/** The cells of the columns that are mostly empty, and otherwise hold only short hints. Row labels come first. */
function answerCells(cells: MeasuredCell[], rows: Row[]): MeasuredCell[] {
  return byRun(cells, runOf).flatMap(({ from, items }) => {
    const all = items.filter((cell) => !rows[cell.row].header);
    const body = all[0]?.row === 0 && !all[0].blank ? all.slice(1) : all;
    if (from === 0 || body.length < 2) return [];
    const open = body.filter((cell) => cell.blank || isPlaceholder(cell));
    if (open.length * 2 < body.length) return [];
    const hints = body.filter((cell) => !cell.blank && !isPlaceholder(cell)).map(textOf);
    // The emptier the column, the surer that its text is hints.
    const longest = (hints.length * 4 <= body.length ? 3 : 1) * LONGEST_HINT;
    return hints.every((text) => text.length <= longest && !TICK.test(text)) ? open.slice(0, 1) : [];
  });
}

export const writingRoom: Rule = keepAsFarAsPresent((cells, rows) => {
  const found: Requirement[] = [];
  const keep = (cell: MeasuredCell, width = Infinity): void => {
    found.push(requirement(cell, width, "room", "room-narrowed"));
  };
  const isPrompt = (cell?: MeasuredCell): boolean =>
    cell !== undefined && cell.area.characters <= 2 * LONGEST_HINT && PROMPT.test(textOf(cell));

  answerCells(cells, rows).forEach((cell) => keep(cell));
  cells.forEach((cell, index) => {
    const before = index > 0 && cells[index - 1].row === cell.row ? cells[index - 1] : undefined;
    const after = cells[index + 1]?.row === cell.row ? cells[index + 1] : undefined;
    const isAnswer = cell.blank && before !== undefined && (isPrompt(before) || QUESTION.test(textOf(before)));
    // "Name:" beside "Date:" leaves no cell for the answer but its own.
    const holdsAnswer = cell.row > 0 && isPrompt(cell) && (after ? isPrompt(after) : isPrompt(before));
    if (isAnswer || holdsAnswer || isPlaceholder(cell) || isSigningLine(cell, [before, after])) return keep(cell);
    for (const paragraph of cell.flow.paragraphs) {
      if (!hasLineToWriteOn(paragraph.source, paragraph.text)) continue;
      const fillsCell = paragraph.text.includes("\t") || hasBorderToWriteOn(paragraph.source, paragraph.text);
      keep(cell, fillsCell ? Infinity : withSafetyMargin(cell, unwrappedWidth(cell, paragraph)));
    }
  });
  return found;
});
