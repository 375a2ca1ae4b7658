import { sum, type Twips } from "../../units";
import type { MeasuredCell } from "../table/measured";
import { rowHeights } from "../table/row-heights";
import { wrap, type WrappedLine } from "../paragraph/wrap";

/** A cell's height as pages must allow for it. */
export function heightOnPage(cell: MeasuredCell, width: Twips): Twips {
  return cell.heightAt(width) + (cell.cell.vertical ? 0 : cell.flow.reserve);
}

/** The heights of the parts between which a page may end in a cell, without the cell's frame. */
export function cellFragments(cell: MeasuredCell, width: Twips): Twips[] {
  const { flow, frame, inset } = cell;
  if (cell.cell.vertical) return [cell.heightAt(width) - frame.top - frame.bottom];
  const fragments = [0];
  const add = (height: Twips, mayPart: boolean): void => {
    if (mayPart) fragments.push(height);
    else fragments[fragments.length - 1] += height;
  };
  flow.items.forEach(({ content, above }, item) => {
    add(above, item > 0);
    if (content.kind === "table") {
      const { measured } = content;
      rowHeights(measured, measured.table.grid).forEach((height, row) => add(height, row > 0));
      add(measured.extraHeight, false);
      return;
    }
    const { keepLines, widowControl } = content.source.format;
    add(content.reserve, false);
    const lines: WrappedLine[] = [];
    wrap(content, Math.floor(width) - inset, lines);
    const together = keepLines ? Infinity : widowControl ? 2 : 1;
    lines.forEach(({ height }, line) => add(height, line >= together && lines.length - line >= together));
  });
  add(flow.below + flow.reserve - sum(flow.paragraphs.map(({ reserve }) => reserve)), false);
  return fragments;
}
