// Carries out in the file what `findCleaning` decided.
import type { Cleaning } from "../../table/clean";
import type { Straightening } from "../../table/clean/ragged";
import type { Table } from "../../table/table";
import type { Styles } from "../formatting/styles";
import { drawnBlocksOf } from "../structure";
import type { Skeleton, SkeletonRow } from "../table/skeleton";
import type { Patch } from "./patch";
import type { Patches } from "./patches";

/** Gives the skeleton of the cleaned table. */
export function patchCleaning(
  skeleton: Skeleton,
  table: Table,
  cleaning: Cleaning,
  styles: Styles,
  patches: Patches,
): Skeleton {
  for (const { row, cell, blocks } of cleaning.blankLines) {
    const elements = drawnBlocksOf(skeleton.rows[row].cells[cell].element);
    for (const at of blocks) patches.remove(elements[at]);
  }
  // Only a height of the row's own can overrule one from the table's style.
  const styled = styles.get("table", table.styleId).chain.some((style) => style.count("trHeight"));
  const trHeight = styled ? { attributes: { val: 0, hRule: "auto" } } : [];
  for (const row of cleaning.rowHeights) {
    patches.add(skeleton.rows[row].element, { children: { trPr: { children: { trHeight } } } });
  }
  return cleaning.ragged ? patchSpans(skeleton, table, cleaning.ragged, patches) : skeleton;
}

/** A count, or no element at all where it is the usual one. */
function countPatch(val: number, usual: number): Patch | Patch[] {
  return val === usual ? [] : { attributes: { val } };
}

function patchSpans(skeleton: Skeleton, table: Table, { lines, kept }: Straightening, patches: Patches): Skeleton {
  const columns = kept.length - 1;
  const rows = skeleton.rows.map((row, r): SkeletonRow => {
    const cells = row.cells.map((cell, i) => {
      const column = lines[cell.column];
      const span = lines[cell.column + cell.span] - column;
      const children: Patch["children"] = { gridSpan: countPatch(span, 1) };
      // A continuation that was out of line with the cell above is drawn. Once in line, it would vanish into that cell.
      if (cell.properties.vMerge === "continue" && !table.rows[r].cells[i].covered) {
        children.vMerge = { attributes: { val: "restart" } };
      }
      patches.add(cell.element, { children: { tcPr: { children } } });
      return { ...cell, column, span };
    });
    const [start, end] = [lines[row.start], lines[row.end]];
    const gridAfter = row.properties.gridAfter ? columns - end : 0;
    const skipped: Patch["children"] = { gridBefore: countPatch(start, 0), gridAfter: countPatch(gridAfter, 0) };
    if (!start) skipped.wBefore = [];
    if (!gridAfter) skipped.wAfter = [];
    if (row.element.child("trPr")) patches.add(row.element, { children: { trPr: { children: skipped } } });
    const properties = {
      ...row.properties,
      gridBefore: start,
      gridAfter,
      widthBefore: undefined,
      widthAfter: undefined,
    };
    return { ...row, properties, cells, start, end };
  });
  return { ...skeleton, rows, columns };
}
