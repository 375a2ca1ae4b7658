// Seeded shape problems that are like tables of prose, in twips.
import { prose, seeded } from "../../support/prose";
import { placeCells, total } from "./small-tables";

const MARGINS = 216;
const SPACE = 56;
/** Letters differ in width, which gives a column hundreds of thresholds. */
const wordWidth = (word) => total([...word].map((letter) => 62 + ((letter.charCodeAt(0) * 37) % 71)));

/** The staircase of greedily wrapped words: `[width, lines]`. */
function wrap(words) {
  const steps = [];
  for (let width = Math.max(...words); width < Infinity;) {
    let [lines, used, next] = [1, words[0], Infinity];
    for (const word of words.slice(1)) {
      used += SPACE + word;
      if (used <= width) continue;
      next = Math.min(next, used);
      [lines, used] = [lines + 1, word];
    }
    if (steps.length === 0 || lines < steps.at(-1)[1]) steps.push([width, lines]);
    width = next;
  }
  return steps;
}

/**
 * `spans` is about the share of cells that span, `words` the most that a column's cells average, and `room` the width
 * for each column beyond its longest word. Each cell takes one of `lineHeights`.
 */
export function proseTable({ rows, columns, seed, spans = 0, words = 25, room = 900, lineHeights = [230] }) {
  const random = seeded(seed);
  const averages = Array.from({ length: columns }, () => 1 + words * random());
  const needs = new Array(columns).fill(0);
  const cells = placeCells(rows, columns, spans / 2, random).map((place) => {
    const { column, rowSpan, columnSpan } = place;
    const count = Math.ceil(total(averages, column, columnSpan) * rowSpan * (0.3 + 1.4 * random()));
    const line = lineHeights[Math.floor(random() * lineHeights.length)];
    const steps = wrap(prose(count, random).split(" ").map(wordWidth));
    const shapes = steps.map(([width, lines]) => [width + MARGINS, lines * line + 10]);
    needs[column] = Math.max(needs[column], shapes[0][0]);
    return { ...place, shapes };
  });
  return { width: total(needs) + room * columns, columns, rows, cells };
}
