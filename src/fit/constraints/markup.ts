// Heights are those of the text with tracked changes accepted, but reviewers see the deleted text too. A cell that
// holds some keeps the width that it uses then.
import { requirement, type Rule } from "./rule";
import { withSafetyMargin } from "./safety-margin";

export const markup: Rule = (subject) => {
  if (!subject.markup) return [];
  const accepted = new Map(subject.cells.map(({ row, index, area }) => [`${row} ${index}`, area.characters]));
  return subject.markup.cells
    .filter(({ row, index, area }) => area.characters > (accepted.get(`${row} ${index}`) ?? 0))
    .map((cell) =>
      requirement(cell, Math.min(subject.present(cell), withSafetyMargin(cell, cell.unwrappedWidth)), "room"),
    );
};
