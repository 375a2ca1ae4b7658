import type { Cell, Row, Table } from "../../table/table";
import type { Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import { FlowingCell, VerticalCell } from "./measure-cell";
import type { InnerTable, CellFrame, MeasuredCell, MeasuredTable } from "./measured";
import { tableHeight } from "./row-heights";
import { MeasureContext } from "../paragraph/measure-context";
import { neighboursInRow } from "../paragraph/spacing";
import { measureBlockFlow } from "./block-flow";

type RowEnds = Pick<CellFrame, "top" | "bottom">;

/** Measures all of a table's text. `fonts` must have been loaded for it. */
export function measureTable(table: Table, fonts: FontLibrary): MeasuredTable {
  const context = new MeasureContext(table, fonts, "table");
  const measured = measureIn(table, context);
  measured.warnings = context.warnings();
  return measured;
}

export function measureInner(table: Table, context: MeasureContext): InnerTable {
  const measured = measureIn(table, context);
  return { kind: "table", measured, height: tableHeight(measured, table.grid) };
}

function measureIn(table: Table, context: MeasureContext): MeasuredTable {
  const cells: MeasuredCell[] = [];
  const rows: MeasuredTable["rows"] = [];
  const spacing = table.cellSpacing;
  let above: Row | undefined;

  table.rows.forEach((row, r) => {
    if (row.absent) {
      rows.push({ minimum: 0, exact: 0 });
      return;
    }
    const ends = rowEnds(row, above, spacing);
    const { rule, value } = row.height;
    // A least height is compared with the text alone; an exact one holds the top margin and border too.
    if (rule === "exact" && value > 0) {
      rows.push({ minimum: 0, exact: value + 2 * spacing + widest(row, (cell) => cell.margins.bottom) });
    } else rows.push({ minimum: (rule === "atLeast" ? value : 0) + ends.top + ends.bottom, exact: undefined });

    row.cells.forEach((cell, index) => {
      if (cell.covered) return;
      const neighbours = neighboursInRow(row, index, above ? undefined : table.room.above.at(-1));
      const flow = measureBlockFlow(cell.blocks, {
        context,
        measureInner,
        cell,
        neighbours,
      });
      const frame = cellFrame(cell, table, ends);
      const Measured = cell.vertical ? VerticalCell : FlowingCell;
      cells.push(new Measured(cell, r, index, frame, flow, cell.noWrap && table.autoFit));
    });
    above = row;
  });

  const extraHeight = above ? widest(above, (cell) => cell.borders.bottom) + 2 * spacing : 0;
  return { table, cells, rows, extraHeight, warnings: [] };
}

function widest(row: Row, side: (cell: Cell) => Twips): Twips {
  let most = 0;
  for (const cell of row.cells) most = Math.max(most, side(cell));
  return Math.round(most);
}

/**
 * A row's cells share its largest top and bottom margins. The border between two rows counts once, with the lower;
 * if only the upper row asks for it, it lies within the lower one's margin. Cells that are spaced apart each have two.
 */
function rowEnds(row: Row, above: Row | undefined, spacing: Twips): RowEnds {
  const bottom = widest(row, (cell) => cell.margins.bottom);
  const border = widest(row, (cell) => cell.borders.top);
  const own = (cell: Cell): Twips => cell.margins.top + (cell.borderColours.top ? cell.borders.top : 0);
  if (spacing === 0) return { top: Math.max(widest(row, own), border), bottom };
  return {
    top: widest(row, (cell) => cell.margins.top) + border + 2 * spacing + (above ? 0 : border),
    bottom: bottom + widest(row, (cell) => cell.borders.bottom),
  };
}

/** A border is centred on its grid line and lies within the margin, unless cells are spaced apart. */
function cellFrame({ margins, borders, column, columnSpan }: Cell, table: Table, { top, bottom }: RowEnds): CellFrame {
  const side = (margin: Twips, border: Twips, outer: boolean): Twips =>
    Math.round(
      table.cellSpacing > 0
        ? margin + border + table.cellSpacing * (outer ? 2 : 1)
        : Math.max(margin, Math.floor(border / 2)),
    );
  return {
    top,
    bottom,
    left: side(margins.left, borders.left, column === 0),
    right: side(margins.right, borders.right, column + columnSpan >= table.grid.length),
  };
}
