// Where a table's borders stand on the page, and how to keep some of them there.
import type { Row, Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { Requirement } from "./rule";

/** Borders that are closer than two millimetres, about one cell margin, are meant to line up. */
const IN_LINE: Twips = 120;

/** Each grid line's distance from the start of the text width. */
export function gridLines({ grid, room }: Table): Twips[] {
  const spare = room.textWidth - sum(grid);
  const lines = [{ start: room.offset, center: spare / 2, end: spare }[room.alignment]];
  for (const width of grid) lines.push(lines[lines.length - 1] + width);
  return lines;
}

/** The grid lines, after the first, that stand at one of these positions. */
export function linesInLine(table: Table, positions: readonly Twips[]): number[] {
  return gridLines(table).flatMap((x, line) =>
    line > 0 && positions.some((position) => Math.abs(position - x) <= IN_LINE) ? [line] : [],
  );
}

/** Keeps these grid lines, which are in order, and the last one, where they are. The columns between are free. */
export function keptBorders(grid: Twips[], lines: readonly number[], reason: Requirement["reason"]): Requirement[] {
  return [...new Set([...lines, grid.length])].map((to, index, all) => {
    const from = all[index - 1] ?? 0;
    return { from, to, width: sum(grid, from, to), firmness: "alignment", breach: "borders-moved", reason };
  });
}

/** The text of each of a row's cells. */
export function rowTexts({ cells }: Row): string[] {
  return cells.map(({ blocks }) =>
    blocks
      .flatMap((block) => (block.kind === "paragraph" ? block.inlines : []))
      .map((inline) => (inline.kind === "text" ? inline.text : " "))
      .join("")
      .replace(/\s+/g, " ")
      .trim(),
  );
}

/** Whether a row is marked or formatted as headings. */
export function looksLikeHeadings({ header, cells }: Row): boolean {
  if (header || cells.every(({ shading }) => shading && shading !== "#ffffff")) return true;
  let hasText = false;
  for (const { blocks } of cells) {
    for (const block of blocks) {
      for (const inline of block.kind === "paragraph" ? block.inlines : []) {
        if (inline.kind !== "text" || !inline.text.trim()) continue;
        if (!inline.format.bold) return false;
        hasText = true;
      }
    }
  }
  return hasText;
}

/** Whether a table starts with headings of its own, and so needs none from elsewhere. */
export function hasOwnHeadings({ rows }: Table): boolean {
  return rows[0].header || (rows.length > 1 && looksLikeHeadings(rows[0]) && !rows.every(looksLikeHeadings));
}
