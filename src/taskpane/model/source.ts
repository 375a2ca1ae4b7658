// The pane works alike on the document in Word and on a file. This is what it needs of either: Word's interface, but
// with each table's content left to the worker.
import type { Message } from "../../messages/message";
import type { TableChange } from "../../table/change";
import type { TablePath } from "../../table/table";
import type * as Word from "../../word/table-document";
import type { Input } from "../engine/protocol";

export interface Snapshot extends Omit<Word.Snapshot, "reading" | "fontTable" | "document"> {
  reading: { path: TablePath; problem?: Message };
}

export interface Applied extends Omit<Word.Applied, "snapshot"> {
  snapshot: Snapshot;
}

export type WriteResult = Applied | Exclude<Word.WriteResult, Word.Applied>;

export type CursorEvent = Exclude<Word.CursorEvent, { kind: "table" }> | { kind: "table"; snapshot: Snapshot | null };

export interface Edit {
  snapshot: Snapshot;
  change: TableChange;
}

export interface WriteOptions extends Omit<Word.WriteOptions, "onProgress"> {
  onProgress?(index: number): void;
}

/** The whole document at one moment. */
export interface Whole {
  input: Input;
  /** Nested tables too. */
  snapshots: Snapshot[];
}

export interface Source {
  /** Reading a file is free, and its tables are always previewed where they stand. In Word, neither holds. */
  readonly kind: "word" | "file";
  /** Of a file as a whole, such as that it is protected. */
  readonly notices?: Message[];
  watch(listener: (event: CursorEvent) => void): () => void;
  selected(): Promise<Snapshot | null>;
  reread(snapshot: Snapshot): Promise<Snapshot | null>;
  whole(): Promise<Whole>;
  /** What the worker needs to fit a table that can be read. */
  inputOf(snapshot: Snapshot): Input;
  /** All the tables as they were last read, if that is known without asking Word. */
  documentOf(snapshot: Snapshot): Input | undefined;
  apply(edits: Edit[], options?: WriteOptions): Promise<WriteResult[]>;
  restore(fits: Applied[], options?: WriteOptions): Promise<WriteResult[]>;
  /** Whether a fit is in force, where that is known for certain. */
  holds?(fit: Applied): boolean;
  selectCell(snapshot: Snapshot, row: number, cell: number): Promise<void>;
  pageNumbers?(snapshots: Snapshot[]): Promise<Word.PageNumbers | undefined>;
  openFittedCopy?(edits: Edit[]): Promise<void>;
}

export const pathKey = (path: TablePath): string => path.join(".");

export function snapshotAt({ snapshots }: Whole, path: TablePath): Snapshot | undefined {
  return snapshots.find(({ reading }) => reading.path[0] === path[0] && pathKey(reading.path) === pathKey(path));
}
