// What can be done to one table: a planned change, and taking it back.
import { message } from "../../messages/message";
import { compactTable, leversOf, type TableChange } from "../../table/change";
import { cleanTable } from "../../table/clean";
import type { Table } from "../../table/table";
import { sum } from "../../units";
import type { LocatedTable } from "../read/reader";
import { logError } from "../storage";
import { unavailableLevers } from "./levers";
import { addPageBreak, removePageBreak, type PageBreak } from "./page-break";
import { restore, type Fit } from "./restore";
import { refused, type RouteResult } from "./route-result";
import { write, type Order } from "./write";

export { openFittedCopy } from "./fitted-copy";

/** `caption` counts the paragraphs above the table that move with it. */
export async function applyChange(
  found: LocatedTable,
  { move, ...change }: TableChange,
  caption: number,
  order: Pick<Order, "consent" | "useless">,
): Promise<RouteResult & { pageBreak?: PageBreak }> {
  const table = found.reading.table!;
  const cleaned = change.clean ? cleanTable(table, change.clean).table : table;
  if (change.widths.length !== cleaned.grid.length) return { status: "stale" };
  const unavailable = unavailableLevers(found);
  const reason = leversOf(change).flatMap((lever) => unavailable[lever] ?? []);
  if (reason.length) return refused(reason[0]);

  // Office.js can neither clean a table in a way that can be taken back, nor widen the cell around it with it.
  const needsCopy = cleaned !== table || outgrowsWrapper(found, change);
  const wanted = needsCopy ? undefined : changed(table, change);
  const { widths, fixed, compaction, clean } = change;
  const result = await write(found, { ...order, wanted, edit: { change: { widths, fixed, compaction, clean } } });
  if (result.status !== "applied") return result;
  if (result.replaced && !result.warnings.some(({ code }) => code === "replaced-tracked"))
    result.warnings.push(message("undo-twice"));
  if (!move) return result;

  const pageBreak = await addPageBreak(result.found, caption).catch(logError);
  const warning = message(pageBreak ? "page-break-added" : "page-break-failed");
  return { ...result, pageBreak: pageBreak ?? undefined, warnings: [...result.warnings, warning] };
}

export async function restoreFit(
  found: LocatedTable,
  fit: Fit,
  order: Pick<Order, "consent" | "useless">,
): Promise<RouteResult> {
  const result = await restore(found, fit, order);
  if (result.status !== "applied" || !fit.pageBreak) return result;
  const removed = await removePageBreak(result.found, fit.pageBreak).catch(logError);
  return removed ? result : { ...result, warnings: [...result.warnings, message("page-break-kept")] };
}

function changed(table: Table, { widths, fixed, compaction }: TableChange): Table {
  return { ...(compaction ? compactTable(table, compaction) : table), grid: widths, autoFit: table.autoFit && !fixed };
}

function outgrowsWrapper({ reading, likeness }: LocatedTable, { widths }: TableChange): boolean {
  const { grid, room } = reading.table!;
  const inOneColumn = reading.path.length === 2 && !likeness.grid.includes(",");
  return inOneColumn && sum(widths) > Math.max(sum(grid), Number(likeness.grid) - room.indent);
}
