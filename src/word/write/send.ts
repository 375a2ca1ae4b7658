// One attempt to set a table's widths and formatting: all the writes and the reading back, in one sync.
import type { Table } from "../../table/table";
import { ask, writeAndAsk } from "../read/ask";
import { readBackOf, type LocatedTable } from "../read/reader";
import { logError } from "../storage";
import { drawsWidths, statesWidths, widthError, widthsByRow } from "./difference";
import { prepareFormatting } from "./formatting";
import { prepareWidths, type Route, type Write } from "./widths";

export interface Attempt {
  /** The table afterwards. Where a write failed, those before it may have been made. */
  found: LocatedTable;
  failure?: unknown;
  writes: number;
}

/** The pauses before each further look at a grid that has not caught up with its cells, in milliseconds. */
const PAUSES = [0, 100, 400, 1000];

/** Without `reformat`, only the widths are set. */
export async function send(route: Route, before: LocatedTable, wanted: Table, reformat: boolean): Promise<Attempt> {
  const { reader, nest } = before;
  let writes: Write[];
  try {
    // Widths first: where Word refuses them, nothing else has changed.
    writes = await prepareWidths(route, before, wanted);
    if (reformat) writes = writes.concat(await prepareFormatting(before, wanted));
  } catch (failure) {
    logError(failure);
    return { found: before, failure, writes: 0 };
  }
  const sendAll = (): void => writes.forEach((write) => write());
  const { answers, failure } = await writeAndAsk(reader.context, sendAll, readBackOf(nest));
  const found = await caughtUp(await reader.again(before, answers), before, wanted);
  return { found, failure, writes: writes.length };
}

/** Under AutoFit the grid is a result of layout, which may come after the write. */
async function caughtUp(first: LocatedTable, before: LocatedTable, wanted: Table): Promise<LocatedTable> {
  const widths = widthsByRow(wanted);
  const lags = (found: LocatedTable): boolean => {
    const restated = String(found.stated) !== String(before.stated);
    const stillOld = widthError(found.drawn, before.drawn) === 0 && widthError(found.drawn, widths) > 0;
    return restated && (stillOld || (statesWidths(found, widths) && !drawsWidths(found, widths)));
  };
  let found = first;
  for (const pause of PAUSES) {
    if (!found.reading.table?.autoFit || !lags(found)) break;
    await new Promise((resolve) => setTimeout(resolve, pause));
    found = await found.reader.again(found, await ask(found.reader.context, readBackOf(found.nest)));
  }
  return found;
}
