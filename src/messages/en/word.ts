// Reading from Word and writing to it.
import type { Entries } from "../format";

export const WORD = {
  "styles-missing": "Word did not hand over the document's styles, so the predicted heights may be wrong.",
  "page-unknown": "Word did not tell the size of the page, so the table keeps within its width, and pages are a guess.",
  "widths-rounded": "Word rounded the widths by up to a point, so a line may wrap differently from the preview.",
  "autofit-off": "AutoFit is now off for this table, so its columns no longer follow their text.",
  "nested-narrowed": "A nested table follows its cell, which is narrower now, so it may be taller than predicted.",
  "undo-twice": "Word added an empty paragraph after the table, which was removed again, so Undo takes two steps.",
  "paragraph-added": "Word added an empty paragraph after the table. Delete it if you don't want it.",
  "formatting-kept": "The earlier widths are back, but Word did not take the earlier margins, spacing and font sizes.",
  "unreadable/elsewhere": "Tables in headers, footers, notes and text boxes are left alone.",
} satisfies Entries;
