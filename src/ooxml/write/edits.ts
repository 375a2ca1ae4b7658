import type { TableChange } from "../../table/change";
import { cleanTable, findCleaning } from "../../table/clean";
import { tablesToPin } from "../../table/pins";
import type { Table, TablePath } from "../../table/table";
import { sum } from "../../units";
import { noTable, tableName } from "../body";
import type { Body } from "../body";
import { refusal } from "../errors";
import { LONGEST } from "../limits";
import { readSkeleton } from "../table/skeleton";
import type { Splice } from "../xml/splice";
import { patchCleaning } from "./clean";
import { compactor } from "./compaction";
import { patchMove } from "./move";
import { Patches } from "./patches";
import { patchGrid, patchWidths, patchWrapping } from "./widths";

export interface TableEdit {
  path: TablePath;
  change: TableChange;
}

interface OwnEdit extends TableEdit {
  /** The cells keep their automatic widths. */
  gridOnly?: boolean;
}

/** Of two edits to one table, the later counts. */
export function spliceEdits(body: Body, edits: TableEdit[]): Splice[] {
  const pins = edits.flatMap((edit) => pinsFor(checked(body, edit), edit));
  const latest = new Map<string, OwnEdit>([...pins, ...edits].map((edit) => [edit.path.join(), edit]));
  for (const edit of edits) {
    const wrapper = wrapperEdit(body, edit, latest.get(edit.path.slice(0, -1).join()));
    if (wrapper) latest.set(wrapper.path.join(), wrapper);
  }
  const { styles } = body.paragraphs;
  return [...latest.values()].flatMap(({ path, change, gridOnly }) => {
    const element = body.element(path);
    const table = body.reading(path)!.table!;
    const patches = new Patches();
    let skeleton = readSkeleton(element);
    if (change.clean) skeleton = patchCleaning(skeleton, table, findCleaning(table, change.clean), styles, patches);
    if (gridOnly) patchGrid(element, change.widths, patches);
    else patchWidths(skeleton, change, patches);
    if (change.fixed) patchWrapping(skeleton, table, styles, patches);
    if (change.compaction) body.observe(path, compactor(element, change.compaction, patches));
    if (change.move) patchMove(body, path, change.move, patches);
    return patches.toSplices();
  });
}

/** The reader has only a first guess at the widths of a table that is sized by its content, so those are not pinned here. */
function pinsFor(table: Table, { path, change }: TableEdit): TableEdit[] {
  return tablesToPin(table, change)
    .filter(([, inner]) => !isSizedByContent(inner))
    .map(([index, { grid }]) => ({ path: [...path, index], change: { widths: grid } }));
}

/**
 * The table inside a one-cell wrapper is fitted to the room that Word gives it. The wrapper must state that room too, or
 * viewers that go by its grid would cut the inner table off. `asked` is any edit that the wrapper has already.
 */
function wrapperEdit(body: Body, { path, change }: TableEdit, asked?: TableEdit): OwnEdit | undefined {
  const outer = path.slice(0, -1);
  const wrapper = outer.length ? body.reading(outer)?.table : undefined;
  if (wrapper?.grid.length !== 1 || wrapper.rows.length !== 1) return undefined;
  const { room, grid } = body.reading(path)!.table!;
  const [present] = asked?.change.widths ?? wrapper.grid;
  const needed = wrapper.grid[0] - room.textWidth + room.indent + sum(change.widths);
  if (!asked && isSizedByContent(wrapper) && wrapper.widthUnits.table === "auto") {
    return { path: outer, change: { widths: [Math.max(needed, 1)] }, gridOnly: true };
  }
  // An inner table may reach into the wrapper's margins, and overhang as far as it did.
  const outgrows = sum(change.widths) > sum(grid) && room.indent + sum(change.widths) > present;
  if (!outgrows && wrapper.widthsAre === "recorded" && !wrapper.elastic) return undefined;
  return { path: outer, change: { ...asked?.change, widths: [outgrows ? needed : present] } };
}

function isSizedByContent({ autoFit, widthsEstimated }: Table): boolean {
  return autoFit && Boolean(widthsEstimated);
}

/** The table that an edit is for, as it is once cleaned. Throws if the edit doesn't suit it. */
function checked(body: Body, { path, change: { widths, clean } }: TableEdit): Table {
  const reading = body.reading(path);
  if (!reading) throw noTable(path);
  const name = { table: tableName(path) };
  if (!reading.table) throw refusal("bad-change/unreadable", { ...name, problem: reading.problem });
  const table = clean ? cleanTable(reading.table, clean).table : reading.table;
  const columns = table.grid.length;
  if (widths.length !== columns) throw refusal("bad-change/columns", { ...name, columns, widths: widths.length });
  if (!widths.every((width) => Number.isInteger(width) && width >= 0)) throw refusal("bad-change/fractions", name);
  if (!sum(widths) || sum(widths) > LONGEST) throw refusal("bad-change/width", name);
  return table;
}
