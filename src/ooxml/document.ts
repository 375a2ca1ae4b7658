// A .docx that can be both read and written, for callers that need not load the two apart.
import { readDocx, type DocxFile } from "./read-docx";
import type { TableEdit } from "./write/edits";
import { toDocx } from "./write/to-docx";

export interface WritableDocx extends DocxFile {
  toDocx(edits: TableEdit[]): Uint8Array;
}

/** As `readDocx`. */
export function openDocx(...source: Parameters<typeof readDocx>): WritableDocx {
  const file = readDocx(...source);
  return Object.assign(file, { toDocx: (edits: TableEdit[]) => toDocx(file, edits) });
}
