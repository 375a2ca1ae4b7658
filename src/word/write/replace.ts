// Replaces a table by a changed copy. Inserting over a table is reported to fail or to corrupt it, so the copy goes
// after the old table, is compared with what was sent, and only then is the old one deleted. A bad copy is deleted
// instead, which leaves the document as it was.
import { distinct, message, type Message } from "../../messages/message";
import { messageOf } from "../../messages/say";
import { causeOf, hasCode } from "../errors";
import type { Copy, CopyEdit, ExportedTable, Holding, Rename } from "../export/protocol";
import { askOne } from "../read/ask";
import { paragraphsBeside } from "../read/queries";
import type { LocatedTable } from "../read/reader";
import { logError } from "../storage";
import { drawsWidths, statesWidths, widthError, WIDTH_TOLERANCE } from "./difference";
import { risksOfReplacing } from "./risks";
import { damaged, refused, type RouteResult } from "./route-result";
import { Site } from "./site";

/** Bookmarks have this name and a number while both tables are in the document. */
const TEMPORARY_BOOKMARK = "FitTableCopy";
/** Someone who types in the table meanwhile makes an attempt to give them their names back fail. */
const RENAMING_ATTEMPTS = 3;

interface Replacement {
  edit: CopyEdit;
  /** The export that the copy is made from, if not the table's latest. */
  xml?: string;
  /** The user accepts the risks. Without it, the work stops at any that shows only once the copy is in. */
  consent: boolean;
}

/** Replaces the top-level table that `found` is, or is inside. */
export async function replace(found: LocatedTable, replacement: Replacement): Promise<RouteResult> {
  if (found.lacks.includes("notes")) return refused(message("not-replaced/notes"));
  // Only the body tells whether a list goes on outside the table.
  if (found.top.lists.ids.length && found.top.lists.numbered) await found.reader.readBody();
  const { bookmarkNames } = found.top;
  if (!bookmarkNames.length || found.tracksChanges) return copyAndSwap(found, replacement);
  if (found.tracksChanges === undefined) {
    // Dropped bookmarks are a fault only in a copy that is not tracked, so this tells which it is.
    const result = await copyAndSwap(found, replacement);
    if (result.status !== "refused" || result.causes[0].code !== "not-replaced/drops-bookmarks") return result;
  }

  // A name can be in a document only once. So a copy with other names goes first, and shows that Word keeps them.
  const renames = bookmarkNames.map((name, index): Rename => [name, `${TEMPORARY_BOOKMARK}${index}`]);
  const first = await copyAndSwap(found, replacement, renames);
  if (first.status !== "applied") return first;
  const back = renames.map(([name, temporary]): Rename => [temporary, name]);
  let now: LocatedTable | undefined = first.found;
  for (let attempt = 0; now && attempt < RENAMING_ATTEMPTS; attempt++) {
    const second = await copyAndSwap(now, { edit: {}, consent: true }, back);
    if (second.status === "applied") return { ...second, warnings: distinct([...first.warnings, ...second.warnings]) };
    if (second.status === "damaged") return second;
    now = await found.reader.readAt(now.reading.path);
  }
  return damaged(message("lost/bookmarks"));
}

async function copyAndSwap(
  found: LocatedTable,
  { edit, xml = found.xml, consent }: Replacement,
  renames?: Rename[],
): Promise<RouteResult> {
  let copy: Copy;
  try {
    copy = await found.reader.parse("copy", { xml, path: found.reading.path, setting: found.setting, edit, renames });
  } catch (error) {
    logError(error);
    return refused(messageOf(error));
  }
  return swap(found, copy, consent);
}

async function swap(found: LocatedTable, copy: Copy, consent: boolean): Promise<RouteResult> {
  const beside = found.beside ?? (await askOne(found.reader.context, paragraphsBeside(found.nest)));
  if (beside.previous?.tableNestingLevel || beside.next.tableNestingLevel)
    return refused(message("not-replaced/touching"));
  const site = new Site(found, beside);
  const failure = await site.insert(copy.xml);
  const [old, inserted] = site.tables;
  const giveUp = async (result: RouteResult): Promise<RouteResult> => {
    const causes = result.status === "refused" ? result.causes : [];
    if (!(await site.keepOld())) return damaged(...causes, message("not-replaced/copy-left"));
    if (site.tables[0].top.holds.bookmarks < found.top.holds.bookmarks) return damaged(message("lost/bookmarks"));
    return site.paragraphs.some(Boolean) ? refused(...causes, message("paragraph-added")) : result;
  };

  if (hasCode(failure, "AccessDenied") || (failure && found.isProtected)) return giveUp({ status: "protected" });
  if (failure) return giveUp(refused(message("not-replaced"), causeOf(failure)));
  if (!inserted && old?.top.content !== found.top.content) return damaged(message("not-replaced/content"));
  if (!inserted) return giveUp(refused(message("not-replaced")));
  if (isEdited(found, old, inserted)) return giveUp({ status: "stale" });
  const tracked = inserted.top.inserted && (found.tracksChanges !== false || !copy.table.top.inserted);
  // A table's own export may not show what is around it, or that Track Changes is on.
  const { content: risks } = risksOfReplacing({ ...found, top: old.top, tracksChanges: tracked });
  if (risks.length && !consent) return giveUp({ status: "ask", risks });
  const fault = lossIn(inserted, copy.table, old, tracked) ?? faultIn(inserted, copy.table, old, found);
  if (fault) return giveUp(refused(fault));

  const bookmarks = site.bookmarks - old.top.holds.bookmarks;
  const result = await site.keepCopy(tracked);
  if (!result) return giveUp(refused(message("not-replaced/delete")));
  if (site.tables.length > 1) return applied(result, message("replaced-tracked"));
  // A bookmark around the table is no part of the copy.
  if (site.bookmarks < bookmarks) return damaged(message("lost/bookmarks"));
  if (site.lastExport && (await wasEdited(found, site.lastExport, inserted))) {
    // The user changed the old table just before it went, so it is put back as it then was.
    const back = await copyAndSwap(result, { edit: {}, xml: site.lastExport, consent: true });
    return back.status === "applied" ? { status: "stale" } : damaged(message("lost/edit"));
  }
  return site.paragraphs.some(Boolean) ? applied(result, message("paragraph-added")) : applied(result);
}

function applied(found: LocatedTable, ...warnings: Message[]): RouteResult {
  return { status: "applied", found, replaced: true, warnings };
}

async function wasEdited(found: LocatedTable, xml: string, copy: ExportedTable): Promise<boolean> {
  const last = await found.reader.parse("table", { xml, path: found.reading.path, setting: found.setting });
  return !last || isEdited(found, last, copy);
}

/** Word may move a bookmark to the `copy`, which is no edit. */
function isEdited(then: ExportedTable, now: ExportedTable, copy?: ExportedTable): boolean {
  const moved = copy && now.top.holds.bookmarks < then.top.holds.bookmarks;
  const sameContent = moved ? now.likeness.wording === then.likeness.wording : now.top.content === then.top.content;
  return !sameContent || now.top.appearance !== then.top.appearance;
}

/** What the copy that Word has inserted lacks of the content that was sent. */
function lossIn(
  inserted: ExportedTable,
  sent: ExportedTable,
  old: ExportedTable,
  tracked: boolean,
): Message | undefined {
  // Under Track Changes the old table stays, with its bookmarks and revisions, and all of the copy is a revision.
  const kinds = (Object.keys(sent.top.holds) as Holding[]).filter(
    (kind) => !tracked || (kind !== "bookmarks" && kind !== "revisions"),
  );
  const dropped = kinds.find((kind) => inserted.top.holds[kind] < sent.top.holds[kind]);
  if (dropped) return message(`not-replaced/drops-${dropped}`);
  if (old.top.features.contentControls && !inserted.top.features.contentControls)
    return message("not-replaced/drops-controls");

  const sameContent = tracked
    ? inserted.likeness.wording === sent.likeness.wording
    : inserted.top.content === sent.top.content;
  return sameContent ? undefined : message("not-replaced/content");
}

/** How it looks different. */
function faultIn(
  inserted: ExportedTable,
  sent: ExportedTable,
  old: ExportedTable,
  found: LocatedTable,
): Message | undefined {
  if (breaksList(inserted, old, found)) return message("not-replaced/lists");
  if (inserted.top.appearance !== sent.top.appearance) return message("not-replaced/appearance");
  return tookWidths(inserted, sent, old) ? undefined : message("not-replaced/widths");
}

function tookWidths(inserted: ExportedTable, sent: ExportedTable, old: ExportedTable): boolean {
  // Within the tolerance, widths that Word ignored would pass for new ones.
  if (String(inserted.stated) === String(old.stated) && String(sent.stated) !== String(old.stated)) return false;
  // Restore may send cells that ask for other widths than the grid has, or for none. The grid is then up to Word.
  const asked = sent.stated.map((row, r) => row.map((width, c) => width ?? sent.drawn[r][c + 1]));
  if (widthError(inserted.stated, asked) > WIDTH_TOLERANCE) return false;
  const isUpToWord =
    !statesWidths(sent, sent.drawn) || (sent.reading.table?.autoFit && !sent.stated.flat().some(Boolean));
  return isUpToWord || drawsWidths(inserted, sent.drawn);
}

/**
 * Word may give the copy's lists new ids. That harms a numbered list that goes on outside the table; and where exports
 * lack the definitions, there is no telling what the new ids stand for.
 */
function breaksList(inserted: ExportedTable, old: ExportedTable, found: LocatedTable): boolean {
  const [now, earlier] = [inserted.top.lists, old.top.lists];
  if (String(now.ids) === String(earlier.ids)) return false;
  if (!now.defined) return true;
  const pattern = (ids: string[]): string => String(ids.map((id) => ids.indexOf(id)));
  return (
    earlier.numbered && (pattern(now.ids) !== pattern(earlier.ids) || (found.known.surroundings?.sharesList ?? true))
  );
}
