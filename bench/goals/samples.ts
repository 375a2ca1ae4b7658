// Generated documents, for measuring how cost grows.
import { docx, paragraph, run, table } from "../../test/support/docx";
import { prose, proseRows, seeded } from "../../test/support/prose";

const WORDS_BY_COLUMN = [2, 6, 25, 12, 4, 18];
const GRID = WORDS_BY_COLUMN.map(() => 1560);

export function longTable(rows: number): Uint8Array {
  return docx(table(GRID, proseRows(rows, WORDS_BY_COLUMN)));
}

/** Its first column is one merged cell. */
export function tallMerge(rows: number): Uint8Array {
  const merged = proseRows(rows, WORDS_BY_COLUMN).map(([first, ...rest], row) => [
    row === 0 ? { text: first, vMerge: "restart" } : { vMerge: "continue" },
    ...rest,
  ]);
  return docx(table(GRID, merged));
}

/** A chapter is about two pages: a heading, some paragraphs, and a table that is like no other. */
export function report(chapters: number): Uint8Array {
  const random = seeded(chapters);
  const chapter = (_: unknown, index: number): string => {
    const heading = paragraph(run(`Chapter ${index + 1}`, "<w:b/>"), "<w:keepNext/>");
    const text = Array.from({ length: 8 }, () => paragraph(run(prose(90, random)), '<w:spacing w:after="160"/>'));
    const header = GRID.map(() => prose(2, random));
    return heading + text.join("") + table(GRID, [header, ...proseRows(8, WORDS_BY_COLUMN, index + 1)]);
  };
  return docx(Array.from({ length: chapters }, chapter).join(""));
}
