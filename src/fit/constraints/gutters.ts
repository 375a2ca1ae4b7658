// Where neither a border nor margins part two columns, only spare width does. Text that keeps clear of its neighbour
// by being short must not come to fill its cell. The safety margin holds the gap that is wanted.
import { unwrappedWidth } from "../cell-text";
import { requirement, type Requirement, type Rule } from "./rule";
import { missingGutter, withSafetyMargin } from "./safety-margin";

/** In characters. Longer text is prose, which is read as a block, however near the next one stands. */
const LONGEST_ENTRY = 40;

export const gutters: Rule = (subject) => {
  const found: Requirement[] = [];
  for (const cell of subject.cells) {
    if (cell.blank || cell.cell.vertical || missingGutter(cell) === 0) continue;
    const present = subject.present(cell);
    for (const paragraph of cell.flow.paragraphs) {
      const width = unwrappedWidth(cell, paragraph);
      if (width > present || paragraph.text.length > LONGEST_ENTRY) continue;
      found.push(requirement(cell, Math.min(present, withSafetyMargin(cell, width)), "room"));
    }
  }
  return found;
};
