// Puts a table back after Word took only part of a change: by Undo where an add-in has it, else by setting the earlier
// values, else by replacing it with its earlier self.
import { supports } from "../host";
import { ask, writeAndAsk } from "../read/ask";
import { tableExport } from "../read/queries";
import { readBackOf, type LocatedTable } from "../read/reader";
import { asDrawn, drawsWidths, sameFormatting, widthError } from "./difference";
import { replace } from "./replace";
import { risksOfReplacing } from "./risks";
import { send } from "./send";
import { routesFor } from "./widths";

/** Each step takes a sync. Beyond this many, setting the earlier values is quicker. */
const MOST_UNDO_STEPS = 20;
/** A batch that sets things back may itself fail halfway. */
const ROUNDS = 3;

interface Failed {
  original: LocatedTable;
  /** How many writes were sent, and whether they were of more than widths. */
  writes: number;
  reformat: boolean;
  consent: boolean;
}

/** Returns the table once it looks as it did, or undefined if it can't be made to. */
export async function takeBack(changed: LocatedTable, failed: Failed): Promise<LocatedTable | undefined> {
  const { original, consent } = failed;
  const was = asDrawn(original);
  const isEdited = (found: LocatedTable): boolean => found.top.content !== original.top.content;
  // Edited paragraphs no longer pair up with the earlier ones.
  const reformat = failed.reformat && !isEdited(changed);
  const looksAsItDid = (found: LocatedTable): boolean =>
    found.top.markup === original.top.markup ||
    (drawsWidths(found, original.drawn) && (!reformat || sameFormatting(found.reading.table!, was)));

  let found = await undoWrites(changed, failed);
  for (let round = 0; round < ROUNDS; round++) {
    if (looksAsItDid(found)) return found;
    if (widthError(found.drawn, original.drawn) === Infinity) return undefined;
    // AutoFit can't be switched on again without losing the widths.
    const goal = { ...was, autoFit: found.reading.table!.autoFit };
    const routes = routesFor(found, goal).filter((route) => route !== "fixed");
    if (routes.length) ({ found } = await send(routes[Math.min(round, routes.length - 1)], found, goal, reformat));
  }
  if (looksAsItDid(found)) return found;

  if (isEdited(found) || (!consent && risksOfReplacing(original).content.length)) return undefined;
  const result = await replace(found, { edit: {}, xml: original.xml, consent });
  return result.status === "applied" ? result.found : undefined;
}

/** Whether a step is one call or one sync is unknown, so steps are undone one at a time, and each is checked. */
async function undoWrites(changed: LocatedTable, { original, writes }: Failed): Promise<LocatedTable> {
  if (!supports("WordApiDesktop", "1.4")) return changed;
  const { reader, nest } = changed;
  const { context } = reader;
  let found = changed;
  for (let step = 0; step < Math.min(writes, MOST_UNDO_STEPS); step++) {
    if (found.top.markup === original.top.markup) break;
    let justBefore = (): string => "";
    let undone: OfficeExtension.ClientResult<boolean> | undefined;
    const undo = (): void => {
      justBefore = tableExport(nest)();
      undone = context.document.undo(1);
    };
    const { answers, failure } = await writeAndAsk(context, undo, readBackOf(nest));
    if (failure || !undone?.value) return reader.again(found, answers);

    const before = await reader.again(found, { ...answers, xml: justBefore() });
    const after = await reader.again(found, answers);
    const untouched = before.top.markup === found.top.markup;
    const wasOurs = untouched && after.top.markup !== found.top.markup && after.top.content === found.top.content;
    if (!wasOurs) {
      context.document.redo(1);
      return reader.again(found, await ask(context, readBackOf(nest)));
    }
    found = after;
  }
  return found;
}
