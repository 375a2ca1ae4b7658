// Tries each route by itself on each kind of table. A fit stops at the first route that works, so it would never show
// what the others do.
import { Memory, Reader, type LocatedTable } from "../../read/reader";
import { drawsWidths, statesWidths, widthError, widthsByRow } from "../../write/difference";
import { replace } from "../../write/replace";
import { send } from "../../write/send";
import { routesFor, type Route } from "../../write/widths";
import { supports } from "../../host";
import type { Kind, Report, RouteOutcome } from "../report";
import type { Scratch } from "../scratch";
import { keepsContent, KINDS, resized } from "./kinds";

export async function tryRoutes(scratch: Scratch, report: Report): Promise<void> {
  const offered: Record<Route | "replace", boolean> = {
    columns: true,
    cells: true,
    desktop: supports("WordApiDesktop", "1.3"),
    fixed: supports("WordApiDesktop", "1.4"),
    replace: true,
  };
  const routes = (Object.keys(offered) as (keyof typeof offered)[]).filter((route) => offered[route]);
  const trials = (Object.keys(KINDS) as Kind[]).flatMap((kind) => routes.map((route) => ({ kind, route })));
  // From the last table to the first, since a replacement may leave two tables for one.
  await scratch.lay(trials.map(({ kind }) => KINDS[kind].make()).reverse());
  const reader = new Reader(scratch.context, scratch.parser, new Memory());
  for (const [turn, { kind, route }] of trials.entries()) {
    scratch.signal?.throwIfAborted();
    const { inner = [], tracked = false } = KINDS[kind];
    await scratch.track(tracked);
    const outcome = await tryRoute(route, (await reader.readAt([trials.length - 1 - turn, ...inner]))!);
    if (outcome) (report.routes[kind] ??= {})[route] = outcome;
  }
}

/** Undefined if the route is not one for such a table. */
async function tryRoute(route: Route | "replace", before: LocatedTable): Promise<RouteOutcome | undefined> {
  const table = before.reading.table!;
  const wanted = { ...table, grid: resized(table.grid) };
  const compare = (after: LocatedTable): RouteOutcome => {
    const widths = widthsByRow(wanted);
    if (!keepsContent(before, after)) return "damaged";
    if (drawsWidths(after, widths) && statesWidths(after, widths)) return "works";
    return widthError(after.drawn, before.drawn) ? "wrong" : "ignored";
  };

  if (route === "replace") {
    const result = await replace(before, { edit: { change: { widths: wanted.grid } }, consent: true });
    if (result.status === "applied") return compare(result.found);
    return result.status === "damaged" ? "damaged" : "refused";
  }
  if (!routesFor(before, wanted).includes(route)) return undefined;
  const { found, failure } = await send(route, before, wanted, false);
  const outcome = compare(found);
  return failure && outcome !== "damaged" ? "refused" : outcome;
}
