import { refusal, type DocumentError } from "../errors";

/** Throws unless the bytes begin as a zip archive does, and says what they are instead. */
export function requireZip(bytes: Uint8Array): void {
  if (!bytes.length) throw refusal("empty");
  if (String.fromCharCode(bytes[0], bytes[1]) === "PK") return;
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (head.startsWith("\xD0\xCF\x11\xE0")) {
    // An encrypted .docx is a compound file too, and its directory names the stream in UTF-16.
    if (includes(bytes, [..."EncryptedPackage"].join("\0"))) {
      throw refusal("encrypted/document");
    }
    throw refusal("old-format");
  }
  if (head.includes("%PDF-")) throw refusal("not-docx/pdf");
  if (head.startsWith("{\\rtf")) throw refusal("not-docx/rtf");
  if (/^(\xEF\xBB\xBF)?\s*</.test(head)) {
    throw refusal("not-docx/html");
  }
  throw refusal("not-docx/not-zip");
}

/** For a zip archive that holds no Word document. */
export function otherArchive(names: string[]): DocumentError {
  const has = (start: string): boolean => names.some((name) => name.startsWith(start));
  if (has("word/")) return refusal("damaged/no-main-part");
  if (has("mimetype") && has("content.xml")) return refusal("not-docx/opendocument");
  if (has("ppt/")) return refusal("not-docx/powerpoint");
  return refusal(has("xl/") ? "not-docx/excel" : "not-docx/zip");
}

function includes(bytes: Uint8Array, text: string): boolean {
  const codes = [...text].map((character) => character.charCodeAt(0));
  for (let at = bytes.indexOf(codes[0]); at >= 0; at = bytes.indexOf(codes[0], at + 1)) {
    if (codes.every((code, i) => bytes[at + i] === code)) return true;
  }
  return false;
}
