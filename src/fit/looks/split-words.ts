// A word that is broken in the middle is the worst blemish that a table can have. The rules keep whole words whole;
// this mends those that are split now.
import { longWords, ordinaryWidths } from "../cell-text";
import { withSafetyMargin } from "../constraints/safety-margin";
import { blemish, type Blemish, type Look } from "./look";

/** In lines. A long address is mended only where that is nearly free, so that it starves no other column. */
const PRICE = { ordinary: 4, long: 0.5 };

export const splitWords: Look = (subject) => {
  const found: Blemish[] = [];
  for (const cell of subject.cells) {
    const was = subject.was(cell);
    const longest = cell.wordWidths.at(-1) ?? 0;
    const mend = (width: number, price: number): number => found.push(blemish(subject, cell, width, price, "present"));
    if (longest > was) {
      for (const width of ordinaryWidths(cell)) if (width > was) mend(width, PRICE.ordinary);
      for (const { width } of longWords(cell)) if (width > was) mend(width, PRICE.long);
    } else if (subject.table.widthsAre === "disagreeing" && longest > 0 && withSafetyMargin(cell, longest) > was) {
      // Broken widths are written anew in any case, and a word that only just fits them might then be split.
      mend(longest, PRICE.long);
    }
  }
  return found;
};
