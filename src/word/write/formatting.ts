// A page goal's margins, spacing and font sizes, through Office.js. They become direct formatting, so no style is
// edited. In some hosts each call is a step of Undo, so what is even is set once for the whole table.
import { message } from "../../messages/message";
import { MessageError } from "../../messages/say";
import type { Paragraph } from "../../table/paragraph";
import type { Cell, Table } from "../../table/table";
import { toPoints } from "../../units";
import type { LocatedTable } from "../read/reader";
import { addressCells, type CellPlace } from "./cells";
import { paragraphsOf, sameFormatting, sizesOf } from "./difference";
import type { Write } from "./widths";

const SIDES = { top: "Top", right: "Right", bottom: "Bottom", left: "Left" } as const;
type Side = keyof typeof SIDES;

interface CellChange extends CellPlace {
  from: Cell;
  to: Cell;
}

/** Finds what differs between the table and `wanted`, and writes nothing yet. */
export async function prepareFormatting(found: LocatedTable, wanted: Table): Promise<Write[]> {
  const now = found.reading.table!;
  if (sameFormatting(now, wanted)) return [];
  const cells = now.rows.flatMap(({ cells }, row) =>
    cells.map((from, cell) => ({ row, cell, from, to: wanted.rows[row].cells[cell] })),
  );
  return [...(await marginWrites(found, cells)), ...(await paragraphWrites(found, cells))];
}

async function marginWrites(found: LocatedTable, all: CellChange[]): Promise<Write[]> {
  const cells = all.filter(({ from }) => !from.covered);
  const writes: Write[] = [];
  const single: (CellChange & { side: Side })[] = [];
  for (const side of Object.keys(SIDES) as Side[]) {
    // The table's padding is only a default, so it does nothing for a cell with margins of its own.
    const plain = cells.filter(({ row, cell }) => !found.ownMargins[row][cell]);
    const [first] = plain;
    const isEven = (version: "from" | "to"): boolean =>
      plain.every((each) => each[version].margins[side] === first[version].margins[side]);
    const atOnce = new Set(isEven("from") && isEven("to") ? plain : []);
    const changed = cells.filter(({ from, to }) => from.margins[side] !== to.margins[side]);
    if (changed.some((each) => atOnce.has(each)))
      writes.push(() => found.nest.at(-1)!.setCellPadding(SIDES[side], toPoints(first.to.margins[side])));
    single.push(...changed.filter((each) => !atOnce.has(each)).map((each) => ({ ...each, side })));
  }
  const cellAt = await addressCells(found, single);
  for (const { side, to, ...place } of single)
    writes.push(() => cellAt(place)?.setCellPadding(SIDES[side], toPoints(to.margins[side])));
  return writes;
}

async function paragraphWrites(found: LocatedTable, cells: CellChange[]): Promise<Write[]> {
  const table = found.nest.at(-1)!;
  const pairs = cells.flatMap(({ from, to }) => {
    const goals = paragraphsOf(from.covered ? from : to);
    return paragraphsOf(from).map((each, index) => ({ from: each, to: goals[index], covered: from.covered }));
  });
  let objects: (Word.Paragraph | undefined)[] = [];
  const each = (writes: (pair: (typeof pairs)[number]) => ParagraphWrite[]): Write[] =>
    pairs.flatMap((pair, index) => (pair.covered ? [] : writes(pair)).map((write) => () => write(objects[index]!)));

  const spacing = each(({ from, to }) => spacingWrites(from, to));
  const singly = each(({ from, to }) => sizeWrites(fontOf(from), fontOf(to)));
  // The table's font reaches into nested tables, which a page goal leaves alone.
  const hasNested = cells.some(({ from }) => from.blocks.some(({ kind }) => kind === "table"));
  const isMixed = pairs.some(({ from }) => sizesOf(from).length > 1);
  const usual = commonest(pairs.map(({ to }) => fontOf(to).text));
  const exceptions = each(({ to }) => sizeWrites({ text: usual, mark: usual }, fontOf(to)));
  const atOnce = !hasNested && !isMixed && exceptions.length + 1 < singly.length;
  const sizes = atOnce ? [(): void => void (table.font.size = usual / 2), ...exceptions] : singly;

  if (spacing.length || (atOnce ? exceptions : singly).length) objects = await paragraphObjects(found, pairs);
  return [...spacing, ...sizes];
}

/** Word's object for each of the table's own paragraphs. They come from its range, since a resize spoils its cells. */
async function paragraphObjects(
  { reader, nest }: LocatedTable,
  paragraphs: { covered: boolean }[],
): Promise<(Word.Paragraph | undefined)[]> {
  const listed = nest.at(-1)!.getRange("Whole").paragraphs.load("items/tableNestingLevel");
  await reader.context.sync();
  const own = listed.items.filter(({ tableNestingLevel }) => tableNestingLevel === nest.length);
  if (own.length === paragraphs.length) return own;
  if (own.length !== paragraphs.filter(({ covered }) => !covered).length)
    throw new MessageError(message("not-taken/paragraphs"));
  let next = 0;
  return paragraphs.map(({ covered }) => (covered ? undefined : own[next++]));
}

type ParagraphWrite = (paragraph: Word.Paragraph) => void;

function spacingWrites({ format: from }: Paragraph, { format: { spacing, line } }: Paragraph): ParagraphWrite[] {
  const writes: ParagraphWrite[] = [];
  if (from.spacing.before !== spacing.before) writes.push((each) => (each.spaceBefore = toPoints(spacing.before)));
  if (from.spacing.after !== spacing.after) writes.push((each) => (each.spaceAfter = toPoints(spacing.after)));
  // Office.js counts one line as 12 points, so 240ths of a line convert as twips do.
  if (from.line.value !== line.value) writes.push((each) => (each.lineSpacing = toPoints(line.value)));
  return writes;
}

/** In half points. */
interface Sizes {
  text: number;
  mark: number;
}

function fontOf(paragraph: Paragraph): Sizes {
  return { text: sizesOf(paragraph)[0] ?? paragraph.mark.size, mark: paragraph.mark.size };
}

/** A paragraph's font takes in its mark, which may have a size of its own. */
function sizeWrites(from: Sizes, to: Sizes): ParagraphWrite[] {
  const writes: ParagraphWrite[] = [];
  const setsMark = from.mark !== to.mark;
  if (setsMark) writes.push((each) => (each.font.size = to.mark / 2));
  if ((setsMark ? to.mark : from.text) !== to.text)
    writes.push((each) => (each.getRange("Content").font.size = to.text / 2));
  return writes;
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}
