import type { RunFormat } from "../../table/paragraph";
import type { Table } from "../../table/table";
import { sum, type Twips } from "../../units";
import type { CellLayout, Line, Pagination, TableLayout } from "../../text/table/measured";

export interface Box {
  x: Twips;
  y: Twips;
  width: Twips;
  height: Twips;
}

export interface DrawnLine extends Box {
  text: string;
  font: string;
  size: Twips;
  bold: boolean;
  italic: boolean;
  /** The box holds more than this text, which must not be stretched to fill it. */
  natural: boolean;
  /** Runs up the page, from the box's corner at (x, y). */
  turned: boolean;
}

/** A layout, flat and ready to paint. Positions count from the left margin and the top of the table. */
export interface Drawing {
  /** Of the whole table. */
  height: Twips;
  pages: number;
  /** What is drawn: the text width and any overhang, down to the last row that is shown. */
  frame: Box;
  cells: (Box & { row: number; index: number; header: boolean })[];
  /** Pictures, and the cells of nested tables. */
  objects: Box[];
  lines: DrawnLine[];
  pageBreaks: Twips[];
  /** Fewer than the table has, if it is long. */
  rowsShown: number;
}

/** Enough for several pages; more would slow the pane. The row that passes it is finished, up to twice as many. */
const MOST_SHAPES = 1500;

export function toDrawing(table: Table, layout: TableLayout, pagination: Pagination): Drawing {
  const { textWidth, offset, alignment } = table.room;
  const total = sum(layout.widths);
  const leading = { start: offset, center: (textWidth - total) / 2, end: textWidth - total }[alignment];
  const left = table.rightToLeft ? textWidth - leading - total : leading;

  const cells: Drawing["cells"] = [];
  const objects: Box[] = [];
  const lines: DrawnLine[] = [];
  const shapes = (): number => cells.length + objects.length + lines.length;

  /** A layout counts from the leading side of what holds it. */
  const place = (within: Pick<Box, "x" | "y" | "width">, { x, y, width, height }: Box): Box => ({
    x: within.x + (table.rightToLeft ? within.width - x - width : x),
    y: within.y + y,
    width,
    height,
  });

  function drawLine(line: Line, cell: Box, turned: boolean): void {
    const { text, label, format } = line;
    const at = (box: Box): Box =>
      turned
        ? { x: cell.x + box.y, y: cell.y + cell.height - box.x, width: box.width, height: box.height }
        : place(cell, box);
    const add = (text: string, box: Box, natural: boolean): void =>
      void lines.push({
        ...at(box),
        ...styleOf(format),
        text: format.caps === "none" ? text : text.toUpperCase(),
        natural,
        turned,
      });

    // The bullets of symbol fonts are in the private use area.
    if (label)
      add(label.text.replace(/\p{Co}/gu, "•"), { ...line, x: label.x, width: Math.abs(line.x - label.x) }, true);
    // Tabs and pictures take room in a line without being text.
    const words = text.trimEnd();
    if (words) add(words, line, words.includes("\t") || line.width > 1.5 * words.length * styleOf(format).size);
    else if (line.width > 0 && !text && !turned) objects.push(at(line));
  }

  function fill(cell: CellLayout, box: Box): void {
    const full = (): boolean => shapes() >= 2 * MOST_SHAPES;
    for (const block of cell.blocks) {
      if (block.kind === "paragraph") {
        // A row of exact height clips its text.
        const visible = block.lines.filter(
          ({ y, height }) => y + height / 2 <= (cell.vertical ? box.width : box.height),
        );
        for (const line of visible) if (!full()) drawLine(line, box, cell.vertical);
        continue;
      }
      for (const inner of block.layout.cells) {
        if (full()) break;
        objects.push(place(box, { ...inner, x: block.x + inner.x, y: block.y + inner.y }));
        fill(inner, objects.at(-1)!);
      }
    }
  }

  let rowsShown = table.rows.length;
  for (const cell of layout.cells) {
    const { row, index } = cell;
    if (shapes() >= MOST_SHAPES && row !== cells.at(-1)!.row) {
      rowsShown = row;
      break;
    }
    cells.push({ ...place({ x: left, y: 0, width: total }, cell), row, index, header: table.rows[row].header });
    fill(cell, cells.at(-1)!);
  }

  const depth = rowsShown < table.rows.length ? sum(layout.rowHeights, 0, rowsShown) : layout.height;
  const x = Math.min(0, left);
  return {
    height: layout.height,
    pages: pagination.pages,
    frame: { x, y: 0, width: Math.max(textWidth, left + total) - x, height: depth },
    cells,
    objects,
    lines,
    pageBreaks: pagination.breaks.filter((y) => y <= depth),
    rowsShown,
  };
}

function styleOf({ fonts, size, bold, italic }: RunFormat): Pick<DrawnLine, "font" | "size" | "bold" | "italic"> {
  return { font: fonts.ascii, size: size * 10, bold, italic };
}
