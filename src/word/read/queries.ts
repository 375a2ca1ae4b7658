// Single questions to Word. Each takes a number of round trips that does not depend on the size of any table.
import type { TablePath } from "../../table/table";
import { TWIPS_PER } from "../../units";
import { supports } from "../host";
import { logError } from "../storage";
import { Exported } from "./exported";
import type { TextArea } from "./exported";

/** A table and those around it, outermost first. */
export type Nest = Word.Table[];

/** For a question that a fit can do without. */
export async function optional<T>(question: () => Promise<T>): Promise<T | undefined> {
  try {
    return await question();
  } catch (error) {
    logError(error);
    return undefined;
  }
}

export async function selectedNest(context: Word.RequestContext): Promise<Nest | undefined> {
  const selection = context.document.getSelection();
  let table: Word.Table | undefined = selection.parentTableOrNullObject.load("nestingLevel");
  await context.sync();
  if (table.isNullObject) {
    // A selection of the whole table may not count as inside it.
    const tables = selection.tables.load("items/nestingLevel");
    await context.sync();
    [table] = tables.items;
    if (!table) return undefined;
  }
  const nest = [table];
  while (nest.length < table.nestingLevel) nest.unshift(nest[0].parentTable);
  return nest;
}

/** The tables directly inside the last of `around`, or the top-level ones. */
export async function tablesInside(context: Word.RequestContext, around: Nest): Promise<Word.Table[]> {
  const tables = (around.at(-1) ?? context.document.body).tables.load("items/nestingLevel");
  await context.sync();
  return tables.items.filter(({ nestingLevel }) => nestingLevel === around.length + 1);
}

export async function nestAt(context: Word.RequestContext, path: TablePath): Promise<Nest | undefined> {
  const nest: Nest = [];
  for (const index of path) {
    const table = (await tablesInside(context, nest))[index];
    if (!table) return undefined;
    nest.push(table);
  }
  return nest;
}

/** Where the table at one level of a nest stands among its siblings; -1 if it is not among them. */
export async function indexAt(context: Word.RequestContext, nest: Nest, level: number): Promise<number> {
  const siblings = await tablesInside(context, nest.slice(0, level));
  const range = nest[level].getRange("Whole");
  const relations = siblings.map((sibling) => sibling.getRange("Whole").compareLocationWith(range));
  await context.sync();
  return relations.findIndex(({ value }) => value === "Equal");
}

/** A selection may export only its last row, and a nested table's range has no parent cell, so this takes the top. */
export async function exportRange(context: Word.RequestContext, [top]: Nest): Promise<Exported> {
  const xml = top.getRange("Whole").getOoxml();
  await context.sync();
  const range = new Exported(xml.value);
  if (!range.tables.length) throw new Error("Word handed over no table.");
  return range;
}

/** Only the body tells a table's real section, caption and list numbers, but a very large one may not export. */
export function exportBody(context: Word.RequestContext): Promise<Exported | undefined> {
  return optional(async () => {
    const xml = context.document.body.getOoxml();
    await context.sync();
    return new Exported(xml.value);
  });
}

/** Undefined where the host does not tell, or the section has text columns. */
export async function textAreaOf(context: Word.RequestContext, [top]: Nest): Promise<TextArea | undefined> {
  if (!supports("WordApiDesktop", "1.3")) return undefined;
  return optional(async () => {
    const page = top.getRange("Whole").sections.getFirst().pageSetup;
    page.load("pageWidth, pageHeight, topMargin, rightMargin, bottomMargin, leftMargin, gutter");
    const columns = page.textColumns.load("items/width");
    await context.sync();
    if (columns.items.length > 1) return undefined;
    return {
      textWidth: (page.pageWidth - page.leftMargin - page.rightMargin - page.gutter) * TWIPS_PER.pt,
      pageHeight: (page.pageHeight - Math.abs(page.topMargin) - Math.abs(page.bottomMargin)) * TWIPS_PER.pt,
    };
  });
}

/** Whether Track Changes is on; undefined if neither Word nor its export tells. */
export async function tracksChanges(context: Word.RequestContext, source: Exported): Promise<boolean | undefined> {
  const asked =
    supports("WordApi", "1.4") &&
    (await optional(async () => {
      context.document.load("changeTrackingMode");
      await context.sync();
      return context.document.changeTrackingMode;
    }));
  if (asked) return asked !== "Off";
  return source.file.hasPart("settings") ? source.file.trackRevisions : undefined;
}
