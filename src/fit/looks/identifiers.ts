// A long identifier or address is harder to read and to copy with each break, so it gets no more pieces than it has.
import { joined } from "../../lists";
import { longNames } from "../cell-text";
import { fromContent } from "../from-content";
import { blemish, type Look } from "./look";

/** In lines. */
const PRICE = 1;

const ADDRESS = /\/\/|^www\./;

const namesOf = fromContent((cells) => joined(cells.map((cell) => longNames(cell).map((name) => ({ cell, ...name })))));

export const identifiers: Look = (subject) =>
  namesOf(subject).map(({ cell, text, width }) => {
    const was = subject.was(cell);
    // A table that comes in from off the paper splits addresses before it wraps values.
    if (width <= was) return blemish(subject, cell, width, PRICE, subject.afresh ? "new" : "barred");
    // Names in a column are compared with one another, so they also keep as much on their first line.
    if (!ADDRESS.test(text)) return blemish(subject, cell, was, PRICE, "barred");
    const fixed = cell.inset + cell.area.indent;
    const pieces = Math.ceil((width - fixed) / Math.max(1, was - fixed));
    // Each line ends up to one wide letter short.
    return blemish(subject, cell, fixed + (width - fixed) / pieces + 2 * cell.area.characterWidth, PRICE, "barred");
  });
