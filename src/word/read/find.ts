// Pairs a table of Word's object model with its place in the exported document.
import { message } from "../../messages/message";
import type { Room, TablePath } from "../../table/table";
import { counterpart } from "./counterpart";
import type { Exported } from "./exported";
import { exportBody, exportRange, indexAt, nestAt, optional, textAreaOf } from "./queries";
import type { Nest } from "./queries";
import { sightInBody, sightInRange } from "./exported-table";
import type { ExportedTable } from "./exported-table";

/** A table that can be written to. It is good only within the `Word.run` that found it. */
export interface LocatedTable extends ExportedTable {
  context: Word.RequestContext;
  nest: Nest;
  /** The export of the top-level table. */
  range: Exported;
  /** Absent if it was read from the range alone. */
  body?: Exported;
}

/** What is kept of a table between one `Word.run` and the next. */
export type Known = Omit<LocatedTable, "context" | "nest" | "range">;

const ELSEWHERE = message("unreadable/elsewhere");

/** `range` is the export of `nest`. */
export async function identify(
  context: Word.RequestContext,
  nest: Nest,
  range: Exported,
): Promise<LocatedTable | undefined> {
  const body = await exportBody(context);
  const alike = body?.wordings.flatMap((wording, index) => (wording === range.wordings[0] ? index : [])) ?? [];
  const top = alike.length === 1 ? alike[0] : ((await optional(() => indexAt(context, nest, 0))) ?? alike[0]);
  const path = [top ?? 0];
  while (path.length < nest.length) path.push(await indexAt(context, nest, path.length));
  if (top !== -1) return look(context, nest, path, range, top === undefined ? undefined : body);

  const found = await look(context, nest, path, range);
  return found && { ...found, reading: { path, problem: ELSEWHERE } };
}

/** The same table as it is now, wherever edits have moved it. */
export async function findAgain(context: Word.RequestContext, known: Known): Promise<LocatedTable | undefined> {
  const body = await exportBody(context);
  const [was, ...inner] = known.reading.path;
  const top = body && known.body ? follow(known.body, body, was) : was;
  return top === undefined ? undefined : findAt(context, [top, ...inner], body);
}

/** A table that has both moved and been edited is known by its grid, if no other has the same. */
function follow(then: Exported, now: Exported, index: number): number | undefined {
  const grid = then.tables[index]?.child("tblGrid")?.source;
  const unknown = now.tables.filter((_, at) => !then.wordings.includes(now.wordings[at]));
  const alike = unknown.filter((table) => table.child("tblGrid")?.source === grid);
  return (
    counterpart(then.wordings, now.wordings, index) ?? (alike.length === 1 ? now.tables.indexOf(alike[0]) : undefined)
  );
}

/** Without `body`, the table is read from its range, and has the given room. */
export async function findAt(
  context: Word.RequestContext,
  path: TablePath,
  body?: Exported,
  room?: Room,
): Promise<LocatedTable | undefined> {
  const nest = await nestAt(context, path);
  if (!nest) return undefined;
  const range = await exportRange(context, nest);
  // Word's list of tables has changed since the body was read, or does not count as the reader does.
  if (body && body.wordings[path[0]] !== range.wordings[0]) return undefined;
  return look(context, nest, path, range, body, room);
}

/** Reads a table again after a write. `quickly` leaves out the body, and so trusts the range's styles. */
export async function readBack(found: LocatedTable, quickly = false): Promise<LocatedTable> {
  const { context, nest, reading } = found;
  const range = await exportRange(context, nest);
  const body = found.body && !quickly ? await exportBody(context) : undefined;
  const room = nest.length === 1 ? reading.table?.room : undefined;
  const again = await look(
    context,
    nest,
    reading.path,
    range,
    body?.wordings[reading.path[0]] === range.wordings[0] ? body : undefined,
    room,
  );
  if (!again) throw new Error("The table is gone.");
  // The other tables' places are as they were.
  return { ...again, body: again.body ?? found.body };
}

async function look(
  context: Word.RequestContext,
  nest: Nest,
  path: TablePath,
  range: Exported,
  body?: Exported,
  room?: Room,
): Promise<LocatedTable | undefined> {
  const sight = body ? sightInBody(body, path) : sightInRange(range, path, room ?? (await textAreaOf(context, nest)));
  return sight && { ...sight, context, nest, range, body };
}
