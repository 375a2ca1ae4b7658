// The self-check, which finds out how this Word behaves.
import type { Entries, Format, Quoted } from "../format";

type Kinds = { kinds: Quoted[] };
type Share = { share: number };

const listed = ({ kinds }: Kinds, f: Format): string => f.list(kinds.map(f.say));

export const CHECK = {
  "check/not-empty": "The check needs an empty document, with no header or footer. Open a new, blank one.",
  "check/tracking": "Turn off Track Changes, and run the check again.",
  "check/interrupted": "The document was edited, so the check stopped. What you added is still there.",
  "check/left": "Word would not remove the test tables. Close this document without saving it.",

  "check/passed": "Fit Table works in this Word.",
  "check/limited": "Fit Table works in this Word, with limits. No test table was harmed.",
  "check/unsafe": "This Word harmed a test table. Fit the saved file instead.",
  "check/unfinished": "Some tests could not run in this Word. The report names them.",
  "check/protected": "This document is protected or read-only, so nothing could be tested.",

  "check/fitted": (kinds: Kinds, f) => `Fitted and restored: ${listed(kinds, f)}.`,
  "check/refused": (kinds: Kinds, f) => `Not fitted, and left as they were: ${listed(kinds, f)}.`,
  "check/unrestored": (kinds: Kinds, f) => `Fitted, but not restored: ${listed(kinds, f)}.`,
  "check/damaged": (kinds: Kinds, f) => `Harmed: ${listed(kinds, f)}.`,
  "check/heights-right": ({ share }: Share, f) =>
    `Predicted heights were right to within ${f.percent(share)} of a page.`,
  "check/taller": ({ share }: Share, f) =>
    `Tables were up to ${f.percent(share)} taller than predicted, so check the pages after a fit.`,
  "check/shorter": ({ share }: Share, f) => `Tables were up to ${f.percent(share)} shorter than predicted.`,
  "check/heights-untested": "Word gave no page numbers to test predicted heights with.",

  // Items of the lists above.
  "check-kind/fixed": "fixed widths",
  "check-kind/autoFit": "AutoFit",
  "check-kind/percent": "percentage widths",
  "check-kind/mergedAcross": "cells merged across",
  "check-kind/mergedDown": "cells merged down",
  "check-kind/nested": "nested tables",
  "check-kind/tracked": "tracked changes",
  "check-kind/annotated": "merged tables with comments",
  "check-kind/pageGoal": "page goals",
} satisfies Entries;
