import type { FlatOpcFile } from "../read-flat-opc";
import { applySplices } from "../xml/splice";
import { spliceEdits, type TableEdit } from "./edits";

export function toFlatOpc({ xml, content }: FlatOpcFile, edits: TableEdit[]): string {
  return applySplices(xml, spliceEdits(content, edits));
}
