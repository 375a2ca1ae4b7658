// How Word behaves, or might. Nothing here was recorded from Word: where its behaviour is unknown, or a fault is
// reported, each plausible answer has a profile.
import type { Traits } from "../../../src/word/traits";

/** A Word's traits, and how it shows the add-in. */
export interface Profile extends Traits {
  theme?: "light" | "dark";
  /** Office's display language. */
  language?: string;
  /** A ribbon command, and not the pane, started the page. */
  startsHidden?: boolean;
  /** `showAsTaskpane` succeeds and does nothing, as for add-ins from the Marketplace. */
  ignoresShowPane?: boolean;
}

const DIALOGS = { DialogApi: "1.1" };
const FILES = { ...DIALOGS, CompressedFile: "1.1" };
const CURRENT = { WordApi: "1.4", SharedRuntime: "1.1" };

const windows: Profile = {
  platform: "Win32",
  sets: { ...FILES, ...CURRENT, WordApiDesktop: "1.4" },
  wholeTableIsParent: true,
  extraLastParagraph: true,
  tracksResizes: true,
};
/** Word 2021 LTSC is the same to an add-in: it too has no shared runtime. */
const windows2019: Profile = { platform: "Win32", sets: { ...FILES, WordApi: "1.3" } };
const mac: Profile = {
  platform: "Mac",
  sets: { ...FILES, ...CURRENT, WordApiDesktop: "1.3" },
  undo: "call",
  noisyExports: true,
};
const web: Profile = {
  platform: "Web",
  sets: { ...DIALOGS, ...CURRENT, WordApiOnline: "1.1" },
  rangeSection: "wrong",
  rangeLacks: ["numbering"],
  insertFaults: ["breaks Undo", "changes paragraph ids", "renumbers lists"],
};
const OTHER_PARTS = ["styles", "numbering", "settings", "theme", "header", "footer", "fontTable"];

/** All that has been reported of any Word's tables and exports, but for a body that can't be exported. */
const REPORTED: Partial<Profile> = {
  merged: "throws",
  verticalMergesAreUniform: true,
  gridStrays: 24,
  resizeSpoilsCells: true,
  tracksResizes: true,
  extraLastParagraph: true,
  noisyExports: true,
  replacing: "corrupts",
  ignoresShowPane: true,
  insertFaults: ["adds a paragraph", "changes paragraph ids", "restates markup"],
};

export const PROFILES = {
  windows,
  windows2019,
  windows2024: { platform: "Win32", sets: { ...FILES, WordApi: "1.4" } },
  mac,
  iPad: { platform: "iOS", sets: { ...FILES, WordApi: "1.4" } },
  web,

  "Windows, with every reported trait": { ...windows, ...REPORTED },
  "Mac, with every reported trait": { ...mac, ...REPORTED },
  "the web, with every reported trait": {
    ...web,
    ...REPORTED,
    replacing: "throws",
    insertFaults: [...new Set([...web.insertFaults, ...REPORTED.insertFaults])],
  },

  "an AutoFit grid strays": { ...windows2019, gridStrays: 24 },
  "an AutoFit grid lags": { ...windows, gridLags: 2 },
  "a resize spoils cells": { ...windows2019, resizeSpoilsCells: true, merged: "cell" },
  "a resize is tracked": { ...windows, trackChanges: true },
  "replacing a range throws": { ...windows2019, merged: "throws", replacing: "throws" },
  "replacing a range corrupts it": { ...windows2019, merged: "throws", replacing: "corrupts" },
  "insertOoxml restates markup": { ...windows2019, merged: "throws", insertFaults: ["restates markup"] },
  "insertOoxml moves bookmarks": { ...windows2019, merged: "throws", movesBookmarks: true },
  "exports lack the settings": { ...windows2019, rangeLacks: ["settings"], bodyLacks: ["settings"] },
  "a break stays in its paragraph": { ...windows, breakInParagraph: true },
  "text is taller than predicted": { ...windows, taller: 0.05 },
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
  "insertOoxml throws": { ...windows2019, merged: "throws", failing: ["Range.InsertOoxml", "Paragraph.InsertOoxml"] },
  "insertOoxml keeps the old widths": { ...windows2019, merged: "throws", insertFaults: ["keeps the old widths"] },
  "insertOoxml loses things": {
    ...windows,
    merged: "throws",
    insertFaults: ["drops bookmarks", "drops comments", "drops tracked table changes", "renumbers lists"],
  },
} satisfies Record<string, Profile>;
