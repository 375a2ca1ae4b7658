// A word that is broken in the middle is the worst blemish that a table can have. The rules keep whole words whole;
// this mends those that are split now.
import { longWords, ordinaryWidths } from "../cell-text";
import { withSafetyMargin } from "../constraints/safety-margin";
import { blemish, type Look } from "./look";

/** In lines. A long address is mended only where that is nearly free, so that it starves no other column. */
const PRICE = { ordinary: 4, long: 0.5 };

export const splitWords: Look = (subject) =>
  subject.cells.flatMap((cell) => {
    const was = subject.was(cell);
    const longest = cell.wordWidths.at(-1) ?? 0;
    // Broken widths are written anew in any case, and a word that only just fits them might then be split.
    const isAtRisk = subject.table.widthsAre === "disagreeing" && longest > 0 && withSafetyMargin(cell, longest) > was;
    if (longest <= was) return isAtRisk ? [blemish(subject, cell, longest, PRICE.long, "present")] : [];
    const mending = (widths: number[], price: number): ReturnType<Look> =>
      widths.filter((width) => width > was).map((width) => blemish(subject, cell, width, price, "present"));
    const long = longWords(cell).map(({ width }) => width);
    return [...mending(ordinaryWidths(cell), PRICE.ordinary), ...mending(long, PRICE.long)];
  });
