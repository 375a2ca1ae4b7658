import { openDocx, type WordFile } from "../ooxml/document";
import type { TableReading } from "../table/table";
import { loadFonts, type FontLibrary } from "../text/fonts/library";

/** A Word file's content. Node's `Buffer` is a `Uint8Array`. */
export type DocxBytes = Uint8Array | ArrayBuffer;

export function open(bytes: DocxBytes): WordFile {
  // Not `instanceof`, which fails for values from another realm, such as a frame or a test sandbox.
  if (ArrayBuffer.isView(bytes)) return openDocx(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (Object.prototype.toString.call(bytes) === "[object ArrayBuffer]") return openDocx(new Uint8Array(bytes));
  throw new TypeError("Pass the file's bytes, as a Uint8Array, a Buffer or an ArrayBuffer.");
}

export function fontsFor(readings: TableReading[]): Promise<FontLibrary> {
  return loadFonts(readings.flatMap(({ table }) => table ?? []));
}
