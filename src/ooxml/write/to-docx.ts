import { replaceEntry } from "../package/replace-entry";
import type { DocxFile } from "../read-docx";
import { encodeXml } from "../xml/encoding";
import { splicedPieces } from "../xml/splice";
import { spliceEdits, type TableEdit } from "./edits";

/** If the edits change nothing, it gives the input's bytes. */
export function toDocx({ source, content }: DocxFile, edits: TableEdit[]): Uint8Array {
  const { zip, entry, xml, encoding } = source;
  const splices = spliceEdits(content, edits);
  return splices.length ? replaceEntry(zip, entry, encodeXml(splicedPieces(xml, splices), encoding)) : zip.bytes;
}
