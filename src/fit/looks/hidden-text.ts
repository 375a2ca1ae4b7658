// A row of exact height hides the lines that overflow it. No height is saved by showing them, so they need a price.
import { visibleHeight } from "../constraints/fixed-rows";
import { blemish, type Look } from "./look";

/** In lines, for each line that is hidden. */
const PRICE = 4;

export const hiddenText: Look = (subject) =>
  subject.cells.flatMap((cell) => {
    const visible = visibleHeight(subject.measured, cell);
    const present = subject.present(cell);
    if (visible === undefined || cell.heightAt(present) <= visible) return [];
    const shapes = cell.shapes(present, Math.max(present, cell.unwrappedWidth));
    return shapes
      .filter((_, index) => index > 0 && shapes[index - 1][1] > visible)
      .map(([width]) => blemish(subject, cell, width, PRICE, "present"));
  });
