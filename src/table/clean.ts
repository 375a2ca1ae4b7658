// Cleaning must do the same to the table that is measured and to the file that is written. So what is to go is decided
// once, as a `Cleaning`, from the table as it was read; `cleanTable` and the writer only carry that out.
import { message, type Message } from "../messages/message";
import { CLEAN_KINDS, type CleanKind } from "./change";
import { blankLines } from "./clean/blank-lines";
import { straighten, straightening, type Straightening } from "./clean/ragged";
import { staleHeights } from "./clean/row-heights";
import { rowsForWriting } from "./clean/writing-room";
import type { Table } from "./table";

/** What cleaning does to a table's own cells. Nested tables are left as they are. */
export interface Cleaning {
  /** `blocks` are indexes among the blocks of cell `cell` in row `row`. */
  blankLines: { row: number; cell: number; blocks: number[] }[];
  /** The rows that lose their minimum height. */
  rowHeights: number[];
  ragged?: Straightening;
}

export interface CleanedTable {
  /** The very table that was given, if there was nothing to clean. */
  table: Table;
  /** Those of the kinds asked for that changed something, and a sentence for each. */
  kinds: CleanKind[];
  changes: Message[];
  /** How many paragraphs, row heights and borders. */
  counts: Record<CleanKind, number>;
}

export function findCleaning(table: Table, kinds: readonly CleanKind[]): Cleaning {
  const forWriting = kinds.some((kind) => kind !== "ragged") ? rowsForWriting(table) : [];
  const cleaning: Cleaning = {
    blankLines: [],
    rowHeights: kinds.includes("row-heights") ? staleHeights(table, forWriting) : [],
    ragged: kinds.includes("ragged") ? straightening(table) : undefined,
  };
  if (!kinds.includes("blank-lines")) return cleaning;
  table.rows.forEach(({ cells }, row) => {
    if (forWriting[row]) return;
    cells.forEach((each, cell) => {
      const blocks = each.covered ? [] : blankLines(each);
      if (blocks.length) cleaning.blankLines.push({ row, cell, blocks });
    });
  });
  return cleaning;
}

/** The table as it reads once it has been cleaned of `kinds`. */
export function cleanTable(table: Table, kinds: readonly CleanKind[]): CleanedTable {
  const cleaning = findCleaning(table, kinds);
  const counts = {
    "blank-lines": cleaning.blankLines.reduce((count, { blocks }) => count + blocks.length, 0),
    "row-heights": cleaning.rowHeights.length,
    ragged: cleaning.ragged?.borders ?? 0,
  };
  const changed = CLEAN_KINDS.filter((kind) => counts[kind] > 0);
  const changes = changed.map((kind) => message(`cleaned/${kind}`, { count: counts[kind] }));
  return { table: changed.length ? cleaned(table, cleaning) : table, kinds: changed, changes, counts };
}

function cleaned(table: Table, cleaning: Cleaning): Table {
  const rows = table.rows.map((row) => ({ ...row, cells: [...row.cells] }));
  for (const row of cleaning.rowHeights) rows[row].height = { rule: "auto", value: 0 };
  for (const { row, cell, blocks } of cleaning.blankLines) {
    const [{ cells }, removed] = [rows[row], new Set(blocks)];
    cells[cell] = { ...cells[cell], blocks: cells[cell].blocks.filter((_, at) => !removed.has(at)) };
  }
  const result = { ...table, rows };
  if (table.withMarkup) result.withMarkup = cleaned(table.withMarkup, cleaning);
  return cleaning.ragged ? straighten(result, cleaning.ragged) : result;
}
