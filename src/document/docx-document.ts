import type { Message } from "../messages/message";
import { openDocx, type WordFile } from "../ooxml/document";
import type { TableChange } from "../table/change";
import type { TablePath, TableReading } from "../table/table";
import type { Snapshot, TableDocument, WriteResult } from "./table-document";

interface Edit {
  serial: number;
  path: TablePath;
  change: TableChange;
}

interface Version {
  bytes: Uint8Array;
  file: WordFile;
  edits: Edit[];
}

/**
 * A .docx file in memory. It is held as the bytes that were opened and a list of edits, so restoring is exact. An edit
 * bears only on its own top-level table, and the file is written out only when that table is next read: fitting every
 * table of a long document writes it once.
 */
export class DocxDocument implements TableDocument {
  readonly notices: Message[];
  readonly #original: Version;
  #written: Version;
  /** Top-level tables whose edits `#written` doesn't have yet. */
  readonly #unwritten = new Set<number>();
  #edits: Edit[] = [];
  #serial = 0;
  #selection?: TablePath;
  readonly #listeners = new Set<() => void>();

  /** Throws a `DocumentError` if the bytes are not a document that can be read. */
  constructor(bytes: Uint8Array) {
    this.#written = this.#original = { bytes, file: openDocx(bytes), edits: [] };
    this.notices = this.#original.file.notices;
    const { tables } = this.#original.file;
    this.#selection = (tables.find(({ table }) => table) ?? tables[0])?.path;
  }

  /** Every table as it was opened, each followed by the tables inside it. */
  outline(): TableReading[] {
    const { file } = this.#original;
    const withNested = (reading: TableReading): TableReading[] => [
      reading,
      ...file.nested(reading.path).flatMap((path) => withNested(file.table(path)!)),
    ];
    return file.tables.flatMap(withNested);
  }

  /** Names the present state: equal for equal files, and empty for the file as it was opened. */
  get revision(): string {
    return this.#edits.map(({ serial }) => serial).join();
  }

  isEdited(path: TablePath): boolean {
    return this.#edits.some((edit) => idOf(edit.path) === idOf(path));
  }

  bytes(): Uint8Array {
    return this.#write().bytes;
  }

  select(path: TablePath): void {
    this.#selection = path;
    for (const listener of this.#listeners) listener();
  }

  async selected(): Promise<Snapshot | null> {
    return this.#selection ? this.#snapshot(this.#selection) : null;
  }

  async all(): Promise<Snapshot[]> {
    return this.#original.file.tables.map(({ path }) => this.#snapshot(path));
  }

  async reread({ reading }: Snapshot): Promise<Snapshot> {
    return this.#snapshot(reading.path);
  }

  onSelectionChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async apply({ reading, fingerprint }: Snapshot, change: TableChange): Promise<WriteResult> {
    if (!reading.table) return { status: "refused", reason: reading.problem };
    const { path } = reading;
    if (fingerprint !== this.#fingerprint(path)) return { status: "stale" };
    return this.#setEdits(path, [...this.#editsOf(path), { serial: ++this.#serial, path, change }]);
  }

  async selectCell({ reading }: Snapshot): Promise<void> {
    this.select(reading.path);
  }

  #editsOf(path: TablePath): Edit[] {
    return this.#edits.filter((edit) => idOf(edit.path) === idOf(path));
  }

  #setEdits(path: TablePath, edits: Edit[]): WriteResult {
    const earlier = this.#editsOf(path);
    this.#edits = [...this.#edits.filter((edit) => !earlier.includes(edit)), ...edits].sort(
      (a, b) => a.serial - b.serial,
    );
    this.#unwritten.add(path[0]);
    return {
      status: "applied",
      snapshot: this.#lazySnapshot(path),
      restore: async () => this.#setEdits(path, earlier),
    };
  }

  #fingerprint(path: TablePath): string {
    const serials = this.#edits.filter((edit) => edit.path[0] === path[0]).map(({ serial }) => serial);
    return `${idOf(path)}:${serials.join()}`;
  }

  #snapshot(path: TablePath): Snapshot {
    return { ...this.#lazySnapshot(path) };
  }

  /** Its table is read when first asked for, which puts off writing the file. */
  #lazySnapshot(path: TablePath): Snapshot {
    let reading: TableReading | undefined;
    const read = (): TableReading => (this.#unwritten.has(path[0]) ? this.#write() : this.#written).file.table(path)!;
    return {
      get reading() {
        return (reading ??= read());
      },
      id: idOf(path),
      fingerprint: this.#fingerprint(path),
      unavailable: {},
      warnings: [],
    };
  }

  /** Edits that can't be written are dropped, so that they don't stand in the way of the others. */
  #write(): Version {
    if (this.#unwritten.size === 0) return this.#written;
    try {
      const { bytes, file } = inPasses(this.#edits).reduce(withEdits, this.#original);
      return (this.#written = { bytes, file, edits: this.#edits });
    } finally {
      this.#edits = this.#written.edits;
      this.#unwritten.clear();
    }
  }
}

/** Each edit was planned on the result of those before it: a table's first goes in one pass, its second in the next. */
function inPasses(edits: Edit[]): Edit[][] {
  const passes: Edit[][] = [];
  const counts: number[] = [];
  for (const edit of edits) {
    const pass = counts[edit.path[0]] ?? 0;
    counts[edit.path[0]] = pass + 1;
    (passes[pass] ??= []).push(edit);
  }
  return passes;
}

function withEdits(version: Version, edits: Edit[]): Version {
  const bytes = version.file.toDocx(edits);
  return { bytes, file: openDocx(bytes), edits: [...version.edits, ...edits] };
}

function idOf(path: TablePath): string {
  return path.join(".");
}
