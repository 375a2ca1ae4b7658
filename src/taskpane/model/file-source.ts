// A .docx file as a source. The page holds only its bytes and a list of edits; the worker parses and writes.
import type { FileEdit } from "../../document/docx-document";
import type { Message } from "../../messages/message";
import type { TablePath } from "../../table/table";
import type { Engine } from "../engine/engine";
import type { Input, Subject } from "../engine/protocol";
import type { Listed } from "../worker/outline";
import { pathKey } from "./source";
import type { Applied, CursorEvent, Edit, Snapshot, Source, Whole, WriteOptions, WriteResult } from "./source";

interface FileSnapshot extends Snapshot {
  input: Input;
}

interface FileFit extends Applied {
  edit: FileEdit;
}

export class FileSource implements Source {
  readonly kind = "file";
  readonly #engine: Engine;
  readonly #subject: Subject;
  readonly #listed: Listed[];
  #edits: FileEdit[] = [];
  /** The lists of edits that Undo and Redo lead to, the nearest last. */
  readonly #past: FileEdit[][] = [];
  readonly #future: FileEdit[][] = [];
  #serial = 0;
  #selection?: TablePath;
  #listener?: (event: CursorEvent) => void;

  private constructor(
    engine: Engine,
    subject: Subject,
    listed: Listed[],
    readonly notices: Message[],
  ) {
    [this.#engine, this.#subject, this.#listed] = [engine, subject, listed];
    this.#selection = listed[0]?.path;
  }

  /** Throws a `MessageError` if the bytes are not a document that can be read. */
  static async open(engine: Engine, bytes: Uint8Array): Promise<FileSource> {
    const subject: Subject = { kind: "file", bytes };
    const { listed, notices } = await engine.run("open", { subject }, {});
    return new FileSource(engine, subject, listed, notices);
  }

  /** Names the present state: equal for equal files, and empty for the file as it was opened. */
  get revision(): string {
    return this.#edits.map(({ serial }) => serial).join();
  }

  bytes(): Promise<Uint8Array> {
    return this.#engine.run("save", this.#input(), {});
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  /** Takes back the last fit or restore. */
  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  watch(listener: (event: CursorEvent) => void): () => void {
    this.#listener = listener;
    this.#announce();
    return () => (this.#listener = undefined);
  }

  async selected(): Promise<Snapshot | null> {
    return this.#selection ? this.#snapshot(this.#selection) : null;
  }

  async reread({ reading }: Snapshot): Promise<Snapshot> {
    return this.#snapshot(reading.path);
  }

  async whole(): Promise<Whole> {
    return { input: this.#input(), snapshots: this.#listed.map(({ path }) => this.#snapshot(path)) };
  }

  inputOf({ input }: FileSnapshot): Input {
    return input;
  }

  documentOf({ input }: FileSnapshot): Input {
    return input;
  }

  async apply(edits: Edit[], { signal }: WriteOptions = {}): Promise<WriteResult[]> {
    const batch = this.#serial + 1;
    const proposed = edits.map(({ snapshot: { reading, fingerprint }, change }) => {
      const { path } = reading;
      return fingerprint === this.#fingerprint(path) ? { serial: ++this.#serial, batch, path, change } : undefined;
    });
    const added = proposed.filter((edit) => edit !== undefined);
    const refused = await this.#engine.run("refusals", this.#input(), { added }, { signal });
    const accepted = added.filter(({ serial }) => !refused.has(serial));
    if (accepted.length > 0) this.#change([...this.#edits, ...accepted]);
    return proposed.map((edit): WriteResult => {
      if (!edit) return { status: "stale" };
      const reason = refused.get(edit.serial);
      return reason ? { status: "refused", reason } : this.#applied(edit);
    });
  }

  async restore(fits: FileFit[]): Promise<WriteResult[]> {
    // A table's later edits were planned on the one that is taken back, and go with it.
    const goes = ({ serial, path }: FileEdit): boolean =>
      fits.some(({ edit }) => serial >= edit.serial && edit.path.every((index, depth) => index === path[depth]));
    this.#change(this.#edits.filter((edit) => !goes(edit)));
    return fits.map(({ edit }) => this.#applied(edit));
  }

  holds({ edit }: FileFit): boolean {
    return this.#edits.includes(edit);
  }

  async selectCell({ reading }: Snapshot): Promise<void> {
    this.#selection = reading.path;
    this.#announce();
  }

  #change(edits: FileEdit[]): void {
    this.#past.push(this.#edits);
    this.#future.length = 0;
    this.#edits = edits;
    this.#announce();
  }

  #travel(from: FileEdit[][], to: FileEdit[][]): void {
    if (from.length === 0) return;
    to.push(this.#edits);
    this.#edits = from.pop()!;
    this.#announce();
  }

  #announce(): void {
    this.#listener?.({ kind: "table", snapshot: this.#selection ? this.#snapshot(this.#selection) : null });
  }

  #applied(edit: FileEdit): FileFit {
    return { status: "applied", snapshot: this.#snapshot(edit.path), warnings: [], edit };
  }

  #input(): Input {
    return { subject: this.#subject, edits: this.#edits };
  }

  /** An edit bears on its whole top-level table. */
  #fingerprint([index]: TablePath): string {
    return this.#edits.flatMap(({ path, serial }) => (path[0] === index ? [serial] : [])).join();
  }

  #snapshot(path: TablePath): FileSnapshot {
    const id = pathKey(path);
    const problem = this.#listed.find((listed) => listed.problem && pathKey(listed.path) === id)?.problem;
    const fingerprint = this.#fingerprint(path);
    return { reading: { path, problem }, id, fingerprint, unavailable: {}, warnings: [], input: this.#input() };
  }
}
