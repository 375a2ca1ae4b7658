// A .docx that can be both read and written, for callers that need not load the two apart.
import type { Purpose } from "./memory";
import { readDocx, type DocxFile } from "./read-docx";
import type { TableEdit } from "./write/edits";
import { toDocx } from "./write/to-docx";

export interface WritableDocx extends DocxFile {
  toDocx(edits: TableEdit[]): Uint8Array;
}

/** As `readDocx`. */
export function openDocx(bytes: Uint8Array, heap?: number, purpose?: Purpose): WritableDocx {
  const file = readDocx(bytes, heap, purpose);
  return Object.assign(file, { toDocx: (edits: TableEdit[]) => toDocx(file, edits) });
}
