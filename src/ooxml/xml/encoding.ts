import { refusal } from "../errors";

/** The standard allows only UTF-8 and UTF-16, but scripts write these too, and each has one byte to a character. */
const CODE_PAGE = /^(windows-125\d|cp125\d|iso-8859-\d+|latin-?1|(us-)?ascii)$/i;

/** For one character, with room to spare: in any language, most of a document is ASCII markup. */
const USUAL_UTF8_BYTES = 1.125;

/** A byte-order mark stays in the text, so that encoding the text again gives the same bytes. */
export function decodeXml(bytes: Uint8Array, part: string): { xml: string; encoding: string } {
  const encoding = encodingOf(bytes, part);
  try {
    return { xml: decode(bytes, encoding, true), encoding };
  } catch {
    throw refusal("encoding/invalid", { part, encoding: encoding.toUpperCase() });
  }
}

/** For whole characters of text from `decodeXml`, to which only ASCII has been added. */
export function encodeXml(pieces: string[], encoding: string): Uint8Array {
  if (encoding === "utf-8") return encodeUtf8(pieces);
  const xml = pieces.join("");
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(xml.length * 2));
    for (let i = 0; i < xml.length; i++) view.setUint16(i * 2, xml.charCodeAt(i), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const page = decode(Uint8Array.from(Array(256).keys()), encoding, false);
  const bytes = new Map([...page].map((character, byte) => [character, byte]));
  return Uint8Array.from(xml, (character) => bytes.get(character)!);
}

/** Joining the pieces first would take a tenth of a whole fit's time. */
function encodeUtf8(pieces: string[]): Uint8Array {
  const encoder = new TextEncoder();
  const characters = pieces.reduce((total, piece) => total + piece.length, 0);
  const bytes = new Uint8Array(Math.ceil(characters * USUAL_UTF8_BYTES));
  let length = 0;
  for (const piece of pieces) {
    const { read, written } = encoder.encodeInto(piece, bytes.subarray(length));
    if (read < piece.length) return encoder.encode(pieces.join(""));
    length += written;
  }
  return bytes.subarray(0, length);
}

function encodingOf(bytes: Uint8Array, part: string): string {
  const lead = (bytes[0] << 8) | bytes[1];
  if (lead === 0xfffe || lead === 0x3c00) return "utf-16le";
  if (lead === 0xfeff || lead === 0x003c) return "utf-16be";
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf-?(?:8|16))([\w.-]+)/i.exec(head)?.[1];
  if (!declared || bytes.every((byte) => byte < 0x80)) return "utf-8";
  if (CODE_PAGE.test(declared)) return declared.toLowerCase().replace("latin-", "latin");
  throw refusal("encoding/unknown", { part, encoding: declared });
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
  // Node decodes a stream of UTF-8 twice as fast as it does a whole.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
