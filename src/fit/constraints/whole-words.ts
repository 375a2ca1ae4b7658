// A word or a number that is whole stays whole, and text that can break anywhere does not become a ribbon.
import { keepsLines, ordinaryWidths, widthForCharacters } from "../cell-text";
import { fromContent } from "../from-content";
import { ONE_WIDE_LETTER } from "./objects";
import { requirement, type Requirement, type Rule } from "./rule";
import { longestWhole, withSafetyMargin } from "./safety-margin";

/** The shortest lines, in the cell's own average characters, for text without spaces and for a word that is split. */
const READABLE = 4;
const PIECE_OF_SPLIT_WORD = 8;

const ordinaryWords = fromContent((cells) => cells.map(ordinaryWidths));

export const wholeWords: Rule = (subject) => {
  const { autoFit, widthsEstimated } = subject.table;
  const found: Requirement[] = [];
  ordinaryWords(subject).forEach((ordinary, index) => {
    const cell = subject.cells[index];
    const longest = cell.wordWidths.at(-1);
    if (longest === undefined) return;
    const was = subject.was(cell);
    const keeping = (width: number): number => Math.min(was, withSafetyMargin(cell, width));
    const wholeOrdinary = longestWhole(ordinary, was);
    const whole = longestWhole(cell.wordWidths, was);

    const breaksAnywhere = longest <= widthForCharacters(cell, ONE_WIDE_LETTER);
    const characters = longest > wholeOrdinary ? PIECE_OF_SPLIT_WORD : breaksAnywhere ? READABLE : 0;
    const readable = Math.min(was, cell.unwrappedWidth, widthForCharacters(cell, characters));
    found.push(requirement(cell, Math.max(readable, keeping(wholeOrdinary)), "words"));

    if (whole > wholeOrdinary) {
      found.push(requirement(cell, keeping(whole), keepsLines(cell, autoFit) ? "autofit" : "long-words"));
    }
    const longestOrdinary = ordinary.at(-1) ?? 0;
    // AutoFit's own widths fit a word exactly. Once they are written down, it needs the safety margin like any other.
    if (autoFit && (longestOrdinary > was || widthsEstimated)) {
      found.push(requirement(cell, withSafetyMargin(cell, longestOrdinary), "autofit"));
    }
  });
  return found;
};
