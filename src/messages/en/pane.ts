// The pane's frame, and "This table". The pane is 320 px wide, so labels are short. Columns count from 1.
import type { Twips } from "../../units";
import type { Entries, Quoted } from "../format";
import { pageCount } from "./nouns";

type Count = { count: number };
type Column = { column: number };
type Size = { width: Twips; height: Twips };

const FRAME = {
  "pane/tab-table": "This table",
  "pane/tab-document": "Document",
  /** The first run. It should fill no more than two lines. */
  "pane/intro": "AutoFit sizes each column by itself. Fit Table finds the widths that save the most lines.",
  "pane/dismiss": "Dismiss",
  "pane/cancel": "Cancel",
  "pane/retry": "Try again",
  "pane/working": "Working…",
  "pane/more-notes": ({ count }: Count, f) => f.plural(count, { one: "# more note", other: "# more notes" }),
  "pane/fewer-notes": "Fewer notes",
  /** Ends a headline that is read out among sentences. */
  "pane/sentence": ({ text }: { text: string }) => `${text}.`,
  "pane/not-loaded": "A part of Fit Table could not be loaded. Check the connection.",
  "pane/worker-stopped": "The calculation stopped unexpectedly, perhaps for lack of memory. Nothing was changed.",
  "pane/not-in-word":
    "This page is Fit Table's pane for Word, and it could not reach Word. If it is open in Word, check the connection and open it again.",
  "pane/go-to-files": "Fit the tables of a .docx file instead",

  "pane/help": "Help",
  "pane/help-how": "How it works",
  "pane/help-preview":
    "Click in a table to see it fitted. Drag a border to set that column, and the others make room. Click a column to lock or free it.",
  "pane/help-keys": "By keyboard, Tab to a border and press the arrow keys, or to a column and press Space.",
  "pane/help-privacy": "Only widths change, unless you ask for more. Your text never leaves this device.",
  "pane/help-page": "Open the help page",
  /** Shown only in the translations. */
  "pane/model-translated": "This translation was made by a language model, and may have mistakes.",
  "pane/check": "Check this Word",
  "pane/check-hint":
    "Finds out what works in this version of Word. It needs a new, blank document, in which it tries tables of its own for a minute or more. Don't type meanwhile. Nothing is sent anywhere.",
  "pane/check-start": "Start the check",
  "pane/check-stopping": "Cleaning up…",
  "pane/check-report": "Report, with none of your text",
  "pane/copy": "Copy the report",
  "pane/copied": "Copied",
} satisfies Entries;

const TABLE = {
  // Headlines, of one line if possible.
  "pane/reading-table": "Reading the table…",
  "pane/planning": "Working out the widths…",
  "pane/none-selected": "No table selected",
  "pane/not-read": "The table could not be read",
  "pane/cannot-fit": "This table can't be fitted",
  "pane/option-wrong": "An option needs correcting",
  "pane/no-layout": "No widths could be found",
  "pane/cancelled": "Cancelled",
  "pane/click-a-table": "Click inside a table to see how much shorter it can be.",

  "pane/fit": "Fit table",
  "pane/fitting": "Fitting…",
  "pane/restore": "Restore",
  "pane/restoring": "Restoring…",
  "pane/restore-hint": "Takes back the last fit of this table, and keeps what you have typed since",
  "pane/fitted": "Fitted",
  "pane/restored": "Restored",
  "pane/fitted-result": ({ result }: { result: Quoted }, f) => `Fitted: ${f.say(result)}`,
  "pane/restored-result": "The table is as it was before the fit.",
  "pane/see-advice": "See what would help",

  "pane/no-table": "Click inside a table first.",
  "pane/moved": "The cursor is in another table now. Look at its preview, and fit it if you want to.",
  "pane/gone": "The table is no longer in the document.",
  "pane/busy": "Fit Table is still working on your last request.",
  "pane/changed": "The table has changed since it was read, so it was left as it is.",
  "pane/kept-changing": "The table kept changing while it was being fitted. Try again when the editing has paused.",
  "pane/check-changes": "This fit changes more than widths. Look at the list of changes, then fit again.",
  "pane/correct-first": ({ error }: { error: Quoted }, f) => `Correct the options first. ${f.say(error)}`,
  "pane/restore-stale": "The table could not be found as it was fitted, so it was not restored.",
  "pane/nothing-changed": "Nothing was changed.",
  "pane/preview-old": "Edited since this preview",
  "pane/update": "Update",

  "pane/replace-question": "Word takes these widths only by replacing the table with a copy.",
  "pane/replace": ({ count }: Count, f) => f.plural(count, { one: "Replace the table", other: "Replace # tables" }),
  "pane/leave": "Don't replace",
  "pane/waits-for-yes": "The table would have to be replaced with a copy, so it is not changed yet.",
  "pane/answer-in-pane": "Answer in the Fit Table pane.",
  "pane/see-widths": "See the widths",
  "pane/open-copy": "Open a fitted copy",
  "pane/copy-opened": "A fitted copy of the document has been opened. This one is unchanged.",
  "pane/fit-file": "Fit the saved file",

  // A warning in a few words, and the button that cures it. Together they should fill one line.
  "pane/sticks-out": "Sticks out",
  "pane/bring-inside": "Bring inside the margins",
  "pane/brought-inside": "Brought inside",
  "pane/narrower-taller": "Narrower, so taller",
  "pane/keep-width": "Keep its width",
  "pane/use-exact": "Use Exact",
  "pane/clear-limits": "Clear the limits",
  "pane/has-alike-brief": "Has matching tables",
  "pane/has-alike": ({ count }: Count, f) =>
    f.plural(count, {
      one: "Another table has the same widths. If you fit only this one, they will no longer match.",
      other: "# other tables have the same widths. If you fit only this one, it will no longer match them.",
    }),
  "pane/fit-alike": ({ count }: Count, f) =>
    f.plural(count, { one: "Fit the one like it", other: "Fit the # like it" }),
  "pane/alike-fitted": ({ fitted, count }: Count & { fitted: number }, f) =>
    count === 0
      ? "The matching tables are together as short as they can be."
      : `Matching tables that were given the same widths: ${f.number(fitted)} of ${f.number(count)}.`,

  /** Followed by a box for a number, and then by `pane/pages-unit`. */
  "pane/fit-on": "Fit on",
  "pane/pages-unit": ({ count }: Count, f) => f.plural(count, { one: "page", other: "pages" }),
  "pane/number-of-pages": "Number of pages",
  "pane/word-counts-more": ({ counted, pages }: { counted: number; pages: number }, f) =>
    `Word counts ${pageCount(counted, f)}, not ${f.number(pages)}.`,
  "pane/next-step": "Take the next step",
  "pane/will-clean": "The fit will also clean up:",
  "pane/cleaned": "Also cleaned up:",
  "pane/do-not-clean": "Don't clean up",

  /** Labels the choice between the next two. */
  "pane/method": "Apply",
  "pane/method-exact": "Exact",
  "pane/method-area": "Estimate",
  "pane/method-hint":
    "Exact counts every line, and keeps the table tidy. Estimate goes by the area of the text, steered by col_tol, and ignores looks.",
  "pane/col-tol": "Line-end slack (col_tol)",
  "pane/col-tol-hint":
    "How many characters the estimate leaves unused at the end of each line. Moving it picks the estimate for this table.",
  "pane/characters": ({ count }: Count, f) => f.plural(count, { one: "# character", other: "# characters" }),
} satisfies Entries;

const PREVIEW = {
  "pane/preview": "Preview",
  "pane/show": "Show the table",
  "pane/side-now": "Now",
  "pane/side-before": "Before",
  "pane/side-fitted": "Fitted",
  "pane/tall": ({ height }: { height: Twips }, f) => `${f.length(height)} tall`,
  "pane/zoom-in": "Enlarge",
  "pane/zoom-out": "Reduce",
  "pane/page": ({ page }: { page: number }, f) => `Page ${f.number(page)}`,
  "pane/page-assumed": "If it starts a page",
  /** It must hold the width, which is all that the button shows. */
  "pane/lock-column": ({ column, width }: Column & { width: Twips }, f) =>
    `Lock column ${column} at ${f.length(width)}`,
  "pane/free-column": ({ column }: Column) => `Free column ${column}`,
  "pane/column-width": ({ column }: Column) => `Width of column ${column}`,
  "pane/dragging": ({ width, height }: Size, f) => `Column ${f.length(width)} wide, table ${f.length(height)} tall`,
} satisfies Entries;

const ADVICE = {
  "pane/advice": "What would help",
  "pane/advice-needs-layout": "There is no advice until there are widths to show.",
  "pane/clean-blank-lines": "Remove them",
  "pane/clean-row-heights": "Clear them",
  "pane/clean-ragged": "Straighten them",
  "pane/shortest-saves": ({ saves }: { saves: Twips }, f) =>
    `Widths that look less tidy would save another ${f.length(saves)}.`,
  "pane/use-shortest": "Use the shortest",
  "pane/fewer-words": "Fewer words",
  "pane/cuts-hint": "The smallest cuts that save a line. Click one to go to its cell.",
  "pane/no-cuts": "No small cut would save a line.",
  "pane/more-cuts": "Show more cuts",
  "pane/more-room": "More room",
  "pane/next-width": ({ width, height }: Size, f) =>
    `The next width that saves a line is ${f.length(width)}, which makes it ${f.length(height)} tall.`,
  "pane/no-next-width": "A wider table would be no shorter.",
  "pane/in-landscape": ({ height }: { height: Twips }, f) => `In landscape it would be ${f.length(height)} tall.`,
  "pane/plot": ({ first, last }: { first: Size; last: Size }, f) =>
    `Height against width: from ${f.length(first.height)} tall at ${f.length(first.width)} wide, to ${f.length(last.height)} tall at ${f.length(last.width)} wide.`,
  "pane/height": "Height",
  "pane/width": "Width",
  "pane/landscape": "Landscape",
  "pane/this-layout": "This fit",
} satisfies Entries;

export const PANE = { ...FRAME, ...TABLE, ...PREVIEW, ...ADVICE };
