// Gives a table the wanted widths and formatting by the least invasive route that Word takes. Each attempt is read
// back. If none works, the table is put back, and only then is it replaced by a changed copy.
import { message, type Message } from "../../messages/message";
import type { Table } from "../../table/table";
import { sum } from "../../units";
import { causeOf, hasCode } from "../errors";
import type { CopyEdit } from "../export/protocol";
import type { LocatedTable } from "../read/reader";
import { logError } from "../storage";
import {
  drawsWidths,
  hasWidths,
  sameFormatting,
  statesWidths,
  widthError,
  widthsByRow,
  WIDTH_TOLERANCE,
} from "./difference";
import { replace } from "./replace";
import { risksOfReplacing } from "./risks";
import { damaged, refused, type RouteResult } from "./route-result";
import { send } from "./send";
import { takeBack } from "./take-back";
import { hasColumns, hasOwnCells, isMergedDown, routesFor, type Route } from "./widths";

export interface Order {
  /** What Office.js should make of the table. Without it, only a copy will do. */
  wanted?: Table;
  /** What a copy should have. Without it, there is no last resort. */
  edit?: CopyEdit;
  /** The user accepts the risks of replacing. */
  consent: boolean;
  /** The routes that have done nothing for each kind of table, and need not be tried again. It is added to. */
  useless: Set<string>;
}

/** `original` must have a table that was understood. */
export async function write(original: LocatedTable, order: Order): Promise<RouteResult> {
  try {
    const result = await tryRoutes(original, order);
    if (result.status !== "applied") return result;
    return { ...result, warnings: [...result.warnings, ...sideEffects(original, result, order.wanted)] };
  } catch (error) {
    logError(error);
    return { status: "unchecked", cause: causeOf(error) };
  }
}

async function tryRoutes(original: LocatedTable, order: Order): Promise<RouteResult> {
  const { wanted, edit, consent } = order;
  const { content, undo } = risksOfReplacing(original);
  let [found, causes] = [original, [] as Message[]];
  if (wanted) {
    const was = original.reading.table!;
    const resizes = !hasWidths(original, widthsByRow(wanted)) || (was.autoFit && !wanted.autoFit);
    const reformat = !sameFormatting(was, wanted);
    if (!resizes && !reformat) return { status: "applied", found, replaced: false, warnings: [] };
    // Only a replacement is sure to take back a failed attempt on such a table, so its risks come before the attempt.
    if (resizes && !hasOwnCells(was) && content.length && !consent)
      return { status: "ask", risks: [...content, message("risk/ragged")] };

    const tried = await trySetting(original, wanted, order, { resizes, reformat });
    if (tried.done) return { status: "applied", found: tried.found, replaced: false, warnings: [] };
    const back = await takeBack(tried.found, { original, writes: tried.writes, reformat, consent });
    if (!back) return damaged(message("not-taken/partly"));
    if (back.top.content !== original.top.content || back.top.appearance !== original.top.appearance)
      return { status: "stale" };
    if (hasCode(tried.failure, "AccessDenied") || (tried.failure && back.isProtected)) return { status: "protected" };
    [found, causes] = [back, [message("not-taken"), ...(tried.failure ? [causeOf(tried.failure)] : [])]];
  }

  const traces = tracesOf(original, found);
  if (!edit) return refused(...causes, ...traces);
  if (content.length + undo.length && !consent) return { status: "ask", risks: [...content, ...undo, ...traces] };
  const result = await replace(found, { edit, xml: original.xml, consent });
  return result.status === "refused" ? refused(...result.causes, ...traces) : result;
}

interface Tried {
  done: boolean;
  found: LocatedTable;
  writes: number;
  failure?: unknown;
}

/** Each route starts from what the one before has left. */
async function trySetting(
  original: LocatedTable,
  wanted: Table,
  { useless }: Order,
  { resizes, reformat }: { resizes: boolean; reformat: boolean },
): Promise<Tried> {
  const widths = widthsByRow(wanted);
  const key = (route: Route): string => `${kindOf(original)} ${route}`;
  const tookWidths = (found: LocatedTable): boolean => {
    const { grid, autoFit } = found.reading.table!;
    // Rows that were added or removed meanwhile don't pair up with the plan's.
    if (found.drawn.length !== widths.length) return widthError([grid], [wanted.grid]) <= WIDTH_TOLERANCE;
    return drawsWidths(found, widths) && statesWidths(found, widths) && (wanted.autoFit || !autoFit);
  };

  const tried: Tried = { done: false, found: original, writes: 0 };
  for (const route of routesFor(original, wanted)) {
    if (resizes && useless.has(key(route))) continue;
    const { found, failure, writes } = await send(route, tried.found, wanted, reformat);
    const changed = found.top.markup !== original.top.markup || widthError(found.drawn, original.drawn) > 0;
    Object.assign(tried, { found, failure: failure ?? tried.failure, writes: tried.writes + writes });
    if (!found.reading.table) break;
    const edited = found.top.content !== original.top.content;
    const resized = !resizes || (changed && tookWidths(found));
    tried.done = resized && (!reformat || sameFormatting(found.reading.table, wanted) || (edited && !failure));
    // The other routes differ only in how they set widths.
    if (tried.done || edited || (resized && !failure) || hasCode(failure, "AccessDenied")) break;

    if (resized || (changed && failure)) continue;
    useless.add(key(route));
    // `cells` uses the same setter as `columns`, so it can help only where that did something.
    if (route === "columns" && widthError(found.drawn, original.drawn) === 0) useless.add(key("cells"));
  }
  return tried;
}

/** All that is known or suspected to decide whether Word takes a width. */
function kindOf({ reading, preferred, nest }: LocatedTable): string {
  const table = reading.table!;
  return String([
    hasColumns(table),
    hasOwnCells(table),
    isMergedDown(table),
    table.autoFit,
    !preferred.share,
    nest.length,
  ]);
}

/** What a failed attempt has left behind in a table that looks as it did. */
function tracesOf(original: LocatedTable, back: LocatedTable): Message[] {
  if (back.top.markup === original.top.markup) return [];
  const autoFitOff = original.reading.table!.autoFit && !back.reading.table!.autoFit;
  const tracked = back.top.holds.revisions > original.top.holds.revisions;
  return [message(tracked ? "restated/tracked" : "restated"), ...(autoFitOff ? [message("autofit-off")] : [])];
}

/** How a table that Word has taken a change to differs from the preview. */
function sideEffects(
  original: LocatedTable,
  { found, replaced }: { found: LocatedTable; replaced: boolean },
  wanted: Table | undefined,
): Message[] {
  const [was, now] = [original.reading.table!, found.reading.table!];
  const warnings: Message[] = [];
  if ((was.autoFit || wanted?.autoFit) && !now.autoFit) warnings.push(message("autofit-off"));
  if (!wanted) return warnings;

  const error = widthError(found.drawn, widthsByRow(wanted));
  if (error > 1 && error < Infinity) warnings.push(message(now.autoFit ? "widths-laid-out" : "widths-rounded"));
  // A copy holds its nested tables at their widths.
  const narrowsNested = wanted.rows.some(({ cells }, row) =>
    cells.some(
      ({ column, columnSpan, blocks }, cell) =>
        blocks.some((block) => block.kind === "table" && block.elastic) &&
        sum(wanted.grid, column, column + columnSpan) < original.drawn[row][cell + 1],
    ),
  );
  if (narrowsNested && !replaced) warnings.push(message("nested-narrowed"));
  return warnings;
}
