// Chinese and Japanese can break almost anywhere, which often leaves one character alone on a paragraph's last line.
// Orphans come and go as a cell widens, so only those at the present widths are priced; the planner then looks again.
import { wrap } from "../../text/paragraph/wrap";
import type { MeasuredParagraph } from "../../text/paragraph/measure-paragraph";
import { linesAt } from "../cell-text";
import { fromContent } from "../from-content";
import { blemish, type Blemish, type Look } from "./look";

/** In lines: less than one, so that an orphan is never mended at the cost of a line. */
const PRICE = 0.4;

const CHARACTER = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー]";
const ENDS_EAST_ASIAN = new RegExp(`${CHARACTER}[\\p{P}\\s]*$`, "u");
const ALONE = new RegExp(`^${CHARACTER}[\\p{P}\\s]*$`, "u");

/** A few rewrappings take the orphan up; the cap only bounds the work. */
const MOST_REWRAPPINGS = 20;

function mayHaveOrphan({ text }: MeasuredParagraph): boolean {
  return ENDS_EAST_ASIAN.test(text.slice(-6));
}

const cellsAtRisk = fromContent((cells) =>
  cells.filter(({ cell, flow }) => !cell.vertical && flow.paragraphs.some(mayHaveOrphan)),
);

export const orphans: Look = (subject) => {
  const found: Blemish[] = [];
  for (const cell of subject.afresh ? [] : cellsAtRisk(subject)) {
    for (const paragraph of cell.flow.paragraphs.filter(mayHaveOrphan)) {
      let width = subject.present(cell);
      const lines = linesAt(cell, paragraph, width);
      const { from } = lines[lines.length - 1];
      if (from === 0 || paragraph.text[from - 1] === "\n" || !ALONE.test(paragraph.text.slice(from))) continue;
      for (let tries = 0; tries < MOST_REWRAPPINGS; tries++) {
        width = wrap(paragraph, width - cell.inset).until + cell.inset;
        if (linesAt(cell, paragraph, width).length < lines.length) break;
      }
      if (Number.isFinite(width)) found.push(blemish(subject, cell, width, PRICE, "present"));
    }
  }
  return found;
};
