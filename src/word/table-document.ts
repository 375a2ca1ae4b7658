// What the pane and the ribbon can do with the document that is open in Word. Calls take turns, in order.
import type { Message } from "../messages/message";
import type { Lever, TableChange } from "../table/change";
import type { Flow } from "../table/flow";
import type { FontTable } from "../table/font-table";
import type { TableReading } from "../table/table";

export interface TableDocument {
  /**
   * Reports the table at the cursor: at once, and then whenever the cursor has rested. While the pane is hidden, Word
   * is asked nothing and nothing is reported. Returns a function that stops.
   */
  watch(listener: (event: CursorEvent) => void): () => void;
  /** The innermost table at the cursor, read afresh. It exports, so call it only when the user acts, as on "Fit". */
  selected(): Promise<Snapshot | null>;
  /** The same table as it is now, wherever it has moved, or null if it is gone. */
  reread(snapshot: Snapshot): Promise<Snapshot | null>;
  /** Exports the whole document, which is slow in a long one. */
  whole(): Promise<WholeDocument>;
  /** One result for each edit. A table is written only if it still is what its snapshot saw. */
  apply(edits: Edit[], options?: WriteOptions): Promise<WriteResult[]>;
  /** Takes back all that each fit changed, and keeps later edits of the text. One result for each fit. */
  restore(fits: Applied[], options?: WriteOptions): Promise<WriteResult[]>;
  /** Word's own page numbers, with a span for each snapshot; undefined in a Word that gives none. */
  pageNumbers(snapshots: Snapshot[]): Promise<PageNumbers | undefined>;
  /** Whether this Word offers `openFittedCopy`. */
  readonly canOpenCopy: boolean;
  /** Opens a new document with these edits, and leaves this one as it is: the last resort for a refused table. */
  openFittedCopy(edits: Edit[]): Promise<void>;
  /** `cell` is an index in the row's cells. */
  selectCell(snapshot: Snapshot, row: number, cell: number): Promise<void>;
}

export type CursorEvent =
  /** The cursor is in another table, which is being read. The last one is no longer current. */
  | { kind: "reading" }
  /** Null outside any table. */
  | { kind: "table"; snapshot: Snapshot | null }
  /** The table's text has changed since it was last read, so its preview is old. */
  | { kind: "edited" }
  | { kind: "failed"; reason: Message };

/** One table at one moment. Hand back the very object that you were given. */
export interface Snapshot {
  reading: TableReading;
  /** Tells this table from the document's others, through edits and fits, and when tables are added or removed. */
  id: string;
  /** Differs whenever the table's text, formatting, widths or page do. */
  fingerprint: string;
  /** Levers that can't be applied safely to this table here, each with the reason. */
  unavailable: Partial<Record<Lever, Message>>;
  warnings: Message[];
  fontTable: FontTable;
  /** The top-level tables at the last export of the whole document, if `reading.path` still indexes them. */
  document?: TableReading[];
}

export interface WholeDocument {
  /** The top-level tables, in order. */
  tables: Snapshot[];
  /** The tables inside those, at any depth, in order. */
  nested: Snapshot[];
  /** Absent where Word won't export the body. */
  flow?: Flow;
  fontTable: FontTable;
}

export interface Edit {
  snapshot: Snapshot;
  change: TableChange;
}

export interface WriteOptions {
  /** The user accepts the risks of an earlier `ask`. */
  consent?: boolean;
  /** Called as each table is finished, with its index in the list. */
  onProgress?(index: number, result: WriteResult): void;
  /** Stops after the table in hand. Those already written stay so. */
  signal?: AbortSignal;
}

/** Written, and read back. */
export interface Applied {
  status: "applied";
  /** The table as it is now. */
  snapshot: Snapshot;
  /** How the result differs from the plan. The user must see these, from the ribbon too. */
  warnings: Message[];
}

export type WriteResult =
  | Applied
  /** The table has changed or gone, or the work was cancelled before its turn. Nothing was written. */
  | { status: "stale" | "cancelled" }
  /** Only a route with these risks is left. The table is as it was. */
  | { status: "ask"; risks: Message[] }
  /** The table is as it was. */
  | { status: "refused"; reason: Message }
  /** A write went wrong and could not be taken back; `reason` says what to do. */
  | { status: "damaged"; reason: Message };

export interface PageNumbers {
  /** Of the whole document. */
  pages: number;
  /** From 1. Undefined for a table that is gone. */
  tables: ({ firstPage: number; lastPage: number } | undefined)[];
}
