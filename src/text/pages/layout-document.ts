// A document's pages, and where its tables stand on them. The text is measured once; laying it out again with other
// tables is arithmetic. The answer for some changes is the one that the file would give once they are written.
import type { Flow } from "../../table/flow";
import type { Twips } from "../../units";
import type { FontLibrary } from "../fonts/library";
import { measureTable } from "../table/measure-table";
import type { MeasuredTable } from "../table/measured";
import { findSpans, type Span } from "./corrections";
import { type Page, Pager } from "./page";
import { placeOf, type TablePlace } from "./place";
import { compare } from "./saved-marks";
import { replaceRows, setDocument, type SetTable } from "./set-document";
import type { Strip } from "./strip";
import { TableRows } from "./table-rows";

export type { TablePlace };

/** A table as it will read once it is written, with the same rows. Its keep rules and its caption's are taken from it. */
export interface ChangedTable {
  measured: MeasuredTable;
  widths: readonly Twips[];
}

export interface DocumentPages {
  pages: number;
  /** Whether the count can be relied on. It is worked out on first use. */
  readonly sure: boolean;
  /** By table index. A table that can't be understood has none. */
  places: (TablePlace | undefined)[];
  /** Body height that the last page uses, and the most that it could use. */
  lastPageHeight: Twips;
  pageHeight: Twips;
}

export interface DocumentLayout {
  /**
   * `changes` are by table index; pass the same objects again, and their rows are not worked out twice. `cautious`
   * shortens each page that Word's marks don't vouch for by the error that it may have.
   */
  pagesWith(changes?: ReadonlyMap<number, ChangedTable>, options?: { cautious?: boolean }): DocumentPages;
}

/** The share of a page by which its content may be off, even with the right fonts. */
const USUAL_ERROR = 0.015;

/** `fonts` must have been loaded for `flowBlocks(flow)`. `measured` gives the tables that are measured already. */
export function layoutDocument(
  flow: Flow,
  fonts: FontLibrary,
  measured?: (index: number) => MeasuredTable | undefined,
): DocumentLayout {
  const set = setDocument(flow, fonts, (index, table) => measured?.(index) ?? measureTable(table, fonts));
  const spans = findSpans(new Pager(set));
  const changedRows = new WeakMap<ChangedTable, TableRows>();

  return {
    pagesWith(changes = new Map<number, ChangedTable>(), { cautious = false } = {}) {
      const strips = set.strips.slice();
      const stale = set.tables.filter((table, index) => {
        const change = changes.get(index);
        if (!table || !change || isAsRead(change, table)) return table?.rewritten;
        if (!changedRows.has(change))
          changedRows.set(change, new TableRows(change.measured, change.widths, table.area));
        replaceRows(strips, table, changedRows.get(change)!);
        return true;
      }) as SetTable[];
      const pager = new Pager({ strips, sections: set.sections });
      const believed = withoutStale(spans, stale, strips);
      const error = USUAL_ERROR + set.doubt.error / (set.doubt.height || 1);
      const pages = fillPages(pager, believed, cautious ? error : 0);
      const last = pages.at(-1);
      let sure: boolean | undefined;
      return {
        pages: Math.max(pages.length, 1),
        get sure() {
          const count = (share: number): number => fillPages(pager, believed, share).length;
          return (sure ??= !flow.incomplete && count(error) === pages.length && count(-error) === pages.length);
        },
        places: set.tables.map((table) => table && placeOf(table, pager, pages)),
        lastPageHeight: Math.round(last?.used ?? 0),
        pageHeight: Math.round(last ? last.body.foot - last.body.top : 0),
      };
    },
  };
}

function isAsRead({ measured, widths }: ChangedTable, { rows }: SetTable): boolean {
  const { table } = rows.measured;
  return measured.table === table && widths.every((width, column) => width === table.grid[column]);
}

/** The spans, without the corrections of those that hold a changed table or something that is kept with one. */
function withoutStale(spans: Span[], stale: SetTable[], strips: Strip[]): Span[] {
  const believed = spans.slice();
  let at = 0;
  for (const table of stale) {
    let from = table.captionFrom;
    while (strips[from - 1]?.keepNext) from--;
    while (spans[at].end.cursor.index < from) at++;
    for (let i = at; i < spans.length && spans[i].start.cursor.index < table.to; i++) {
      believed[i] = { ...spans[i], correction: undefined };
    }
  }
  return believed;
}

/**
 * Each page at its number less 1; blank pages are left out. While the pages begin where Word's did, they end there too.
 * Any other page takes the correction of the span that it begins in, and is shorter by the share `error`.
 */
function fillPages(pager: Pager, spans: Span[], error: number): (Page | undefined)[] {
  const pages: (Page | undefined)[] = [];
  let start = pager.first();
  let at = 0;
  while (!pager.isEnd(start.cursor)) {
    while (compare(start.cursor, spans[at].end) >= 0) at++;
    const { correction, start: first, end } = spans[at];
    const inStep = correction && compare(start.cursor, first) === 0 && (correction.confirmed || error === 0);
    if (inStep) start = { ...start, cursor: first.cursor };
    for (let left = inStep ? correction.pages : 1; left > 0 && compare(start.cursor, end) < 0; left--) {
      const { top, foot } = pager.bodyAt(start);
      const page = pager.fill(start, (correction?.shortfall ?? 0) + (inStep ? 0 : (foot - top) * error));
      pages[start.page - 1] = page;
      start = inStep && compare(page.next.cursor, end) > 0 ? pager.after(start, end.cursor) : page.next;
    }
  }
  return pages;
}
