// Columns may be equal on purpose, or only because Word inserted them so. Widths can't tell which, but content can:
// equal neighbours stay equal if they are alike, as the days of a week, the points of a scale or two signatures are.
import type { MeasuredCell } from "../../text/table/measured";
import { sum, type Twips } from "../../units";
import { ordinaryWidths, textOf } from "../cell-text";
import { runOf } from "../constraints/span-widths";
import type { PresentTable } from "../present-table";
import { hasLineToWriteOn } from "../constraints/writing-room";
import { areCalendarNeighbours } from "./calendar-names";

/** Columns that differ by no more than this share were made equal, and then rounded or nudged. */
const NEARLY_EQUAL = 0.01;

/** A column that differs from an equal share by more than this was not left as Word inserted it. */
const NOT_AS_INSERTED = 0.03;

/** Columns whose amounts of text differ by no more than this factor are alike. A width that was chosen says more. */
const SIMILAR_AMOUNT = { atAnyWidth: 1.2, atChosenWidth: 2.5 };

/** Figures and marks whose longest differ by no more than this factor are of one kind. */
const SIMILAR_FIGURES = 1.6;

/** In characters. */
const LONGEST_FIGURE = 20;

/** Two columns' cells in one row. */
interface Pair {
  cells: [MeasuredCell, MeasuredCell];
  texts: [string, string];
}

interface Rows {
  headings: Pair[];
  body: Pair[];
}

/** Such as the M and Th of a week. */
const INITIALS = /^(?:\p{Lu}|Tu|Th|Sa|Su)$/u;
const NUMBER = /\p{Nd}+/u;
/** What counts off the members of a series: a number, a Roman numeral or a letter by itself. */
const COUNTER = /\p{Nd}+|(?<!\p{L})(?:[IVX]+|\p{L})(?!\p{L})/gu;
/** A number with a short unit, a tick, a box or a dash. */
const FIGURE = /^(?:[^\p{L}]*\p{L}{0,3}[^\p{L}]*)$/u;

function isSameButForCounters([a, b]: Pair["texts"]): boolean {
  const areClose = Math.abs(a.length - b.length) <= LONGEST_FIGURE && a.length <= 10 * LONGEST_FIGURE;
  return a !== "" && areClose && a.replace(COUNTER, "#") === b.replace(COUNTER, "#");
}

function countsOn(texts: Pair["texts"]): boolean {
  const [a, b] = texts.map((text) => Number(NUMBER.exec(text.slice(0, 30))?.[0]));
  return Math.abs(a - b) === 1;
}

function within(factor: number, [a, b]: number[]): boolean {
  return Math.max(a, b) <= factor * Math.min(a, b);
}

function amounts(body: Pair[]): number[] {
  return [0, 1].map((side) => sum(body.map(({ cells }) => cells[side].unwrappedWidth - cells[side].inset)));
}

/** 2023 and 2024; Option A and Option B; 3 Good and 4 Excellent; Monday and Tuesday. */
function headASeries({ headings }: Rows): boolean {
  const areNumbered = (texts: string[]): boolean => texts.every((text) => NUMBER.test(text) || INITIALS.test(text));
  return headings.some(
    ({ texts }) => areNumbered(texts) || isSameButForCounters(texts) || areCalendarNeighbours(texts),
  );
}

/** The dates of a calendar, or one block of text for each party. */
function holdASeries({ body }: Rows): boolean {
  const isDay = (text: string): boolean => /^\p{Nd}{1,2}(?!\p{Nd})/u.test(text);
  const inSeries = body.filter(
    ({ texts }) => (texts.every(isDay) && countsOn(texts)) || (texts[0].length > 3 && isSameButForCounters(texts)),
  );
  return 2 * inSeries.length > body.length;
}

function holdSignatures({ headings, body }: Rows): boolean {
  const hasLine = ({ flow }: MeasuredCell): boolean =>
    flow.paragraphs.some(({ source, text }) => hasLineToWriteOn(source, text));
  return [...headings, ...body].some(({ cells }) => cells.every(hasLine));
}

/** Figures of one size, or boxes to tick. A column that nobody ticked is like ticks, but not like numbers. */
function holdFigures({ body }: Rows): boolean {
  const sides = [0, 1].map((side) => body.map(({ texts }) => texts[side]).filter(Boolean));
  if (body.length === 0 || !sides.flat().every((text) => text.length <= LONGEST_FIGURE && FIGURE.test(text)))
    return false;
  if (sides.some((texts) => texts.length === 0)) return !sides.flat().some((text) => NUMBER.test(text));
  return within(
    SIMILAR_FIGURES,
    sides.map((texts) => texts.reduce((most, { length }) => Math.max(most, length), 3)),
  );
}

/** A text and its translation, or the levels of a rubric. */
function holdParallelProse({ body }: Rows): boolean {
  return (
    body.some(({ texts }) => texts[0].length > 2 * LONGEST_FIGURE) &&
    within(SIMILAR_AMOUNT.atAnyWidth, amounts(body)) &&
    body.every(({ cells }) =>
      within(
        2,
        cells.map(({ unwrappedWidth }) => unwrappedWidth),
      ),
    )
  );
}

/** They hold similar amounts, in whole words. A width that splits words was not chosen with them in mind. */
function suitTheirWidth({ body }: Rows, width: Twips): boolean {
  const areWhole = body.every(({ cells }) => cells.every((cell) => (ordinaryWidths(cell).at(-1) ?? 0) <= width));
  return areWhole && within(SIMILAR_AMOUNT.atChosenWidth, amounts(body));
}

/** Each is a reason to think two columns alike. */
const SIGNS = [headASeries, holdFigures, holdParallelProse, holdASeries, holdSignatures];

/** The rows in which both of two visible columns have a cell of their own. A table's first such row is its heading. */
function rowsOf(subjects: readonly PresentTable[], own: Map<number, MeasuredCell>[][], a: number, b: number): Rows {
  const rows: Rows = { headings: [], body: [] };
  subjects.forEach(({ table }, member) => {
    let isFirst = true;
    for (const [row, cell] of own[member][a] ?? []) {
      const other = own[member][b]?.get(row);
      if (!other) continue;
      const pair: Pair = { cells: [cell, other], texts: [textOf(cell), textOf(other)] };
      (isFirst || table.rows[row].header ? rows.headings : rows.body).push(pair);
      isFirst = false;
    }
  });
  return rows;
}

/** For each visible column, its own cells by row. */
function ownCells(subject: PresentTable): Map<number, MeasuredCell>[] {
  const columns = subject.columns.map(() => new Map<number, MeasuredCell>());
  for (const cell of subject.cells) {
    if (subject.columnsIn(runOf(cell)) === 1) columns[subject.columnAt(runOf(cell))].set(cell.row, cell);
  }
  return columns;
}

/** The groups of visible columns that are equal on purpose, in tables that share their widths. */
export function equalColumns(subjects: readonly PresentTable[]): number[][] {
  const [first] = subjects;
  const widths = first.columns.map((run) => first.widthOfRun(run));
  const areEqual = (a: number, b: number): boolean => within(1 + NEARLY_EQUAL, [widths[a], widths[b]]);
  // Word inserts equal shares of the text width. Three in a row at any other width were made so.
  const shares = [sum(widths), first.table.room.textWidth].map((total) => total / widths.length);
  const isChosen = (column: number): boolean =>
    shares.every((share) => !within(1 + NOT_AS_INSERTED, [share, widths[column]])) &&
    widths
      .slice(Math.max(0, column - 2), column + 2)
      .filter((width) => within(1 + NEARLY_EQUAL, [width, widths[column]])).length >= 3;
  let own: Map<number, MeasuredCell>[][] | undefined;
  const areAlike = (a: number, b: number): boolean => {
    const rows = rowsOf(subjects, (own ??= subjects.map(ownCells)), a, b);
    return SIGNS.some((sign) => sign(rows)) || (isChosen(b) && suitTheirWidth(rows, widths[b]));
  };

  const groups = new Map<number, number[]>();
  widths.forEach((_, column) => {
    // A narrow gap may lie between two signatures, and "n" and "%" may take turns under each year.
    const partner = [column - 1, column - 2].find(
      (other) => other >= 0 && areEqual(other, column) && areAlike(other, column),
    );
    const group = groups.get(partner ?? -1) ?? [];
    group.push(column);
    groups.set(column, group);
  });
  return [...new Set(groups.values())].filter((group) => group.length > 1);
}
