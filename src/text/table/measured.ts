import type { Message } from "../../messages/message";
import type { RunFormat } from "../../table/paragraph";
import type { Cell, Sides, Table } from "../../table/table";
import type { Twips } from "../../units";
import type { MeasureContext } from "../paragraph/measure-context";
import type { MeasuredParagraph } from "../paragraph/measure-paragraph";

/** A narrowest width at which a cell reaches a height. Both are whole twips. */
export type Shape = [width: Twips, height: Twips];

/** A table whose text has been measured. Trying a width on it is arithmetic. */
export interface MeasuredTable {
  table: Table;
  /** The cells that are drawn, row by row. */
  cells: MeasuredCell[];
  /** For each row, on the scale of `heightAt`: its least height, and its height if that is fixed (0 for an absent row). */
  rows: { minimum: Twips; exact?: Twips }[];
  /** Height that belongs to no row, such as the last border. */
  extraHeight: Twips;
  warnings: Message[];
}

/** Widths are the sum of the cell's grid columns. Widths and heights include margins, borders and cell spacing. */
export interface MeasuredCell {
  cell: Cell;
  row: number;
  /** Index in its row's `cells`. */
  index: number;
  frame: CellFrame;
  /** Its measured content, for this folder's own use. */
  flow: BlockFlow;
  /** The part of the cell's width that text can't use. */
  inset: Twips;
  /** Holds nothing but white space. */
  blank: boolean;
  /**
   * Share of a line's width by which the measure may be off: 0 with known metrics, more where they are estimated, or
   * where justified lines count on shrinking their spaces, which only Word does.
   */
  doubt: number;
  /** Width that a line may need besides, however long it is: for the lean of italics, or for what only Word squeezes in. */
  leeway: Twips;
  /**
   * For each word, number, picture and nested table, the narrowest width that leaves it whole; ascending and without
   * repeats. Empty for blank and vertical cells.
   */
  wordWidths: Twips[];
  /** Narrowest width at which only paragraph ends and manual breaks end a line. */
  unwrappedWidth: Twips;
  /** For the area model: the text as a count of its own average characters, and what its indents take. */
  area: { characters: number; characterWidth: number; lineHeight: Twips; indent: Twips };
  /** In whole twips. */
  heightAt(width: Twips): Twips;
  /**
   * The staircase between two widths, narrowest first and ever shorter.
   * The first shape's width is `from`. The caller may change them.
   */
  shapes(from: Twips, to: Twips): Shape[];
}

/** What margins, borders and cell spacing take on each side of a cell's text, in whole twips. */
export type CellFrame = Sides;

/** A table as drawn at given widths. It is plain data, and positions count from the table's top leading corner. */
export interface TableLayout {
  widths: Twips[];
  rowHeights: Twips[];
  height: Twips;
  /** In the order of `MeasuredTable.cells`. */
  cells: CellLayout[];
}

export interface CellLayout {
  row: number;
  index: number;
  x: Twips;
  y: Twips;
  width: Twips;
  height: Twips;
  vertical: boolean;
  /** One for each of the cell's blocks. Positions count from its own corner; in a vertical cell, x runs along the text. */
  blocks: BlockLayout[];
}

export type BlockLayout =
  { kind: "paragraph"; lines: Line[] } | { kind: "table"; x: Twips; y: Twips; layout: TableLayout };

export interface Line {
  /** With its trailing spaces, and without the list label. */
  text: string;
  label?: { text: string; x: Twips; format: RunFormat };
  x: Twips;
  y: Twips;
  /** Without trailing spaces. */
  width: Twips;
  height: Twips;
  /** From the line's top. */
  baseline: Twips;
  /** Format of most of the line. */
  format: RunFormat;
  /** Its text by format, in reading order. Tabs, breaks and trailing spaces have none. */
  runs: LineRun[];
}

export interface LineRun {
  /** Empty for a picture, an equation or a floating shape. */
  text: string;
  /** On the same scale as the line's `x`. A justified line's runs are stretched evenly to fill it. */
  x: Twips;
  width: Twips;
  format: RunFormat;
  /** Of a picture, an equation or a floating shape. */
  height?: Twips;
}

/** How a table falls on pages when it starts at the top of one. */
export interface Pagination {
  pages: number;
  /** Where each page after the first begins, as a depth in the table. */
  breaks: Twips[];
  /** Body height that the last page uses, and the most that it could use. */
  lastPageHeight: Twips;
  pageHeight: Twips;
}

/** The fewest characters to take off the end of one of a cell's paragraphs to make the cell shorter. */
export interface Cut {
  /** Index among the cell's paragraphs. */
  paragraph: number;
  characters: number;
  /** The cell's height afterwards. */
  height: Twips;
}

/** A table among other blocks. It keeps its own widths. */
export interface InnerTable {
  kind: "table";
  measured: MeasuredTable;
  height: Twips;
}

export interface FlowItem {
  /** Index in the blocks. Paragraphs that take no room, or run on into the next, have no item. */
  block: number;
  content: MeasuredParagraph | InnerTable;
  /** Spacing and borders between this item and the one above. */
  above: Twips;
}

/** Paragraphs and tables one above the other. */
export interface BlockFlow {
  context: MeasureContext;
  items: FlowItem[];
  paragraphs: MeasuredParagraph[];
  /** Spacing and border under the last item. */
  below: Twips;
  /** The part of the height that no width changes: all but the paragraphs' lines. */
  fixedHeight: Twips;
}
