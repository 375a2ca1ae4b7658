// Generators such as pandoc record no real widths, and leave it to Word's AutoFit to size the columns by their content.
// That is the automatic layout of HTML tables (CSS 2.1 §17.5.2.2), and it needs measured text, so the reader can't do it.
import { distinct, message } from "../../messages/message";
import type { Block, Cell, PreferredWidths, Table } from "../../table/table";
import { inWholeTwips } from "../../table/whole-twips";
import { sum, type Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import { measureTable } from "../table/measure-table";
import { tableHeight } from "../table/row-heights";
import { contentWidths, hasWordTooWide, type ContentWidths } from "./content-widths";

/**
 * The table as Word draws it now: with AutoFit's widths in place of the reader's first guess, in nested tables too.
 * Call it once fonts are loaded, before anything else. It gives the same object if there is nothing to predict.
 */
export function predictWidths(table: Table, fonts: FontLibrary): Table {
  if (!awaitsPrediction(table)) return table;
  const { withMarkup } = table;
  const outcome = predictedOutcome(table, fonts);
  const { grid } = outcome;
  const predictInside = (cell: Cell): Cell => {
    const [before, after] = [table.grid, grid].map((widths) => sum(widths, cell.column, cell.column + cell.columnSpan));
    // A lone column of automatic width grows with a table inside it, which so keeps all the room there is.
    const gain = grid.length === 1 ? Math.max(after - before, 0) : after - before;
    const predict = (block: Block): Block =>
      block.kind === "table" ? predictWidths(withMoreRoom(block, gain), fonts) : block;
    return cell.blocks.some(awaitsPrediction) ? { ...cell, blocks: cell.blocks.map(predict) } : cell;
  };
  return {
    ...outcome,
    preferredWidths: undefined,
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(predictInside) })),
    withMarkup: withMarkup && predictWidths({ ...withMarkup, grid, preferredWidths: undefined }, fonts),
  };
}

/** The table itself, if the file states its grid and AutoFit has no cause to change that. */
function predictedOutcome(table: Table, fonts: FontLibrary): Table {
  const { preferredWidths, widthsEstimated, widthsAre, warnings } = table;
  if (!preferredWidths) return table;
  const measured = measureTable(table, fonts);
  if (!widthsEstimated && !hasWordTooWide(measured)) return table;
  const grid = autoFit(contentWidths(measured), preferredWidths);
  const hugsText = !preferredWidths.table && sum(grid) < Math.floor(preferredWidths.available);
  // Viewers without AutoFit draw the nominal grid. That is worth mending only where they then draw a taller table.
  const misleads = widthsEstimated && tableHeight(measured, table.grid) > tableHeight(measured, grid);
  return {
    ...table,
    grid,
    gridAsRead: table.grid,
    // More room would not change it, and it is never given less.
    elastic: table.elastic && !hugsText,
    widthsAre: misleads || widthsAre === "disagreeing" ? "disagreeing" : "predicted",
    widthsEstimated: true,
    warnings: distinct([message("widths-estimated"), ...warnings]),
  };
}

function awaitsPrediction(block: Block): boolean {
  if (block.kind !== "table") return false;
  return (
    Boolean(block.preferredWidths) ||
    block.rows.some(({ cells }) => cells.some(({ blocks }) => blocks.some(awaitsPrediction)))
  );
}

/** A nested table, whose cell has turned out wider or narrower than the reader guessed. */
function withMoreRoom(table: Table, gain: Twips): Table {
  const { room, preferredWidths: preferred, widthUnits } = table;
  if (!preferred || !gain) return table;
  const textWidth = Math.max(room.textWidth + gain, 1);
  const scale = widthUnits.table === "percent" ? textWidth / room.textWidth : 1;
  return {
    ...table,
    room: { ...room, textWidth, textColumnWidths: [textWidth] },
    preferredWidths: {
      ...preferred,
      table: preferred.table && preferred.table * scale,
      available: preferred.available + gain,
    },
  };
}

function autoFit(content: ContentWidths, { table, available, columns }: PreferredWidths): Twips[] {
  const { min } = content;
  const max = content.max.map((width, column) => Math.max(columns[column] ?? width, min[column]));
  const total = table ?? Math.min(sum(max), available);
  // Each column grows through these stages together with the others, as far as the total allows.
  const stages = [
    // Words are split only to keep the table on the page.
    sum(min) > available ? min.map(() => 0) : min,
    min,
    min.map((width, column) => (columns[column] === undefined ? width : max[column])),
    max,
    max.map((width, column) => (columns[column] === undefined ? width * total : width)),
    max.map((width) => (width + 1) * total),
  ];
  const reached = Math.max(total, Math.min(sum(min), available), 1);
  const next = stages.findIndex((widths) => sum(widths) >= reached);
  const [from, to] = [stages[Math.max(next - 1, 0)], stages[next]];
  const share = (reached - sum(from)) / (sum(to) - sum(from) || 1);
  return inWholeTwips(from.map((width, column) => width + share * (to[column] - width)));
}
