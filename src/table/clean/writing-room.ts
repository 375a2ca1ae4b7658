// A form's tall rows and blank lines are room to write in, though they look just like leftovers. They are told apart
// by the text around them, never by widths, so that a fit does not change the answer.
import type { Twips } from "../../units";
import { inlineText } from "../paragraph";
import type { Cell, Row, Table } from "../table";

/** How a question, a label or a line to sign on ends. */
const PROMPT = /(?:[:?：？؟]|_{3}|\.{4}|…{2})$/;
const SHORTEST_WEEK = 5;
/** About a centimetre: the smallest labels that are sold are a little taller. */
const SHORTEST_LABEL: Twips = 550;

/** For each row, whether it is there to be written in, or has the size of a sticker. */
export function rowsForWriting({ rows }: Table): boolean[] {
  const texts = rows.map((row) => drawnCells(row).map(textOf));
  if (isLabelSheet(rows, texts)) return rows.map(() => true);
  const answers = answerColumns(texts);
  return rows.map((row, r) => {
    const written = texts[r].filter(Boolean);
    return (
      written.length <= texts[r].length / 2 ||
      PROMPT.test(written.at(-1) ?? "") ||
      texts[r].some((text, i) => !text && answers.has(columnKey(texts[r], i))) ||
      isWeek(written, texts[r].length) ||
      drawnCells(row).some(({ blocks }) => blocks.some((block) => block.kind === "paragraph" && block.unfilled))
    );
  });
}

export function drawnCells({ cells, absent }: Row): Cell[] {
  return absent ? [] : cells.filter(({ covered }) => !covered);
}

/** The last of a cell's text; empty for a blank cell. */
function textOf({ blocks }: Cell): string {
  for (let at = blocks.length - 1; at >= 0; at--) {
    const block = blocks[at];
    const text = block.kind === "table" ? "\ufffc" : block.inlines.map(inlineText).join("").trim() || block.label?.text;
    if (text) return text;
  }
  return "";
}

/** Counted from the end of the row, since it is the first cells that are merged downwards. */
const columnKey = (row: string[], index: number): number => row.length - index;

/** The columns that have a heading, and are mostly blank under it. One without a heading is a spacer. */
function answerColumns(texts: string[][]): Set<number> {
  const columns = new Map<number, { blank: number; written: number }>();
  for (const row of texts) {
    row.forEach((text, i) => {
      const column = columns.get(columnKey(row, i));
      if (column) column[text ? "written" : "blank"]++;
      else if (text) columns.set(columnKey(row, i), { blank: 0, written: 0 });
    });
  }
  return new Set([...columns].filter(([, { blank, written }]) => blank > written).map(([key]) => key));
}

/** Rows of one height with no headings, in which every other cell is the blank gap between two labels. */
function isLabelSheet(rows: Row[], texts: string[][]): boolean {
  const hasGaps = (row: string[]): boolean =>
    row.length > 1 && row.length % 2 === 1 && row.every((text, i) => i % 2 === 0 || !text);
  const { value } = rows[0].height;
  return (
    value >= SHORTEST_LABEL &&
    rows.every(({ header, height }) => !header && height.value === value) &&
    texts.every(hasGaps)
  );
}

/** A calendar's row holds the numbers of days in a run, with room under them. */
function isWeek(written: string[], cells: number): boolean {
  return cells >= SHORTEST_WEEK && written.every((text, i) => Number(text) === Number(written[0]) + i);
}
