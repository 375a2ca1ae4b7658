// Node's own zlib packs and unpacks in less than half of fflate's time, and its files are no larger.
import type { Zlib } from "../ooxml/package/zip";

/** Undefined in a browser. It is looked up and not imported, so that the library still bundles for one. */
export function nodeZlib(): Zlib | undefined {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib?.crc32) return undefined;
  return {
    crc32: zlib.crc32,
    deflate: zlib.deflateRawSync,
    inflate(packed, most) {
      try {
        const chunkSize = Math.max(most, zlib.constants.Z_MIN_CHUNK);
        const { buffer, byteOffset, length } = zlib.inflateRawSync(packed, { maxOutputLength: most, chunkSize });
        // Not as a Buffer, whose `slice` makes no copy.
        return new Uint8Array(buffer, byteOffset, length);
      } catch {
        return undefined;
      }
    },
  };
}
