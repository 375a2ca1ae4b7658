// The pane's options. Columns count from 1.
import type { Twips } from "../../units";
import type { Entries, Quoted } from "../format";

export const PANE_OPTIONS = {
  "pane/options": "Options",

  "pane/columns": "Columns",
  /** `heading` is the column's own text, and may be empty. */
  "pane/column": ({ column, heading }: { column: number; heading: string }) =>
    heading ? `${column}. ${heading}` : `Column ${column}`,
  "pane/total-width": "Total",
  "pane/lock-present": "Keep its present width",
  "pane/locked-at": ({ width }: { width: Twips }, f) => `Locked at ${f.length(width)}`,
  "pane/min": "At least",
  "pane/max": "At most",
  "pane/wrapping": "Wrapping",
  "pane/wrap-any": "Allowed",
  "pane/wrap-none": "None",
  "pane/wrap-header": "Only in the header",
  "pane/same-as": "As wide as",
  "pane/no-other": "No other column",

  "pane/table-width": "Table width",
  "pane/width-auto": "Automatic",
  "pane/width-page": "Inside the margins",
  "pane/width-keep": "As it is now",
  "pane/width-full": "Margin to margin",
  "pane/width-content": "No wider than needed",
  "pane/width-typed": "Another width…",
  "pane/length-or-percent": "Length or percentage",
  "pane/shortest": "Shortest, whatever it looks like",
  "pane/shortest-hint": "Lets values and labels wrap, and equal columns differ.",

  "pane/ticked-tables": "The ticked tables",
  "pane/match": "Give them all the same widths",
  "pane/clean": "Clean up first",
  "pane/mess-blank-lines": "Empty paragraphs at the ends of cells",
  "pane/mess-row-heights": "Minimum row heights",
  "pane/mess-ragged": "Ragged borders",

  "pane/levers": "To reach a number of pages, allow",
  "pane/lever-margins": "Smaller cell margins",
  "pane/lever-spacing": "Tighter spacing",
  "pane/lever-move": "Moving a table to the next page",
  "pane/lever-break": "A page break before a table",
  "pane/lever-font": "A smaller font",
  "pane/min-font": "Smallest font size",
  "pane/unavailable": ({ reason }: { reason: Quoted }, f) => `Unavailable. ${f.say(reason)}`,

  "pane/defaults": "For every table",
  "pane/default-width": "Usual width",
  "pane/units": "Units",
  "pane/unit-cm": "Centimetres",
  "pane/unit-mm": "Millimetres",
  "pane/unit-in": "Inches",
  "pane/unit-pt": "Points",
  "pane/always-shortest": "Always take the shortest",
  "pane/always-estimate": "Always apply the estimate",
  "pane/always-estimate-hint": "col_tol then also bears on the Document view and the ribbon's button.",
} satisfies Entries;
