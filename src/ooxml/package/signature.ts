import { DocumentError } from "../errors";

const SAVE_AS = "Open it in Word and save it as .docx.";

/** Throws unless the bytes begin as a zip archive does, and says what they are instead. */
export function requireZip(bytes: Uint8Array): void {
  if (!bytes.length) throw new DocumentError("empty", "The file is empty.");
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (head.startsWith("PK")) return;
  if (head.startsWith("\xD0\xCF\x11\xE0")) {
    // An encrypted .docx is a compound file too, and its directory names the stream in UTF-16.
    if (includes(bytes, [..."EncryptedPackage"].join("\0"))) {
      throw new DocumentError("encrypted", "The file is password-protected. Remove the password in Word first.");
    }
    throw new DocumentError("old-format", `The file is in the old binary .doc format. ${SAVE_AS}`);
  }
  if (head.includes("%PDF-")) throw new DocumentError("not-docx", "The file is a PDF, not a .docx document.");
  if (head.startsWith("{\\rtf")) throw new DocumentError("not-docx", `The file is RTF, not a .docx. ${SAVE_AS}`);
  if (/^(\xEF\xBB\xBF)?\s*</.test(head)) {
    throw new DocumentError("not-docx", `The file is HTML or XML, not a .docx. ${SAVE_AS}`);
  }
  throw new DocumentError("not-docx", "The file is not a .docx document: it is not a zip archive.");
}

/** For a zip archive that holds no Word document. */
export function otherArchive(names: string[]): DocumentError {
  const has = (start: string): boolean => names.some((name) => name.startsWith(start));
  let cause = "The file is a zip archive with no Word document in it.";
  if (has("word/")) return new DocumentError("damaged", "The file is damaged: its main document part is missing.");
  if (has("xl/")) cause = "The file is an Excel workbook, not a Word document.";
  if (has("ppt/")) cause = "The file is a PowerPoint presentation, not a Word document.";
  if (has("mimetype") && has("content.xml")) cause = `The file is in OpenDocument format, not a .docx. ${SAVE_AS}`;
  return new DocumentError("not-docx", cause);
}

function includes(bytes: Uint8Array, text: string): boolean {
  const codes = [...text].map((character) => character.charCodeAt(0));
  for (let at = bytes.indexOf(codes[0]); at >= 0; at = bytes.indexOf(codes[0], at + 1)) {
    if (codes.every((code, i) => bytes[at + i] === code)) return true;
  }
  return false;
}
