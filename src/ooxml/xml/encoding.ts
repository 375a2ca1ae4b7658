import { DocumentError } from "../errors";

/** A package's XML is in one of these (ECMA-376 part 2, "XML usage"). */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** A byte-order mark stays in the text, so that encoding the text again gives the same bytes. */
export function decodeXml(bytes: Uint8Array, part: string): { xml: string; encoding: Encoding } {
  const lead = (bytes[0] << 8) | bytes[1];
  let encoding: Encoding = "utf-8";
  if (lead === 0xfffe || lead === 0x3c00) encoding = "utf-16le";
  if (lead === 0xfeff || lead === 0x003c) encoding = "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-?(?:8|16))([\w.-]+)/i.exec(head)?.[1];
  if (declared && bytes.some((byte) => byte > 0x7f)) {
    throw new DocumentError("encoding", `The encoding of ${part} is ${declared}; a .docx must use UTF-8 or UTF-16.`);
  }
  try {
    const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    // Node decodes a stream twice as fast as it does a whole.
    return { xml: decoder.decode(bytes, { stream: true }) + decoder.decode(), encoding };
  } catch {
    throw new DocumentError("encoding", `The text of ${part} is not valid ${encoding.toUpperCase()}.`);
  }
}

export function encodeXml(xml: string, encoding: Encoding): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(xml);
  const view = new DataView(new ArrayBuffer(xml.length * 2));
  for (let i = 0; i < xml.length; i++) view.setUint16(i * 2, xml.charCodeAt(i), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
