import { message, type Message } from "../../messages/message";
import type { TableChange } from "../../table/change";
import { cleanTable, findCleaning } from "../../table/clean";
import type { Table, TablePath } from "../../table/table";
import { sum } from "../../units";
import { noTable, tableName } from "../body";
import type { Body } from "../body";
import { DocumentError } from "../errors";
import { LONGEST } from "../limits";
import { readSkeleton } from "../table/skeleton";
import type { Splice } from "../xml/splice";
import { patchCleaning } from "./clean";
import { compactor } from "./compaction";
import { patchMove } from "./move";
import { Patches } from "./patches";
import { patchWidths, patchWrapping } from "./widths";

export interface TableEdit {
  path: TablePath;
  change: TableChange;
}

/** Of two edits to one table, the later counts. */
export function spliceEdits(body: Body, edits: TableEdit[]): Splice[] {
  const pins = edits.flatMap((edit) => pinsFor(checked(body, edit), edit));
  const latest = new Map([...pins, ...edits].map((edit) => [edit.path.join(), edit]));
  const { styles } = body.paragraphs;
  return [...latest.values()].flatMap(({ path, change }) => {
    const element = body.element(path);
    const table = body.reading(path)!.table!;
    const patches = new Patches();
    let skeleton = readSkeleton(element);
    if (change.clean) skeleton = patchCleaning(skeleton, table, findCleaning(table, change.clean), styles, patches);
    patchWidths(skeleton, change, patches);
    if (change.fixed) patchWrapping(skeleton, table, styles, patches);
    if (change.compaction) body.observe(path, compactor(element, change.compaction, patches));
    if (change.move) patchMove(body, path, change.move, patches);
    return patches.toSplices();
  });
}

/**
 * Edits that hold the elastic tables inside resized cells at the widths for which the change was planned. A table that
 * AutoFit sizes by its content is left to it: its cell is never made narrower than it, so it gets no taller.
 */
function pinsFor({ grid, rows, widthsAre }: Table, { path, change }: TableEdit): TableEdit[] {
  const pins: TableEdit[] = [];
  let index = 0;
  for (const { blocks, column, columnSpan } of rows.flatMap(({ cells }) => cells)) {
    for (const block of blocks) {
      if (block.kind !== "table") continue;
      const [before, after] = [grid, change.widths].map((widths) => sum(widths, column, column + columnSpan));
      const resized =
        before !== after || widthsAre === "predicted" || change.compaction?.margins || change.clean?.includes("ragged");
      if (block.elastic && !block.preferredWidths && resized)
        pins.push({ path: [...path, index], change: { widths: block.grid } });
      index++;
    }
  }
  return pins;
}

/** The table that an edit is for, as it is once cleaned. Throws if the edit doesn't suit it. */
function checked(body: Body, { path, change: { widths, clean } }: TableEdit): Table {
  const reading = body.reading(path);
  if (!reading) throw noTable(path);
  const name = { table: tableName(path) };
  const refuse = (reason: Message): DocumentError => new DocumentError("bad-change", reason);
  if (!reading.table) throw refuse(message("bad-change/unreadable", { ...name, problem: reading.problem }));
  const table = clean ? cleanTable(reading.table, clean).table : reading.table;
  const columns = table.grid.length;
  if (widths.length !== columns)
    throw refuse(message("bad-change/columns", { ...name, columns, widths: widths.length }));
  if (!widths.every((width) => Number.isInteger(width) && width >= 0))
    throw refuse(message("bad-change/fractions", name));
  if (!sum(widths) || sum(widths) > LONGEST) throw refuse(message("bad-change/width", name));
  return table;
}
