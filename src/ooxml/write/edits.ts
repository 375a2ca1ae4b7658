import { say } from "../../messages/say";
import type { TableChange } from "../../table/change";
import type { Table, TablePath } from "../../table/table";
import { sum } from "../../units";
import { noTable, tableName } from "../body";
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
  const pins = edits.flatMap((edit) => pinsFor(checked(body, edit), edit));
  const latest = new Map([...pins, ...edits].map((edit) => [edit.path.join(), edit]));
  return [...latest.values()].flatMap(({ path, change }) => {
    const element = body.element(path);
    const patches = new Patches();
    patchWidths(readSkeleton(element), change, patches);
    if (change.compaction) body.observe(path, compactor(element, change.compaction, patches));
    return patches.toSplices();
  });
}

/** Edits that hold the elastic tables inside resized cells at the widths for which the change was planned. */
function pinsFor({ grid, rows }: Table, { path, change }: TableEdit): TableEdit[] {
  const pins: TableEdit[] = [];
  let index = 0;
  for (const { blocks, column, columnSpan } of rows.flatMap(({ cells }) => cells)) {
    for (const block of blocks) {
      if (block.kind !== "table") continue;
      const [before, after] = [grid, change.widths].map((widths) => sum(widths, column, column + columnSpan));
      const resized = before !== after || change.compaction?.margins;
      if (block.elastic && resized) pins.push({ path: [...path, index], change: { widths: block.grid } });
      index++;
    }
  }
  return pins;
}

/** The table that an edit is for. Throws if the edit doesn't suit it. */
function checked(body: Body, { path, change: { widths } }: TableEdit): Table {
  const reading = body.reading(path);
  if (!reading) throw noTable(path);
  const refuse = (cause: string): DocumentError =>
    new DocumentError("bad-change", `Table ${tableName(path)} can't be changed. ${cause}`);
  if (!reading.table) throw refuse(say(reading.problem));
  const columns = reading.table.grid.length;
  if (widths.length !== columns) throw refuse(`It has ${columns} columns, not ${widths.length}.`);
  if (!widths.every((width) => Number.isInteger(width) && width >= 0)) throw refuse("Widths must be whole twips.");
  if (!sum(widths) || sum(widths) > LONGEST) throw refuse("No page can show a table of that width.");
  return reading.table;
}
