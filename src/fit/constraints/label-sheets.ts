// The grid of a sheet of labels, badges or cards is that of the stickers on the paper, so nothing in it may move.
import type { Twips } from "../../units";
import type { PresentTable } from "../present-table";
import { hasOwnHeadings, keptBorders } from "./borders";
import type { Rule } from "./rule";

/** About a centimetre: the smallest labels that are sold are a little taller. */
const SHORTEST_LABEL: Twips = 550;
const SAME_SIZE: Twips = 10;

/** Whether sizes are those of one label again and again, with or without smaller gaps between. */
function repeats(sizes: Twips[]): "touching" | "with gaps" | undefined {
  const isLabel = (size: Twips): boolean => Math.abs(size - sizes[0]) <= SAME_SIZE;
  if (sizes.every(isLabel)) return "touching";
  const alternates = sizes.every((size, index) => (index % 2 === 0 ? isLabel(size) : size < sizes[0] / 2));
  return alternates ? "with gaps" : undefined;
}

function isLabelSheet({ table, cells }: PresentTable): boolean {
  const { rows, grid } = table;
  const isPlain = rows.every(
    (row) => row.height.rule !== "auto" && !row.header && !row.absent && row.cells.length === grid.length,
  );
  if (!isPlain || rows[0].height.value < SHORTEST_LABEL || cells.length < 4) return false;
  const across = repeats(grid);
  if (!across || !repeats(rows.map(({ height }) => height.value))) return false;
  if (across === "with gaps")
    return grid.length > 2 && cells.every(({ cell, blank }) => blank || cell.column % 2 === 0);

  // A table that Word inserted has equal columns too, but it has borders, and its columns hold different things.
  const isExact = rows.every(({ height }) => height.rule === "exact");
  const hasBorders = cells.some(({ cell }) => cell.borders.left > 0 || cell.borders.top > 0);
  if (hasOwnHeadings(table) || (!isExact && hasBorders)) return false;
  if (isExact && !hasBorders && rows.length > 1) return true;
  const lengths = grid.map((): number[] => []);
  for (const { cell, blank, area } of cells) if (!blank) lengths[cell.column].push(area.characters);
  const medians = lengths.flatMap((column) => column.sort((a, b) => a - b)[column.length >> 1] ?? []);
  return Math.max(...medians) <= 4 * Math.min(...medians);
}

export const labelSheets: Rule = (subject) => {
  const { grid } = subject.table;
  const everyLine = grid.map((_, column) => column + 1);
  return isLabelSheet(subject) ? keptBorders(grid, everyLine, "labels-kept") : [];
};
