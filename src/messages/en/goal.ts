// Planning a document, and page goals: what was changed, and what would reach one that was missed. Tables and rows
// count from 1.
import type { Twips } from "../../units";
import type { Entries, Quoted } from "../format";
import { pageCount, tableCount } from "./nouns";

type Change = { from: Twips; to: Twips };
type Goal = { pages: number };
type Levers = { levers: Quoted[] };

export const GOAL = {
  "goal/reached": ({ pages }: Goal, f) => `Fits on ${pageCount(pages, f)}`,
  "goal/barely-reached": ({ pages }: Goal, f) => `Fits on ${pageCount(pages, f)}, with almost no room to spare`,
  "goal/missed": ({ pages, excess }: Goal & { excess: Twips }, f) =>
    `Does not fit on ${pageCount(pages, f)}: ${f.length(excess)} spills over`,
  "goal/too-wide": ({ pages, overflow }: Goal & { overflow: Twips }, f) =>
    `Does not fit on ${pageCount(pages, f)}: it is ${f.length(overflow)} too wide`,
  "goal/no-step-left": ({ pages }: Goal, f) => `Does not fit on ${pageCount(pages, f)}, and no further step is allowed`,
  "goal/document-reached": ({ pages }: Goal, f) => `The document fits on ${pageCount(pages, f)}`,
  "goal/document-barely-reached": ({ pages }: Goal, f) =>
    `The document fits on ${pageCount(pages, f)}, with almost no room to spare`,
  /** `last` is the height of what stands on the last page. */
  "goal/document-missed": ({ pages, has, last }: Goal & { has: number; last: Twips }, f) =>
    `Tables alone can't get the document onto ${pageCount(pages, f)}: it has ${f.number(has)}, with ${f.length(last)} on the last`,
  "goal/document-too-close": ({ pages, has, last }: Goal & { has: number; last: Twips }, f) =>
    `Tables alone can't safely get the document onto ${pageCount(pages, f)}: it has ${f.number(has)}, with ${f.length(last)} on the last`,

  "change/sides": ({ from, to }: Change, f) => `Left and right cell margins: ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }: Change, f) => `Top and bottom cell margins: ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }: Change, f) =>
    `Space before and after paragraphs: ${f.points(from)} → ${f.points(to)}`,
  /** In 240ths of a line. */
  "change/line": ({ from, to }: Change, f) => `Line spacing: ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/move-keep": 'Starts on the next page, by "keep with next"',
  "change/move-break": "Starts on the next page, after a page break that stays even if the text above changes",
  "change/font": ({ sizes }: { sizes: Change[] }, f) =>
    `Font size: ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join(", ")}`,
  "change/tables": ({ tables }: { tables: number[] }, f) =>
    f.plural(tables.length, { one: `Only in table ${tables[0]}`, other: `Only in tables ${f.list(tables)}` }),

  "lever/margins": "smaller cell margins",
  "lever/spacing": "tighter spacing",
  "lever/move": "moving the table to the next page",
  "lever/font": "a smaller font",
  "lever/font-size": ({ size }: { size: Twips }, f) => `a font size of ${f.points(size)}`,
  "lever/side-margins": ({ size }: { size: Twips }, f) => `left and right cell margins of ${f.points(size)}`,

  "mess/blank-lines": "empty paragraphs",
  "mess/row-heights": "minimum row heights",
  "mess/ragged": "ragged borders",

  "remedy/allow": ({ levers }: Levers, f) => `Allow ${f.list(levers.map(f.say))}.`,
  "remedy/page-width": "Let the table use the page's width.",
  "remedy/blank-lines": "Remove the empty paragraphs in cells.",
  "remedy/row-heights": "Clear the rows' minimum heights.",
  "remedy/ragged": "Straighten the ragged borders.",
  "remedy/clean": ({ kinds }: { kinds: Quoted[] }, f) => `Clean away the ${f.list(kinds.map(f.say))}.`,
  "remedy/shortest": "Take the shortest widths, whatever they look like.",
  "remedy/alone": "Fit this table by itself, so that it need not match the others.",
  "remedy/landscape": "Turn the page to landscape.",
  "remedy/page-breaks": ({ rows }: { rows: number[] }, f) =>
    f.plural(rows.length, {
      one: `Turn off "page break before" in row ${rows[0]}.`,
      other: `Turn off "page break before" in rows ${f.list(rows)}.`,
    }),
  "remedy/more-pages": ({ pages, cut }: Goal & { cut: number }, f) =>
    `Ask for ${pageCount(pages, f)}, or cut about ${f.percent(cut)} of the table.`,
  "remedy/document-pages": ({ pages }: Goal, f) => `Ask for ${pageCount(pages, f)}, which the tables can reach.`,

  "would-fit/landscape": "The table would fit between the margins of a landscape page.",
  "would-fit/with": ({ levers }: Levers, f) =>
    `The table would fit between the margins with ${f.list(levers.map(f.say))}.`,
  "would-fit/landscape-with": ({ levers }: Levers, f) =>
    `The table would fit between the margins of a landscape page with ${f.list(levers.map(f.say))}.`,

  "not-needed": "The document's page limit needs no change to this table, so its widths stay.",
  "pages-kept/document": "Shorter widths would add a page to the document, so the present ones stay.",
  "more-pages/document": ({ before, after }: { before: number; after: number }, f) =>
    `The document takes ${pageCount(after, f)} instead of ${f.number(before)}.`,
  "pages-unsure/goal": "The pages of this document can't be predicted with certainty. Check the result in Word.",
  "taller/cleaned": ({ by }: { by: Twips }, f) =>
    `The table is ${f.length(by)} taller than before, once it is cleaned.`,

  /** `table` is a path, such as 2.1 for the first table inside the second. */
  "no-such-table": ({ table, count }: { table: number[]; count: number }, f) =>
    `There is no table ${table.join(".")}: the document has ${count > 0 ? tableCount(count, f) : "no tables"}.`,
  "no-such-table/from-one": ({ table, count }: { table: number[]; count: number }, f) =>
    `There is no table ${table.join(".")}: the document has ${tableCount(count, f)}, counted from 1.`,
  "no-such-table/nested": ({ table }: { table: number[] }) => `There is no nested table ${table.join(".")}.`,
  "option/nested": ({ table }: { table: number }) =>
    `Table ${table} and the tables inside it can only be fitted one at a time.`,
  "option/clean": ({ kind, kinds }: { kind: string; kinds: readonly string[] }) =>
    `There is nothing called "${kind}" to clean. The kinds are ${kinds.join(", ")}.`,
  "cancelled/fit": "The fit was cancelled.",
} satisfies Entries;
