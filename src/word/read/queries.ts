// The questions that are put to Word. None takes more requests for a larger table.
import { TWIPS_PER } from "../../units";
import type { PageSetup } from "../export/protocol";
import { supports } from "../host";
import { optional, type Question } from "./ask";

/** A table and those around it, outermost first. */
export type Nest = Word.Table[];

export function tableAtCursor(context: Word.RequestContext): Question<Word.Table | undefined> {
  return () => {
    const selection = context.document.getSelection();
    const parent = selection.parentTableOrNullObject.load("nestingLevel, rowCount");
    // A selection of the whole table may not count as inside it.
    const selected = selection.tables.load("items/nestingLevel, items/rowCount");
    return () => (parent.isNullObject ? selected.items[0] : parent);
  };
}

export function nestOf(table: Word.Table): Nest {
  const nest = [table];
  while (nest.length < table.nestingLevel) nest.unshift(nest[0].parentTable);
  return nest;
}

/** The tables directly inside the last of `around`, or the top-level ones. Some hosts list deeper ones too. */
export function tablesInside(context: Word.RequestContext, around: Nest): Question<Word.Table[]> {
  return () => {
    const tables = (around.at(-1) ?? context.document.body).tables.load("items/nestingLevel, items/rowCount");
    return () => tables.items.filter(({ nestingLevel }) => nestingLevel === around.length + 1);
  };
}

/** For each nested table of a nest, it and its siblings. */
export function siblingsIn(context: Word.RequestContext, nest: Nest): Question<Word.Table[][]> {
  return () => {
    const lists = nest.slice(1).map((_, level) => tablesInside(context, nest.slice(0, level + 1))());
    return () => lists.map((list) => list());
  };
}

/** Where a table stands in a list, or -1. Only those with `rowCount` rows are looked at, if that is known. */
export function indexAmong(tables: Word.Table[], table: Word.Table, rowCount?: number): Question<number> {
  return () => {
    const range = table.getRange("Whole");
    const relations = tables.map((each) =>
      each.rowCount === (rowCount ?? each.rowCount) ? each.getRange("Whole").compareLocationWith(range) : undefined,
    );
    return () => relations.findIndex((relation) => relation?.value === "Equal");
  };
}

/** The path of a nest's last table inside its first. */
export function innerPath(nest: Nest, siblings: Word.Table[][]): Question<number[]> {
  return () => {
    const indexes = siblings.map((list, at) => (list.length === 1 ? () => 0 : indexAmong(list, nest[at + 1])()));
    return () => indexes.map((index) => index());
  };
}

/** The text of a nest's last table. Unlike an export, this leaves the focus where it is. */
export function textOf(nest: Nest): Question<string> {
  return () => {
    const range = nest.at(-1)!.getRange("Whole").load("text");
    return () => range.text;
  };
}

/** The text of a table that the selection is in; null if it is elsewhere. */
export function textAroundCursor(context: Word.RequestContext, table: Word.Table): Question<string | null> {
  return () => {
    const range = table.getRange("Whole").load("text");
    const relation = context.document.getSelection().compareLocationWith(range);
    return () => (/^(Inside|Equal)/.test(relation.value) ? range.text : null);
  };
}

/** The paragraphs on either side of a top-level table. At the document's start there is none before it. */
export interface Beside {
  previous?: Word.Paragraph;
  next: Word.Paragraph;
}

export function paragraphsBeside([top]: Nest): Question<Beside> {
  return () => {
    const previous = top.getParagraphBeforeOrNullObject().load("tableNestingLevel");
    const next = top.getParagraphAfter().load("tableNestingLevel");
    return () => ({ previous: previous.isNullObject ? undefined : previous, next });
  };
}

export function exportOf(source: () => Word.Range | Word.Body): Question<string> {
  return () => {
    const xml = source().getOoxml();
    return () => xml.value;
  };
}

/** A selection may export only its last row, and a nested table's range has no parent cell, so this takes the top. */
export function tableExport([top]: Nest): Question<string> {
  return exportOf(() => top.getRange("Whole"));
}

export function canAskPageSetup(): boolean {
  return supports("WordApiDesktop", "1.3");
}

export function pageSetupOf([top]: Nest): Question<PageSetup | undefined> {
  const twips = (points: number): number => Math.round(points * TWIPS_PER.pt);
  return optional(() => {
    const page = top.getRange("Whole").sections.getFirst().pageSetup;
    page.load("pageWidth, pageHeight, topMargin, rightMargin, bottomMargin, leftMargin, gutter");
    const columns = page.textColumns.load("items/width");
    return () => ({
      width: twips(page.pageWidth),
      height: twips(page.pageHeight),
      margins: {
        top: twips(page.topMargin),
        right: twips(page.rightMargin),
        bottom: twips(page.bottomMargin),
        left: twips(page.leftMargin),
        gutter: twips(page.gutter),
      },
      columns: columns.items.length > 1 ? columns.items.map(({ width }) => twips(width)) : [],
    });
  }, canAskPageSetup());
}

export function tracksChanges({ document }: Word.RequestContext): Question<boolean | undefined> {
  return optional(
    () => {
      document.load("changeTrackingMode");
      return () => document.changeTrackingMode !== "Off";
    },
    supports("WordApi", "1.4"),
  );
}

const MODES: Record<string, number> = { Word2003: 11, Word2007: 12, Word2010: 14 };

/** Undefined for a document in the current mode too. */
export function compatibilityMode({ document }: Word.RequestContext): Question<number | undefined> {
  return optional(
    () => {
      document.load("compatibilityMode");
      return () => MODES[document.compatibilityMode];
    },
    supports("WordApiDesktop", "1.4"),
  );
}

export function givesPageNumbers(): boolean {
  return supports("WordApiDesktop", "1.2");
}

/** The pages that each range touches, from 1. */
export function pagesOf(context: Word.RequestContext, ranges: () => Word.Range[]): Question<number[][] | undefined> {
  return optional(() => {
    if (supports("WordApiDesktop", "1.4")) context.document.repaginate();
    const lists = ranges().map(({ pages }) => pages.load("items/index"));
    return () => lists.map(({ items }) => items.map(({ index }) => index));
  }, givesPageNumbers());
}
