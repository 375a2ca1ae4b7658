// Columns may be equal on purpose, or only because Word inserted them so. Widths can't tell which, but content can:
// equal neighbours stay equal if they are alike, as the days of a week, the points of a scale or two signatures are.
import type { MeasuredCell } from "../../text/table/measured";
import { textOf } from "../cell-text";
import { runOf } from "../constraints/span-widths";
import type { PresentTable } from "../present-table";
import { hasLineToWriteOn } from "../constraints/writing-room";
import { areCalendarNeighbours } from "./calendar-names";

/** Columns that differ by no more than this share were made equal, and then rounded or nudged. */
const NEARLY_EQUAL = 0.01;

/** Columns whose amounts of text differ by no more than this factor would gain little from moving. */
const SIMILAR_AMOUNT = 1.2;

/** Figures and marks whose longest differ by no more than this factor are of one kind. */
const SIMILAR_FIGURES = 1.6;

/** Two columns' cells in one row. */
interface Pair {
  cells: [MeasuredCell, MeasuredCell];
  texts: [string, string];
  heading: boolean;
}

const NUMBER = /\p{Nd}+/u;
/** What counts off the members of a series: a number, a Roman numeral or a letter by itself. */
const COUNTER = /\p{Nd}+|(?<!\p{L})(?:[IVX]+|\p{L})(?!\p{L})/gu;
/** A number with a short unit, a tick, a box or a dash. */
const FIGURE = /^(?:[^\p{L}]*\p{L}{0,3}[^\p{L}]*)$/u;

function isSameButForCounters([a, b]: Pair["texts"]): boolean {
  return a !== "" && a.replace(COUNTER, "#") === b.replace(COUNTER, "#");
}

function countsOn(texts: Pair["texts"]): boolean {
  const [a, b] = texts.map((text) => Number(NUMBER.exec(text.slice(0, 30))?.[0]));
  return Math.abs(a - b) === 1;
}

function within(factor: number, [a, b]: number[]): boolean {
  return Math.max(a, b) <= factor * Math.min(a, b);
}

/** Each is a reason to think two columns alike. */
const SIGNS: ((headings: Pair[], body: Pair[]) => boolean)[] = [
  // 2023 and 2024; Option A and Option B; 3 Good and 4 Excellent; Monday and Tuesday.
  (headings) =>
    headings.some(({ texts }) => isSameButForCounters(texts) || countsOn(texts) || areCalendarNeighbours(texts)),
  // The dates of a calendar, or one block of text for each party.
  (_, body) =>
    2 *
      body.filter(
        ({ texts }) =>
          (texts.every((text) => /^\p{Nd}{1,2}(?!\p{Nd})/u.test(text)) && countsOn(texts)) ||
          (texts[0].length > 3 && isSameButForCounters(texts)),
      ).length >
    body.length,
  // Lines to sign on.
  (headings, body) =>
    [...headings, ...body].some(({ cells }) =>
      cells.every(({ flow }) => flow.paragraphs.some(({ source, text }) => hasLineToWriteOn(source, text))),
    ),
  // Figures of one size, or boxes to tick.
  (_, body) =>
    body.length > 0 &&
    body.every(({ texts }) => texts.every((text) => text.length <= 20 && FIGURE.test(text))) &&
    within(
      SIMILAR_FIGURES,
      [0, 1].map((side) => body.reduce((most, { texts }) => Math.max(most, texts[side].length), 3)),
    ),
  // A text and its translation, or the levels of a rubric.
  (_, body) => {
    const amounts = [0, 1].map((side) =>
      body.reduce((total, { cells }) => total + cells[side].unwrappedWidth - cells[side].inset, 0),
    );
    const isProse = body.some(({ texts }) => texts[0].length > 40);
    const rowsAlike = body.filter(({ cells }) =>
      within(
        2,
        cells.map(({ unwrappedWidth }) => unwrappedWidth),
      ),
    );
    return isProse && within(SIMILAR_AMOUNT, amounts) && rowsAlike.length === body.length;
  },
];

/** For each visible column, its own cells, by table and row. */
function cellsByColumn(
  subjects: readonly PresentTable[],
): Map<string, { cell: MeasuredCell; flagged: boolean; table: number }>[] {
  const columns = subjects[0].columns.map(
    () => new Map<string, { cell: MeasuredCell; flagged: boolean; table: number }>(),
  );
  subjects.forEach((subject, table) => {
    for (const cell of subject.cells) {
      if (subject.columnsIn(runOf(cell)) !== 1) continue;
      const flagged = subject.table.rows[cell.row].header;
      columns[subject.columnAt(runOf(cell))]?.set(`${table} ${cell.row}`, { cell, flagged, table });
    }
  });
  return columns;
}

/** The groups of visible columns that are equal on purpose, in tables that share their widths. */
export function equalColumns(subjects: readonly PresentTable[]): number[][] {
  const [first] = subjects;
  const widths = first.columns.map((run) => first.widthOfRun(run));
  const areEqual = (a: number, b: number): boolean => within(1 + NEARLY_EQUAL, [widths[a], widths[b]]);
  let columns: ReturnType<typeof cellsByColumn> | undefined;

  const areAlike = (a: number, b: number): boolean => {
    columns ??= cellsByColumn(subjects);
    const pairs: Pair[] = [];
    let lastTable = -1;
    for (const [place, { cell, flagged, table }] of columns[a]) {
      const other = columns[b].get(place)?.cell;
      if (!other) continue;
      pairs.push({
        cells: [cell, other],
        texts: [textOf(cell), textOf(other)],
        heading: flagged || table !== lastTable,
      });
      lastTable = table;
    }
    const [headings, body] = [true, false].map((wanted) => pairs.filter(({ heading }) => heading === wanted));
    return SIGNS.some((sign) => sign(headings, body));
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
