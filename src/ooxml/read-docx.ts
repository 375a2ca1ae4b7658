import { requireMemory, type Purpose } from "./memory";
import { Parts } from "./package/parts";
import type { Zlib } from "./package/zip";
import { zipContainer, type PartSource } from "./package/zip-container";
import { readSettings } from "./settings";
import { readWordFile, type WordFile } from "./word-file";

export interface DocxFile extends WordFile {
  /** Of the main part. */
  readonly source: PartSource;
}

/** `heap` is the memory that the engine may use, in bytes, where that is known. Throws `DocumentError`. */
export function readDocx(bytes: Uint8Array, heap?: number, purpose?: Purpose, zlib?: Zlib): DocxFile {
  const container = zipContainer(bytes, zlib);
  const parts = new Parts(container);
  requireMemory(parts, heap, purpose);
  const file = readWordFile(parts, readSettings(parts.ofType("settings")[0]));
  // Every table is read now, so that a file past a limit is refused here.
  void file.tables;
  return Object.assign(file, { source: container.source(parts.mainName) });
}
