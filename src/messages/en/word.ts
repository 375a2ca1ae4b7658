// Reading from Word and writing to it.
import type { Entries, Format, Quoted } from "../format";

const sentences = (causes: Quoted[], f: Format): string => causes.map(f.say).join(" ");

export const WORD = {
  "word-too-old": "This Word is too old for Fit Table, which needs Word 2019 or later.",
  "word-error": ({ cause }: { cause: string }) => `Word reported an error: ${cause}.`,
  "table-gone": "The table is no longer in the document.",
  "cell-gone": "That cell is no longer in the document.",
  "unreadable/elsewhere": "Tables in headers, footers, notes and text boxes are left alone.",
  "styles-missing": "Word did not hand over the document's styles, so the predicted heights may be wrong.",
  "page-unknown": "Word did not tell the size of the page, so the table keeps within its width, and pages are a guess.",

  "unavailable/tracking": "Track Changes is on, and Word would mark every cell as changed.",
  "unavailable/styles": "Word did not hand over the styles, so the present formatting is unknown.",
  "unavailable/lines":
    "Some paragraph spacing is set in lines, which an add-in can't restore. Fit the saved file to use it.",
  "unavailable/mixed":
    "A paragraph mixes font sizes, and an add-in would make them all one. Fit the saved file to use it.",
  "unavailable/complex":
    "Right-to-left and other complex scripts have a size that an add-in can't set. Fit the saved file to use it.",

  "widths-rounded": "Word rounded the widths by up to a point, so a line may wrap differently from the preview.",
  "widths-laid-out": "AutoFit has adjusted the widths a little, so a line may wrap differently from the preview.",
  "autofit-off": "AutoFit is now off for this table, so its columns no longer follow their text.",
  "nested-narrowed": "A nested table follows its cell, which is narrower now, so it may be taller than predicted.",
  "undo-twice":
    "The table was replaced by a fitted copy, so Undo takes two steps or more, and shows both tables on the way.",
  "paragraph-added": "Word added an empty paragraph beside the table. Delete it if you don't want it.",
  "replaced-tracked":
    "The old table is marked as deleted, and an empty paragraph keeps the new one apart from it. Delete that paragraph once you have accepted the change.",
  "formatting-kept": "The earlier widths are back, but Word did not take the earlier margins, spacing and font sizes.",
  "page-break-added": "A page break now comes before the table. Restore takes it out again.",
  "page-break-failed": "Word did not add the page break, so the table has not moved to the next page.",
  "page-break-kept": "The page break that was added is no longer next to the table. If it is still there, delete it.",

  "risk/comments": "The table has comments, which Word may drop.",
  "risk/bookmarks": "The table has bookmarks, which Word may drop; cross-references to them would break.",
  "risk/notes": "The table has footnotes or endnotes, which Word may drop or renumber.",
  "risk/trackedChanges": "The table has tracked changes, which Word may drop.",
  "risk/contentControls": "The table has content controls, which may lose their links to data.",
  "risk/lists": "The table has lists, which Word may renumber.",
  "risk/drawings": "The table has pictures or shapes, which Word would insert anew and may move.",
  "risk/styles": "Word did not hand over the table's styles, so it may lose them.",
  "risk/tracking": "Track Changes is on, so the whole table will show as deleted and inserted again.",
  "risk/maybe-tracking":
    "Word does not tell whether Track Changes is on. If it is, the whole table will show as deleted and inserted again.",
  "risk/undo": "In Word on the web, Undo may not work after a table is replaced.",
  "risk/ragged": "The widths are set directly if Word allows, but the rows are too uneven to rule out a replacement.",

  /** `causes` are whole sentences, such as those that follow. */
  refused: ({ causes }: { causes: Quoted[] }, f) =>
    `${sentences(causes, f)} You can type the widths into Table Properties, or fit the saved file.`,
  "refused/protected":
    "The document, or this part of it, is protected or read-only, so Word allows no change to the table.",
  "refused/columns-changed": "The table's columns have changed since the fit.",
  damaged: ({ causes }: { causes: Quoted[] }, f) =>
    `${sentences(causes, f)} Press Undo until the table is as it was; if that fails, go back to an earlier version of the file.`,
  "damaged/unchecked": ({ cause }: { cause: Quoted }, f) =>
    `The table may have changed, but it could not be checked. ${f.say(cause)} Look at it, and press Undo if it is wrong.`,

  "not-taken": "Word did not take the change.",
  "not-taken/partly": "Word took only part of the change, and would not take it back.",
  "not-taken/paragraphs": "Word counts the table's paragraphs differently.",
  restated:
    "The table looks as it did, but the widths and formatting that were set back are now stated directly; Undo removes that too.",
  "restated/tracked":
    "The table looks as it did, but Track Changes shows the attempt as a change of its formatting; Undo removes that too.",
  "not-replaced": "Word would not insert a fitted copy of the table.",
  "not-replaced/touching": "The table touches another, and Word would join a fitted copy of it to that one.",
  "not-replaced/notes": "Word did not hand over the table's comments or notes, so a copy of it would lose them.",
  "not-replaced/drops-comments": "Word dropped comments from a fitted copy of the table, so the old table stays.",
  "not-replaced/drops-bookmarks": "Word dropped bookmarks from a fitted copy of the table, so the old table stays.",
  "not-replaced/drops-notes": "Word dropped notes from a fitted copy of the table, so the old table stays.",
  "not-replaced/drops-controls":
    "Word dropped content controls from a fitted copy of the table, so the old table stays.",
  "not-replaced/drops-pictures": "Word dropped pictures from a fitted copy of the table, so the old table stays.",
  "not-replaced/drops-revisions":
    "Word dropped tracked changes from a fitted copy of the table, so the old table stays.",
  "not-replaced/content": "Word changed the content of a fitted copy of the table.",
  "not-replaced/appearance": "Word changed the formatting of a fitted copy of the table, so the old table stays.",
  "not-replaced/widths": "Word did not take the widths, even in a new copy of the table.",
  "not-replaced/lists": "Word renumbered a list in a fitted copy of the table, so the old table stays.",
  "not-replaced/delete": "Word would not delete the old table.",
  "not-replaced/copy-left": "The copy could not be removed, so the table is in the document twice.",
  "lost/bookmarks": "When it replaced the table, Word lost a bookmark.",
  "lost/edit": "The table was edited while it was being replaced, and that edit may be lost.",

  "copy-failed": ({ cause }: { cause: string }) => `Word did not hand over the document's file: ${cause}`,
  "copy-failed/changed": "A table has changed since it was planned, so no copy was made. Try again.",
} satisfies Entries;
