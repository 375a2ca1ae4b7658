// Indents stay as they are when a cell narrows, and can then put text outside it.
import { linesAt, unwrappedWidth } from "../cell-text";
import { keepAsFarAsPresent, requirement, type Requirement, type Rule } from "./rule";
import { withSafetyMargin } from "./safety-margin";

/** A line holds at least one letter, and a list's number doesn't wrap, so both need room after the indent. */
export const indents: Rule = keepAsFarAsPresent((cells) => {
  const found: Requirement[] = [];
  for (const cell of cells) {
    for (const { text, source, firstStart } of cell.blank || cell.cell.vertical ? [] : cell.flow.paragraphs) {
      const start = Math.max(firstStart, source.format.indent.start);
      if (start <= 0 || !(source.label || text.trim())) continue;
      const letter = text.trim() ? cell.area.lineHeight : 0;
      found.push(requirement(cell, withSafetyMargin(cell, cell.inset + start + letter), "words", "text-outside"));
    }
  }
  return found;
});

/** A negative indent lets lines reach past the cell's edge. It does no harm while they are too short to get there. */
export const outdents: Rule = (subject) => {
  const found: Requirement[] = [];
  for (const cell of subject.cells) {
    for (const paragraph of cell.blank || cell.cell.vertical ? [] : cell.flow.paragraphs) {
      const { indent, alignment } = paragraph.source.format;
      // Text that is set from the start sticks out there by the same amount at any width.
      const isSetFromStart = alignment === "start" || alignment === "justify";
      const start = isSetFromStart ? 0 : -Math.min(0, indent.start + Math.min(0, indent.firstLine));
      const end = -Math.min(0, indent.end);
      if ((start <= cell.frame.left && end <= cell.frame.right) || !paragraph.text.trim()) continue;

      // A centred line moves by half of any change in width.
      const outdent = alignment === "center" ? 2 * Math.max(start, end) : start + end;
      const present = subject.present(cell);
      const clear = withSafetyMargin(cell, unwrappedWidth(cell, paragraph) + outdent);
      const needed = requirement(cell, Math.min(present, clear), "words", "text-outside");
      // Lines that wrap end somewhere else at every other width, and so might end outside.
      const wraps = linesAt(cell, paragraph, present).length > linesAt(cell, paragraph, clear).length;
      found.push(wraps ? { ...needed, held: "always" } : needed);
    }
  }
  return found;
};
