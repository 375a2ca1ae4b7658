// A document's pages, and where its tables stand on them. The text is measured once; laying it out again with other
// tables is arithmetic. The answer for some changes is the one that the file would give once they are written.
import type { Flow } from "../../table/flow";
import type { Twips } from "../../units";
import { predictWidths } from "../autofit/predict-widths";
import type { FontLibrary } from "../fonts/library";
import { measureTable } from "../table/measure-table";
import type { MeasuredTable } from "../table/measured";
import { isSure, likelyError } from "./certainty";
import { findSpans, type Span } from "./corrections";
import { fillPages, withoutStale } from "./fill-pages";
import { Pager } from "./page";
import { placeOf, type TablePlace } from "./place";
import { replaceRows, setDocument, type SetTable } from "./set-document";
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

/** `fonts` must have been loaded for `flowBlocks(flow)`. `measured` gives the tables that are measured already. */
export function layoutDocument(
  flow: Flow,
  fonts: FontLibrary,
  measured?: (index: number) => MeasuredTable | undefined,
): DocumentLayout {
  const set = setDocument(
    flow,
    fonts,
    (index, table) => measured?.(index) ?? measureTable(predictWidths(table, fonts), fonts),
  );
  const rewritten = set.tables.filter((table): table is SetTable => table?.rewritten === true);
  // What the marks ask of a table that was written since is only the size of that change.
  const spans = withoutStale(findSpans(new Pager(set)), rewritten, set.strips).map(
    ({ start, end, correction, misfit }): Span => ({ start, end, correction, misfit }),
  );
  const changedRows = new WeakMap<ChangedTable, TableRows>();

  return {
    pagesWith(changes = new Map<number, ChangedTable>(), { cautious = false } = {}) {
      const strips = set.strips.slice();
      const changed: SetTable[] = [];
      set.tables.forEach((table, index) => {
        const change = changes.get(index);
        if (!table || !change || isAsRead(change, table)) return;
        if (!changedRows.has(change))
          changedRows.set(change, new TableRows(change.measured, change.widths, table.area));
        replaceRows(strips, table, changedRows.get(change)!);
        changed.push(table);
      });
      const pager = new Pager({ strips, sections: set.sections });
      const current = withoutStale(spans, changed, strips);
      const pages = fillPages(pager, current, cautious ? likelyError(flow, current, strips) : 0);
      const last = pages.at(-1);
      let sure: boolean | undefined;
      return {
        pages: Math.max(pages.length, 1),
        get sure() {
          const edited = changed.length + rewritten.length > 0;
          return (sure ??= !set.cutShort && isSure(flow, pager, current, pages.length, edited));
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
  // A table whose widths the file does not settle is changed by writing them, whatever they are.
  return (
    measured.table === table &&
    table.widthsAre === "recorded" &&
    widths.every((width, column) => width === table.grid[column])
  );
}
