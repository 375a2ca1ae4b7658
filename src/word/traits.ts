// Words differ in what Office.js does, and much of it is undocumented. A Word is described here as plain data, which
// survives JSON: what the self-check finds in a real one is what the tests' simulated Word is loaded with.
// A trait that is absent means the kindest behaviour.

export interface Traits {
  platform: "Win32" | "Mac" | "Web" | "iOS";
  /** The highest version of each requirement set. */
  sets: Record<string, string>;
  /** What one step of Undo takes back. Without it, a `sync`. */
  undo?: "sync" | "call";
  /** Members that throw, by the names that the client sends, such as "Body.GetOoxml". */
  failing?: string[];
  /** The first batch of several writes fails halfway, or every one does. */
  failsHalfway?: "once" | "always";
  /** The state of the document, whatever its settings say. */
  protected?: boolean;
  trackChanges?: boolean;

  /** `TableCell.columnWidth` in a uniform table, and in any other. Without them, it sets the `column`. */
  uniform?: WidthEffect;
  merged?: WidthEffect;
  /** Overrides those under AutoFit. */
  autoFit?: "ignored" | "throws";
  /** Overrides them for a table whose width is a percentage; `rescales` holds the table to that percentage. */
  percent?: "ignored" | "throws" | "rescales";
  verticalMergesAreUniform?: boolean;
  /** The table's preferred width stays as it was when its columns change. */
  keepsTableWidth?: boolean;
  /** Widths are rounded to a multiple of this many twips. */
  rounding?: number;
  /** Under AutoFit, the exported grid is up to this many twips from the widths that were set. */
  gridStrays?: number;
  /** Under AutoFit, exports still give the old grid for this many syncs, counting that of the write. */
  gridLags?: number;
  /** A cell that was fetched before a resize can't be used after it. */
  resizeSpoilsCells?: boolean;
  /** Under Track Changes, a resize is recorded as a change to the table, its grid and each cell. */
  tracksResizes?: boolean;

  /** `lineSpacing` turns a multiple into an exact height; `font.size` leaves the paragraph mark out. */
  lineSpacingBecomesExact?: boolean;
  fontSkipsMark?: boolean;
  /** `insertBreak` puts the break in the paragraph, and not in one of its own. */
  breakInParagraph?: boolean;

  /** The lower cells of a vertical merge are not in their rows, or the rows of such a table can't be listed. */
  continuations?: "omitted" | "throws";
  /** A selection of exactly a whole table has that table as its parent. */
  wholeTableIsParent?: boolean;
  /** `Body.tables` lists nested tables too. */
  listsNestedTables?: boolean;

  /** The `sectPr` that comes with a range. */
  rangeSection?: "wrong" | "absent";
  /** Parts left out of a range's package, and of the body's, such as "numbering". */
  rangeLacks?: string[];
  bodyLacks?: string[];
  /** The body's export ends with a paragraph that the document lacks. */
  extraLastParagraph?: boolean;
  /** Each export has new ids for revisions, paragraphs, drawings and embedded objects, and its runs split anew. */
  noisyExports?: boolean;

  /** `insertOoxml` over a range that holds a table throws, or leaves the old table with the new one inside it. */
  replacing?: "throws" | "corrupts";
  insertFaults?: InsertFault[];
  /** A bookmark that is inserted under a name in use takes the name over. Without this, it is dropped. */
  movesBookmarks?: boolean;

  /** Word's pages fill this much sooner than predicted: 0.03 is as if all were 3% taller. It may be negative. */
  taller?: number;
}

/**
 * What setting a width does: sets the cell's grid `column`, that `cell` alone, or the cell at that `index` in every
 * row; moves the `border` with the next column; or nothing.
 */
export type WidthEffect = "column" | "cell" | "index" | "border" | "ignored" | "throws";

/** What `insertOoxml` does besides inserting. */
export type InsertFault =
  | "breaks Undo"
  | "adds a paragraph"
  | "changes paragraph ids"
  | "restates markup"
  | "renumbers lists"
  | "drops tracked table changes"
  | "drops bookmarks"
  | "drops comments"
  | "empties notes"
  | "keeps the old widths";
