import type { TableChange } from "../../table/change";
import type { TablePath, TableReading } from "../../table/table";
import { sum } from "../../table/units";
import { tableName } from "../body";
import type { Body } from "../body";
import { DocumentError } from "../errors";
import { LONGEST } from "../limits";
import { readSkeleton } from "../table/skeleton";
import type { Splice } from "../xml/splice";
import { compactor } from "./compaction";
import { Patches } from "./patches";
import { patchWidths } from "./widths";

export interface TableEdit {
  path: TablePath;
  change: TableChange;
}

/** Of two edits to one table, the later counts. */
export function spliceEdits(body: Body, edits: TableEdit[]): Splice[] {
  const latest = new Map(edits.map((edit) => [edit.path.join(), edit]));
  return [...latest.values()].flatMap(({ path, change }) => {
    const element = body.element(path);
    check(body.reading(path)!, change);
    const patches = new Patches();
    patchWidths(readSkeleton(element), change, patches);
    if (change.compaction) body.observe(path, compactor(element, change.compaction, patches));
    return patches.toSplices();
  });
}

function check(reading: TableReading, { widths }: TableChange): void {
  const refuse = (cause: string): DocumentError =>
    new DocumentError("bad-change", `Table ${tableName(reading.path)} can't be changed. ${cause}`);
  if (!reading.table) throw refuse(reading.problem);
  const columns = reading.table.grid.length;
  if (widths.length !== columns) throw refuse(`It has ${columns} columns, not ${widths.length}.`);
  if (!widths.every((width) => Number.isInteger(width) && width >= 0)) throw refuse("Widths must be whole twips.");
  if (!sum(widths) || sum(widths) > LONGEST) throw refuse("No page can show a table of that width.");
}
