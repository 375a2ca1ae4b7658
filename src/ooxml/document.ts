// A .docx that can be both read and written, for callers that need not load the two apart.
import type { TableFeatures } from "./features";
import { readDocx, type DocxFile } from "./read-docx";
import { readFlatOpc } from "./read-flat-opc";
import type { WordFile as ReadFile } from "./word-file";
import type { TableEdit } from "./write/edits";
import { toDocx } from "./write/to-docx";
import { toFlatOpc } from "./write/to-flat-opc";

export type { TableEdit, TableFeatures };

export interface WordFile extends ReadFile {
  toDocx(edits: TableEdit[]): Uint8Array;
  toFlatOpc(edits: TableEdit[]): string;
}

/** As `readDocx`. */
export function openDocx(bytes: Uint8Array, heap?: number): DocxFile & WordFile {
  const file = readDocx(bytes, heap);
  return Object.assign(file, { toDocx: (edits: TableEdit[]) => toDocx(file, edits), toFlatOpc: otherFormat });
}

export function openFlatOpc(xml: string): WordFile {
  const file = readFlatOpc(xml);
  return Object.assign(file, { toDocx: otherFormat, toFlatOpc: (edits: TableEdit[]) => toFlatOpc(file, edits) });
}

function otherFormat(): never {
  throw new Error("A document is written in the format that it was read from.");
}
