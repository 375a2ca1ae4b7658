// A cell's formatting is its own, else that of the table style's part where it lies, else the table's.
import type { Cell, Row, Sides } from "../../table/table";
import type { TextProperties } from "../formatting/styles";
import { merged } from "../values";
import type { Border, CellProperties, Side, TableProperties } from "./properties";
import type { Skeleton } from "./skeleton";
import { readLook } from "./table-style";
import type { Place, TableStyle } from "./table-style";

/** Word's side margins for cells where no style gives any. */
const USUAL_MARGIN = 108;

/** The rows, still without content, and what the table's style gives to the text of each cell. */
export function formatRows(
  skeleton: Skeleton,
  style: TableStyle,
  properties: TableProperties,
  showDeletions: boolean,
): { rows: Row[]; texts: TextProperties[][] } {
  const look = readLook(skeleton.element.child("tblPr")?.child("tblLook"));
  const firstBody = skeleton.rows.findIndex((row) => !row.properties.header);
  const headings = Math.max(firstBody, 1);
  const texts: TextProperties[][] = [];
  let table = properties;
  const rows = skeleton.rows.map((row, r): Row => {
    if (row.exceptions !== skeleton.rows[r - 1]?.exceptions) table = merged(properties, row.exceptions);
    const band = r - (look.firstRow ? headings : 0);
    const rowPlace = { first: r === 0, last: r === skeleton.rows.length - 1, heading: r < headings, band };
    let own = row.properties;
    texts.push([]);
    const cells = row.cells.map(({ properties: direct, column, span }, i): Cell => {
      const columnPlace = { first: i === 0, last: i === row.cells.length - 1, band: i - Number(look.firstColumn) };
      const place = { row: rowPlace, column: columnPlace };
      const styled = style.at(place, look);
      if (i === 0) own = merged(styled.row, own);
      texts[r].push(styled.text);
      const { borders, borderColours } = bordersOf(direct, styled.cell, table, place);
      return {
        column,
        columnSpan: span,
        rowSpan: 1,
        covered: Boolean(direct.deleted) && !showDeletions,
        margins: margins(direct, styled.cell, table),
        borders,
        borderColours,
        shading: (direct.shading ?? styled.cell.shading ?? table.shading) || undefined,
        verticalAlignment: direct.verticalAlignment ?? styled.cell.verticalAlignment ?? "top",
        noWrap: direct.noWrap ?? styled.cell.noWrap ?? false,
        vertical: direct.vertical ?? styled.cell.vertical ?? false,
        hideMark: direct.hideMark ?? false,
        blocks: [],
      };
    });
    return {
      cells,
      before: row.start,
      after: skeleton.columns - row.end,
      height: own.height ?? { rule: "auto", value: 0 },
      // Only an unbroken run of rows from the top is repeated (§17.4.49).
      header: Boolean(own.header) && (firstBody < 0 || r < headings),
      cantSplit: own.cantSplit ?? false,
      pageBreakBefore: false,
      absent: Boolean(row.properties.deleted) && !showDeletions,
    };
  });
  return { rows, texts };
}

function margins(direct: CellProperties, styled: CellProperties, table: TableProperties): Sides {
  return {
    top: direct["margin top"] ?? styled["margin top"] ?? table["margin top"] ?? 0,
    right: direct["margin right"] ?? styled["margin right"] ?? table["margin right"] ?? USUAL_MARGIN,
    bottom: direct["margin bottom"] ?? styled["margin bottom"] ?? table["margin bottom"] ?? 0,
    left: direct["margin left"] ?? styled["margin left"] ?? table["margin left"] ?? USUAL_MARGIN,
  };
}

function bordersOf(
  direct: CellProperties,
  styled: CellProperties,
  table: TableProperties,
  { row, column }: Place,
): Pick<Cell, "borders" | "borderColours"> {
  const [across, down] = [table["border insideH"], table["border insideV"]];
  const top = drawn(direct["border top"] ?? styled["border top"] ?? (row.first ? table["border top"] : across));
  const right = drawn(direct["border right"] ?? styled["border right"] ?? (column.last ? table["border right"] : down));
  const bottom = drawn(
    direct["border bottom"] ?? styled["border bottom"] ?? (row.last ? table["border bottom"] : across),
  );
  const left = drawn(direct["border left"] ?? styled["border left"] ?? (column.first ? table["border left"] : down));
  return {
    borders: { top: top?.width ?? 0, right: right?.width ?? 0, bottom: bottom?.width ?? 0, left: left?.width ?? 0 },
    borderColours: { top: top?.colour, right: right?.colour, bottom: bottom?.colour, left: left?.colour },
  };
}

function drawn(border: Border | undefined): Border | undefined {
  return border?.width ? border : undefined;
}

/** To save memory, a cell whose margins or borders are those of the cell above it, or before it, shares their object. */
export function shareSides(rows: Row[]): void {
  const above: Cell[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, i) => {
      const other = (above[i] ??= cells[Math.max(i - 1, 0)]);
      if (sameSides(cell.margins, other.margins)) cell.margins = other.margins;
      if (sameSides(cell.borders, other.borders)) cell.borders = other.borders;
      if (sameSides(cell.borderColours, other.borderColours)) cell.borderColours = other.borderColours;
      above[i] = cell;
    });
  }
}

function sameSides<Value>(a: Partial<Record<Side, Value>>, b: typeof a): boolean {
  return a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;
}
