// A file that is being fitted is the bytes that were opened and a list of edits, so taking an edit back is exact.
// This turns such a list into a document, and remembers the last few, since each means writing and parsing the file.
import type { Message } from "../messages/message";
import { messageOf } from "../messages/say";
import { readDocx, type DocxFile } from "../ooxml/read-docx";
import type { TableEdit } from "../ooxml/write/edits";

export interface FileEdit extends TableEdit {
  /** Names the edit among all that were ever made to the file. */
  serial: number;
  /** Edits that were planned together share this. Each was planned on the result of the batches before it. */
  batch: number;
}

export interface Version {
  bytes: Uint8Array;
  file: DocxFile;
}

/** The present version and the one before it, between which the preview flips. */
const VERSIONS_KEPT = 2;

/** The code that writes is fetched when it is first needed. */
const writer = (): Promise<typeof import("../ooxml/write/to-docx")> =>
  import(/* webpackChunkName: "to-docx" */ "../ooxml/write/to-docx");

export class DocxDocument {
  readonly #original: Version;
  /** By their edits' serials, least recently used first. */
  readonly #versions = new Map<string, Version>();

  /** Throws a `DocumentError` if the bytes are not a document that can be read. */
  constructor(bytes: Uint8Array) {
    this.#original = versionOf(bytes);
  }

  /** The file with these edits. It is the same object for as long as it is remembered. */
  async version(edits: FileEdit[]): Promise<Version> {
    if (edits.length === 0) return this.#original;
    const { toDocx } = await writer();
    const key = edits.map(({ serial }) => serial).join();
    const version =
      this.#versions.get(key) ??
      inPasses(edits).reduce(({ file }, pass) => versionOf(toDocx(file, pass)), this.#original);
    this.#versions.delete(key);
    this.#versions.set(key, version);
    if (this.#versions.size > VERSIONS_KEPT) this.#versions.delete(this.#versions.keys().next().value!);
    return version;
  }

  /** Those of `added` that can't be written on top of `edits`, by serial, with the reason. The others can be. */
  async refusals(edits: FileEdit[], added: FileEdit[]): Promise<Map<number, Message>> {
    // A failure to fetch it is no edit's fault.
    await writer();
    try {
      await this.version([...edits, ...added]);
      return new Map();
    } catch (error) {
      if (added.length <= 1) return new Map(added.map(({ serial }) => [serial, messageOf(error)]));
    }
    const [first, second] = [added.slice(0, added.length >> 1), added.slice(added.length >> 1)];
    const refused = await this.refusals(edits, first);
    const accepted = first.filter(({ serial }) => !refused.has(serial));
    return new Map([...refused, ...(await this.refusals([...edits, ...accepted], second))]);
  }
}

function versionOf(bytes: Uint8Array): Version {
  return { bytes, file: readDocx(bytes) };
}

/** An edit bears only on its own top-level table. So every table's first batch is written at once, then its second. */
function inPasses(edits: FileEdit[]): FileEdit[][] {
  const passes: FileEdit[][] = [];
  const batchesByTable: number[][] = [];
  for (const edit of edits) {
    const batches = (batchesByTable[edit.path[0]] ??= []);
    if (!batches.includes(edit.batch)) batches.push(edit.batch);
    (passes[batches.indexOf(edit.batch)] ??= []).push(edit);
  }
  return passes;
}
