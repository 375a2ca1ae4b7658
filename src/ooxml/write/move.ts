// Starts a table on the next page without a page break, which would stay when the text above changes. The caption and
// the leading rows are kept with what follows them, so Word moves them only while they don't fit where they are.
import type { Move } from "../../table/change";
import { keptRows } from "../../table/levers/move";
import type { TablePath } from "../../table/table";
import type { Body } from "../body";
import { blocksOf, cellsOf, rowsOf } from "../structure";
import type { XmlElement } from "../xml/element";
import { onOff } from "./patch";
import type { Patches } from "./patches";

/** `path` is that of a top-level table. */
export function patchMove(body: Body, path: TablePath, move: Move, patches: Patches): void {
  const table = body.reading(path)!.table!;
  const on = onOff(body.element(path), true);
  const keepWithNext = (block: XmlElement): void => {
    if (block.name === "p") patches.add(block, { children: { pPr: { children: { keepNext: on } } } });
  };

  const { above } = table.room;
  const firstAbove = body.places[path[0]] - above.length;
  above.forEach(({ format }, index) => {
    if (!format.keepNext) keepWithNext(body.blocks[firstAbove + index]);
  });

  const { whole, withNext } = keptRows(table, move);
  rowsOf(body.element(path))
    .slice(0, whole)
    .forEach((tr, row) => {
      if (!table.rows[row].cantSplit) patches.add(tr, { children: { trPr: { children: { cantSplit: on } } } });
      if (row < withNext) cellsOf(tr).flatMap(blocksOf).forEach(keepWithNext);
    });
}
