// How Word behaves, or might. Nothing here was recorded from Word: where its behaviour is unknown, or a fault is
// reported, each plausible answer has a profile.

/**
 * What setting a width does: sets the cell's grid `column`, that `cell` alone, or the cell at that `index` in every
 * row; moves the `border` with the next column; or nothing.
 */
type WidthEffect = "column" | "cell" | "index" | "border" | "ignored" | "throws";

export interface Profile {
  platform: "Win32" | "Mac" | "Web" | "iOS";
  sets: Record<string, string>;
  theme?: "light" | "dark";
  /** Office's display language. */
  language?: string;
  /** A ribbon command, and not the pane, started the page. */
  startsHidden?: boolean;
  /** `showAsTaskpane` succeeds and does nothing, as for add-ins from the Marketplace. */
  ignoresShowPane?: boolean;
  undo?: "sync" | "call";

  /** `TableCell.columnWidth` in a uniform table, and in any other. */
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
  /** `lineSpacing` turns a multiple into an exact height; `font.size` leaves the paragraph mark out. */
  lineSpacingBecomesExact?: boolean;
  fontSkipsMark?: boolean;

  /** The lower cells of a vertical merge are not in their rows, or the rows of such a table can't be listed. */
  continuations?: "omitted" | "throws";
  /** A selection of exactly a whole table has that table as its parent. */
  wholeTableIsParent?: boolean;
  /** `Body.tables` lists nested tables too. */
  listsNestedTables?: boolean;
  /** The `sectPr` that comes with a range. */
  rangeSection?: "wrong" | "absent";
  /** Parts left out of a range's package, and of the body's. */
  rangeLacks?: string[];
  bodyLacks?: string[];
  /** Every export has new revision ids and proofing marks. */
  noisyExports?: boolean;
  /** Members that fail, such as "Body.GetOoxml". */
  failing?: string[];

  /** The first batch of several writes fails halfway, or every one does. */
  failsHalfway?: "once" | "always";
  protected?: boolean;
  trackChanges?: boolean;
  insertFaults?: InsertFault[];
}

export type InsertFault =
  | "breaks Undo"
  | "adds a paragraph"
  | "changes paragraph ids"
  | "renumbers lists"
  | "drops tracked table changes"
  | "drops bookmarks"
  | "drops comments"
  | "empties notes"
  | "keeps the old widths";

const DIALOGS = { DialogApi: "1.1" };
const CURRENT = { ...DIALOGS, WordApi: "1.4", SharedRuntime: "1.1" };
const DESKTOP = { ...CURRENT, WordApiDesktop: "1.4" };

const windows: Profile = { platform: "Win32", sets: DESKTOP, wholeTableIsParent: true };
const windows2019: Profile = { platform: "Win32", sets: { ...DIALOGS, WordApi: "1.3" } };
const OTHER_PARTS = ["styles", "numbering", "settings", "theme", "header", "footer", "fontTable"];

export const PROFILES = {
  windows,
  windows2019,
  mac: { platform: "Mac", sets: { ...CURRENT, WordApiDesktop: "1.3" }, undo: "call" },
  iPad: { platform: "iOS", sets: { ...DIALOGS, WordApi: "1.4" } },
  web: {
    platform: "Web",
    sets: { ...CURRENT, WordApiOnline: "1.1" },
    rangeSection: "wrong",
    rangeLacks: ["numbering"],
    insertFaults: ["breaks Undo", "changes paragraph ids", "renumbers lists"],
  },

  "showAsTaskpane is ignored": { ...windows, ignoresShowPane: true },
  "columnWidth throws on merged tables": { ...windows2019, merged: "throws" },
  "columnWidth is ignored on merged tables": { ...windows2019, merged: "ignored" },
  "columnWidth sets one cell of a merged table": { ...windows2019, merged: "cell" },
  "columnWidth always throws": { ...windows2019, uniform: "throws", merged: "throws" },
  "columnWidth is always ignored": { ...windows2019, uniform: "ignored", merged: "ignored" },
  "columnWidth always sets one cell": { ...windows2019, uniform: "cell", merged: "cell" },
  "columnWidth moves a border": { ...windows2019, uniform: "border", merged: "throws" },
  "only table columns take widths": { ...windows, uniform: "throws", merged: "throws" },
  "AutoFit ignores widths": { ...windows2019, autoFit: "ignored" },
  "AutoFit refuses widths until it is off": { ...windows, autoFit: "throws" },
  "percentage tables ignore widths": { ...windows2019, percent: "ignored" },
  "percentage tables refuse widths": { ...windows2019, percent: "throws" },
  "percentage tables keep their percentage": { ...windows2019, percent: "rescales" },
  "the table's preferred width stays": { ...windows2019, keepsTableWidth: true },
  "widths are rounded to half points": { ...windows2019, rounding: 10 },
  "vertical merges are uniform": { ...windows2019, verticalMergesAreUniform: true, merged: "throws" },
  "rows omit merged cells": { ...windows2019, continuations: "omitted", merged: "cell" },
  "rows with merged cells can't be listed": { ...windows2019, continuations: "throws", merged: "cell" },
  "Undo is per call": { ...windows2019, undo: "call" },
  "the range's section is wrong": { ...windows2019, rangeSection: "wrong" },
  "the range has no section": { ...windows2019, rangeSection: "absent" },
  "ranges lack parts": { ...windows2019, rangeLacks: OTHER_PARTS },
  "every package lacks parts": { ...windows2019, rangeLacks: OTHER_PARTS, bodyLacks: OTHER_PARTS, merged: "throws" },
  "the body can't be exported": { ...windows2019, failing: ["Body.GetOoxml"], rangeSection: "wrong" },
  "exports differ each time": { ...windows2019, noisyExports: true, listsNestedTables: true, merged: "throws" },
  "a batch fails halfway": { ...windows2019, failsHalfway: "once" },
  "batches keep failing halfway, with undo()": { ...windows, failsHalfway: "always" },
  "the document is protected": { ...windows2019, protected: true },
  "Track Changes is on": { ...windows, trackChanges: true, merged: "throws" },
  "insertOoxml adds a paragraph": { ...windows2019, merged: "throws", insertFaults: ["adds a paragraph"] },
  "insertOoxml throws": { ...windows2019, merged: "throws", failing: ["Range.InsertOoxml"] },
  "insertOoxml keeps the old widths": { ...windows2019, merged: "throws", insertFaults: ["keeps the old widths"] },
  "insertOoxml loses things": {
    ...windows,
    merged: "throws",
    insertFaults: ["drops bookmarks", "drops comments", "drops tracked table changes", "renumbers lists"],
  },
} satisfies Record<string, Profile>;
