import type { Message } from "../messages/message";
import type { Lever, TableChange } from "../table/change";
import type { TableReading } from "../table/table";

/** What the pane and the ribbon need of a document, whether it is open in Word or is a .docx file. */
export interface TableDocument {
  /** The innermost table at the selection, or null. A read that is only `following` the cursor may reuse earlier ones. */
  selected(following?: boolean): Promise<Snapshot | null>;
  /** The top-level tables, in order. */
  all(): Promise<Snapshot[]>;
  /** The same table as it is now, or null if it is gone. */
  reread(snapshot: Snapshot): Promise<Snapshot | null>;
  /** Returns a function that stops listening. */
  onSelectionChange(listener: () => void): () => void;
  /** Writes only if the table still is what `snapshot` saw. `consent` answers an earlier `ask`. */
  apply(snapshot: Snapshot, change: TableChange, consent?: boolean): Promise<WriteResult>;
  /** `cell` is an index in the row's cells. */
  selectCell(snapshot: Snapshot, row: number, cell: number): Promise<void>;
}

/** One table at one moment. */
export interface Snapshot {
  reading: TableReading;
  /** Tells this table from the document's others, through edits and fits. */
  id?: string;
  /** Differs whenever the table's content, formatting, widths or room do. */
  fingerprint: string;
  /** Levers that can't be applied safely to this table here, each with the reason. */
  unavailable: Partial<Record<Lever, Message | string>>;
  warnings: Message[];
}

export type WriteResult =
  /** Written, and read back. `restore` puts the earlier widths and formatting back, and keeps later edits of the text. */
  | { status: "applied"; snapshot: Snapshot; restore(consent?: boolean): Promise<WriteResult> }
  /** The table has changed or gone; nothing was written. */
  | { status: "stale" }
  /** Only a route with these risks is left; the document is as it was. */
  | { status: "ask"; risks: (Message | string)[] }
  /** The document is as it was. */
  | { status: "refused"; reason: Message | string }
  /** A write went wrong and could not be taken back; `reason` says what to do. */
  | { status: "damaged"; reason: Message | string };
