import type { Message } from "../messages/message";
import type { Paragraph } from "./paragraph";
import type { Twips } from "../units";

/**
 * A table with all formatting resolved and tracked changes taken as accepted.
 * It is plain data, so it can be posted to a worker. Indexes start at 0.
 */
export interface Table {
  kind: "table";
  /** Present width of each grid column, in whole twips. Cell spacing lies inside these widths. */
  grid: Twips[];
  /**
   * `recorded`: the file states these widths. `disagreeing`: its grid is a placeholder, or contradicts its cells or its
   * width, so viewers draw it differently, and these are desktop Word's. `predicted`: it leaves them to AutoFit.
   */
  widthsAre: "recorded" | "disagreeing" | "predicted";
  /** The file does not record `grid`, so it is a guess. That is so of all predicted widths, and some that disagree. */
  widthsEstimated?: true;
  /** Only for an AutoFit table that Word has not laid out. `predictWidths` then puts AutoFit's widths in `grid`. */
  preferredWidths?: PreferredWidths;
  /** What `grid` was as read, if `predictWidths` has replaced it. */
  gridAsRead?: Twips[];
  /** How the author gave the table's width, and its cells' widths. `auto` is not at all. */
  widthUnits: { table: WidthUnit; cells: WidthUnit };
  /** The table style that the table names; empty without one. */
  styleId: string;
  /** Every `w:tr`, in order. */
  rows: Row[];
  cellSpacing: Twips;
  /** Word may resize the columns to their content (`w:tblLayout` is not `fixed`). */
  autoFit: boolean;
  /**
   * Its widths follow its room, as percentages do. When a file's cell is resized, such a table inside it is set to its
   * present widths, so that it stays as it was measured.
   */
  elastic: boolean;
  rightToLeft: boolean;
  /** Text flows around it: it floats (`w:tblpPr`), or lies in a frame (`w:framePr`). */
  floating?: TableAnchor;
  /** Nothing stands between it and the top-level table before it, but perhaps an empty paragraph or a few tiny ones. */
  touchesPrevious: boolean;
  /** For naming a top-level table: the text of its caption, and of the nearest heading above it. Both are cut short. */
  caption?: string;
  heading?: string;
  /** The same top-level table with its tracked deletions shown, if it has any. */
  withMarkup?: Table;
  /** Some row or cell has a tracked change to its properties. */
  trackedLayout?: true;
  room: Room;
  settings: LayoutSettings;
  /** What the reader had to guess. */
  warnings: Message[];
}

/** What a file asks of AutoFit. */
export interface PreferredWidths {
  table?: Twips;
  /** Undefined for a column that is sized by its content alone. */
  columns: (Twips | undefined)[];
  /** What the table may grow to without a width of its own. */
  available: Twips;
}

export type WidthUnit = "auto" | "percent" | "length";

/** Where a floating or framed table stands (§17.4.57, §17.3.1.11). An alignment overrules its offset. */
export interface TableAnchor {
  horizontal: { from: "text" | "margin" | "page"; offset: Twips; alignment?: "start" | "center" | "end" };
  /** `text` is the top of the paragraph that follows the table. */
  vertical: { from: "text" | "margin" | "page"; offset: Twips; alignment?: "start" | "center" | "end" };
  /** Kept clear of the text around. */
  distances: Sides;
}

export interface Row {
  /** Every `w:tc`, in order, continuations of merges included. */
  cells: Cell[];
  /** Grid columns skipped before the first cell and after the last. */
  before: number;
  after: number;
  height: { rule: "auto" | "atLeast" | "exact"; value: Twips };
  /** Repeated at the top of each page. */
  header: boolean;
  cantSplit: boolean;
  /** The row starts a page, since its first paragraph has "page break before". */
  pageBreakBefore: boolean;
  /** Only if the row has an indent or an alignment that is not the table's. */
  position?: Position;
  /** Deleted by a tracked change, or hidden: it takes no room. */
  absent: boolean;
}

export interface Cell {
  /** First grid column. */
  column: number;
  /** On the first cell of a merge, the spans cover the whole merge. */
  columnSpan: number;
  rowSpan: number;
  /** Continues a `w:vMerge` or `w:hMerge`, or is deleted: it is not drawn and needs no room. */
  covered: boolean;
  /** `left` is the leading side, in a right-to-left table too. */
  margins: Sides;
  /** Drawn thickness of each border, after conflicts with the table and its neighbours are settled. */
  borders: Sides;
  /** As `#rrggbb`, for each side on which the cell itself has a border. On the others, any border is a neighbour's. */
  borderColours: Partial<Record<keyof Sides, string>>;
  /** The background, as `#rrggbb`. */
  shading?: string;
  verticalAlignment: "top" | "center" | "bottom";
  noWrap: boolean;
  /** Text runs up or down the cell. */
  vertical: boolean;
  /** An empty last paragraph takes no room (`w:hideMark`). */
  hideMark: boolean;
  blocks: Block[];
}

export type Block = Paragraph | Table;

export interface Sides {
  top: Twips;
  right: Twips;
  bottom: Twips;
  left: Twips;
}

/** Where a table, or one of its rows, stands across the text width. */
export interface Position {
  /** `w:tblInd`, or a floating table's distance from the start of the text width; 0 when centred or end-aligned. */
  indent: Twips;
  /** From the start of the text width to the leading grid edge: `indent`, less a cell margin below mode 15. */
  offset: Twips;
  alignment: "start" | "center" | "end";
}

/** The space that a table stands in. */
export interface Room extends Position {
  /** Text width of the table's section, text column or parent cell. Of unequal text columns, the narrowest. */
  textWidth: Twips;
  /** From the section's text to the paper's edge, on the table's leading and trailing sides. Absent if it is nested. */
  paper?: { start: Twips; end: Twips };
  /** Text width that the section would have in landscape; absent if it is landscape already, or the table is nested. */
  landscapeTextWidth?: Twips;
  /** The page's height less its margins. */
  pageHeight: Twips;
  /** Paragraphs of the headers and footers that the section's pages may show, which can reach into the body. */
  header?: PageEdge;
  footer?: PageEdge;
  /** Text columns on a page. */
  textColumns: number;
  /** The width of each, in the order in which text fills them. For a nested table, that of its cell's text alone. */
  textColumnWidths: Twips[];
  /** Line pitch of the section's document grid; 0 without one. */
  linePitch: Twips;
  /** What a character grid adds to each East Asian character; 0 without one. */
  characterPitch: Twips;
  /** Paragraphs that stay on the table's page: its caption, and anything kept with it from above. */
  above: Paragraph[];
  below: Paragraph[];
}

export interface PageEdge {
  /** Each header, or each footer, in use: first page, odd and even. */
  variants: Block[][];
  /** The height they may have before they take from the body: the page margin less their distance from the edge. */
  allowance: Twips;
}

/** Document-wide settings that bear on layout. */
export interface LayoutSettings {
  compatibilityMode: number;
  defaultTabStop: Twips;
  /** Local names of the `w:compat` switches and `w:settings` flags that are on. */
  flags: string[];
  characterSpacingControl: "doNotCompress" | "compressPunctuation" | "compressPunctuationAndJapaneseKana";
}

/**
 * Where a table is: its index among the body's top-level tables, then, for each level of nesting, its index among
 * the tables directly inside the one before, in document order.
 */
export type TablePath = number[];

/** A table of a document, or the reason why it can't be understood. */
export type TableReading = { path: TablePath; table: Table } | { path: TablePath; table?: undefined; problem: Message };
