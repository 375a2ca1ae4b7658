import { createDocumentFitter, type DocumentFitter } from "../fit/document/document-fitter";
import type { Message } from "../messages/message";
import { say } from "../messages/say";
import { openDocx, type WritableDocx } from "../ooxml/document";
import type { Purpose } from "../ooxml/memory";
import { flowBlocks } from "../table/flow";
import { loadFonts, type FontLibrary } from "../text/fonts/library";
import { fontFiles } from "./font-files";
import { nodeZlib } from "./node-zlib";
import type { MeasureOptions } from "./options";

/** A Word file's content. Node's `Buffer` is a `Uint8Array`. */
export type DocxBytes = Uint8Array | ArrayBuffer;

function asBytes(bytes: DocxBytes): Uint8Array {
  // Not `instanceof`, which fails for values from another realm, such as a frame or a test sandbox.
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (Object.prototype.toString.call(bytes) === "[object ArrayBuffer]") return new Uint8Array(bytes);
  throw new TypeError(say("library/not-bytes"));
}

/** Reads a file and loads its fonts. It is refused if the heap could not hold what `purpose` takes. */
export async function open(
  bytes: DocxBytes,
  options: MeasureOptions,
  purpose?: Purpose,
): Promise<{ file: WritableDocx; fitter: DocumentFitter; fonts: FontLibrary; notices: Message[] }> {
  // Looked up and not imported, so that the library still bundles for a browser.
  const heap = globalThis.process?.getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit;
  const file = openDocx(asBytes(bytes), heap, purpose, nodeZlib());
  const flow = file.flow();
  const fonts = await loadFonts(flowBlocks(flow), { fontTable: file.fonts(), files: await fontFiles(options.fonts) });
  return {
    file,
    fonts,
    fitter: createDocumentFitter({ tables: file.tables, flow }, fonts),
    notices: [...file.notices, ...fonts.warnings],
  };
}
