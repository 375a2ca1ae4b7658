// Gives a table the wanted widths and formatting by the least invasive route that Word takes.
import { say } from "../../messages/say";
import type { Table } from "../../table/table";
import { canonical, sameBody } from "../read/canonical";
import type { Exported } from "../read/exported";
import { readBack } from "../read/find";
import type { LocatedTable } from "../read/find";
import { optional } from "../read/queries";
import { logError } from "../storage";
import { changingMarkup, hasTaken, looksLike, sameFormatting, widthError } from "./difference";
import { prepareFormatting } from "./formatting";
import { causeOf, damaged, isDenied, PROTECTED, refused, RESTATED } from "./route-result";
import type { RouteResult } from "./route-result";
import { replace } from "./replace";
import { risksOfReplacing } from "./risks";
import { sideEffects } from "./side-effects";
import { undoOnce } from "./undo";
import { hasOwnCells, prepareWidths, routesFor } from "./widths";
import type { Route } from "./widths";

interface Order {
  wanted: Table;
  /** The top-level table as it should be, for the last resort; without it, there is none. */
  replacement?(): Exported;
  /** The user accepts the risks of replacing. */
  consent: boolean;
  /** Straight to the last resort: the other routes are known to fail. */
  replaceOnly?: boolean;
  /** The table is one of many, so the body is read only if the table's own range leaves doubt. */
  quickly?: boolean;
}

/** A batch that sets things back may itself fail halfway. */
const ROUNDS_OF_TAKING_BACK = 3;

const RAGGED = "The widths are set directly if Word allows, but the rows are too uneven to rule out a replacement.";

/** `original` must have a table that was understood. */
export async function write(original: LocatedTable, order: Order): Promise<RouteResult> {
  try {
    return await tryRoutes(original, order);
  } catch (error) {
    logError(error);
    return damaged(`The table may have changed, but it could not be checked: ${causeOf(error)}`);
  }
}

async function tryRoutes(original: LocatedTable, order: Order): Promise<RouteResult> {
  const { wanted } = order;
  const was = original.reading.table!;
  const resizes = widthError(was, wanted) > 0 || (was.autoFit && !wanted.autoFit);
  if (!resizes && sameFormatting(was, wanted)) return applied(original, was, wanted);
  const isDone = (sight: LocatedTable): boolean => (resizes ? hasTaken : looksLike)(sight, wanted);

  let found = original;
  let cause = "Word did not take the change.";
  let routes = order.replaceOnly ? [] : await routesFor(original, was, wanted);
  if (resizes && routes.length && !order.consent && !hasOwnCells(was)) {
    // Only a replacement is sure to take back a failed attempt on such a table, so its risks come before the attempt.
    const { content } = await risksOfReplacing(original);
    if (content.length) return { status: "ask", risks: [...content, RAGGED] };
  }
  while (routes.length) {
    const [route] = routes;
    const failure = await send(route, found, wanted);
    let after = await readBack(found, order.quickly);
    const changed = canonical(after.range.tables[0]) !== canonical(found.range.tables[0]);
    if (!changed) after = found;
    else if (order.quickly && !isDone(after)) after = await readBack(found);
    if (changed && isDone(after)) return applied(after, was, wanted);

    // Other routes differ only in how they set widths, and `cells` uses the same setter as `columns`.
    const tookWidths = after.reading.table && widthError(after.reading.table, wanted) === 0;
    routes = tookWidths && !failure ? [] : routes.slice(1).filter((next) => changed || next !== "cells");
    const back = looksLike(after, was) ? after : await takeBack(after, original, order);
    if (!back) return damaged("Word took only part of the change, and would not take it back.");
    found = back;
    if (isEdited(found, original, wanted)) return { status: "stale" };
    if (isDenied(failure) || (failure && found.source.file.protected)) return PROTECTED;
    if (failure) cause = `Word did not take the change: ${causeOf(failure)}`;
  }

  const restated = found.signature === original.signature ? [] : [RESTATED];
  const replacement = found.body && (await optional(async () => order.replacement?.()));
  if (!replacement) return refused([cause, ...restated].join(" "));
  const { content, undo } = await risksOfReplacing(found);
  const risks = [...content, ...undo];
  if (risks.length && !order.consent) return { status: "ask", risks: [...risks, ...restated] };
  const outcome = await replace(found, replacement, wanted);
  if (outcome.status === "refused" && !say(outcome.reason).includes(RESTATED)) {
    return { ...outcome, reason: [say(outcome.reason), ...restated].join(" ") };
  }
  if (outcome.status !== "applied") return outcome;
  return { ...outcome, warnings: [...outcome.warnings, ...sideEffects(outcome.found, was, wanted)] };
}

function applied(found: LocatedTable, was: Table, wanted: Table): RouteResult {
  return { status: "applied", found, replaced: false, warnings: sideEffects(found, was, wanted) };
}

/** Whether the table differs from the original in anything that a write of ours could not have changed. */
function isEdited(found: LocatedTable, original: LocatedTable, wanted: Table): boolean {
  const ours = changingMarkup(original.reading.table!, wanted);
  return canonical(found.range.tables[0], ours) !== canonical(original.range.tables[0], ours);
}

/** Sends all the writes in one `sync`, and returns the error if there was one. Some may have been made even so. */
async function send(route: Route, found: LocatedTable, wanted: Table): Promise<unknown> {
  const now = found.reading.table!;
  try {
    const widths = await prepareWidths(route, found, now, wanted);
    const formatting = await prepareFormatting(found, now, wanted);
    // Widths first: where Word refuses them, nothing else has changed.
    widths();
    formatting();
    await found.context.sync();
    return undefined;
  } catch (error) {
    logError(error);
    return error;
  }
}

/** Returns the table once it looks as it did, or undefined if it can't be made to. */
async function takeBack(
  changed: LocatedTable,
  original: LocatedTable,
  { wanted, consent }: Order,
): Promise<LocatedTable | undefined> {
  const was = original.reading.table!;
  let found = changed;
  // After an edit anywhere, the last step of Undo is the user's.
  const oursIsLast = sameBody(original.source.body, found.source.body, changingMarkup(was, wanted));
  if (oursIsLast && (await undoOnce(found.context))) found = await readBack(found);

  for (let round = 0; round < ROUNDS_OF_TAKING_BACK && !looksLike(found, was); round++) {
    const now = found.reading.table;
    if (!now || widthError(now, was) === Infinity) return undefined;
    // AutoFit can't be switched on again without losing the widths.
    const goal = { ...was, autoFit: now.autoFit };
    const routes = await routesFor(found, now, goal);
    if (!routes.length) break;
    await send(routes[Math.min(round, routes.length - 1)], found, goal);
    found = await readBack(found);
  }
  if (looksLike(found, was)) return found;

  if (isEdited(found, original, wanted)) return undefined;
  if (!consent && (await risksOfReplacing(found)).content.length) return undefined;
  const outcome = await replace(found, original.range, was);
  return outcome.status === "applied" ? outcome.found : undefined;
}
