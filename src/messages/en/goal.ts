// Page goals: what was changed, and what would reach one that was missed.
import type { Twips } from "../../units";
import type { Entries, Quoted } from "../format";
import { pageCount } from "./nouns";

type Change = { from: Twips; to: Twips };

export const GOAL = {
  "change/sides": ({ from, to }: Change, f) => `Left and right cell margins: ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }: Change, f) => `Top and bottom cell margins: ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }: Change, f) =>
    `Space before and after paragraphs: ${f.points(from)} → ${f.points(to)}`,
  /** In 240ths of a line. */
  "change/line": ({ from, to }: Change, f) => `Line spacing: ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/font": ({ sizes }: { sizes: Change[] }, f) =>
    `Font size: ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join(", ")}`,

  "lever/margins": "smaller cell margins",
  "lever/spacing": "tighter spacing",
  "lever/move": "moving the table to the next page",
  "lever/font": "a smaller font",
  "lever/font-size": ({ size }: { size: Twips }, f) => `a font size of ${f.points(size)}`,

  "remedy/allow": ({ levers }: { levers: Quoted[] }, f) => `Allow ${f.list(levers.map(f.say))}.`,
  "remedy/page-width": "Let the table use the page's width.",
  "remedy/landscape": "Turn the page to landscape.",
  "remedy/row-heights": "Clear the rows' minimum heights.",
  "remedy/more-pages": ({ pages, cut }: { pages: number; cut: number }, f) =>
    `Ask for ${pageCount(pages, f)}, or cut about ${f.percent(cut)} of the table.`,
} satisfies Entries;
