// A row of exact height hides the lines that overflow it. No height is saved by showing them, so they need a price.
import type { MeasuredCell } from "../../text/table/measured";
import type { PresentTable } from "../present-table";
import { visibleHeight } from "../constraints/fixed-rows";
import { blemish, type Look } from "./look";

/** In lines, for each line that is hidden. */
const PRICE = 4;

export function cellsThatHideText(subject: PresentTable): MeasuredCell[] {
  return subject.cells.filter((cell) => {
    const visible = visibleHeight(subject.measured, cell);
    return visible !== undefined && cell.heightAt(subject.present(cell)) > visible;
  });
}

export const hiddenText: Look = (subject) =>
  cellsThatHideText(subject).flatMap((cell) => {
    const [visible, present] = [visibleHeight(subject.measured, cell)!, subject.present(cell)];
    const shapes = cell.shapes(present, Math.max(present, cell.unwrappedWidth));
    return shapes
      .filter((_, index) => index > 0 && shapes[index - 1][1] > visible)
      .map(([width]) => ({ ...blemish(subject, cell, width, PRICE, "present"), takesSlack: true }));
  });
