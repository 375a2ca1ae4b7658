// Reads the font table part (ECMA-376 §17.8), with the font files that the document embeds.
import type { EmbeddedFont, FontEntry, FontTable } from "../../table/font-table";
import { DocumentError } from "../errors";
import type { Parts } from "../package/parts";
import { lookUp } from "../values";
import type { XmlElement } from "../xml/element";

type Design = FontEntry["design"];

/** Indexed by 1 for bold plus 2 for italic. */
const EMBEDDINGS = ["embedRegular", "embedBold", "embedItalic", "embedBoldItalic"];
const BY_CHARSET: Record<string, Design> = { "80": "japanese", "81": "korean", "86": "chinese", "88": "chinese" };
const BY_FAMILY: Record<string, Design> = { roman: "serif", swiss: "sans" };
/** Values of the first, second and fourth digits of a PANOSE classification. */
const PANOSE = { latinText: 2, firstSerif: 2, firstSans: 11, condensed: [6, 8], monospaced: 9 };
const OBFUSCATED_BYTES = 32;

export function readFontTable(parts: Parts): FontTable {
  return (parts.ofType("fontTable")[0]?.children("font") ?? []).flatMap((font) => {
    const { name } = font.attributes();
    if (!name) return [];
    const altNames = (font.value("altName") ?? "").split(",").flatMap((each) => each.trim() || []);
    return { name, altNames, design: designOf(font), embedded: embeddedFonts(font, parts) };
  });
}

function designOf(font: XmlElement): Design {
  const eastAsian = lookUp(BY_CHARSET, font.value("charset"));
  if (eastAsian) return eastAsian;
  if (font.value("pitch") === "fixed") return "monospace";
  const [kind, serifs, , proportion] = hexBytes(font.value("panose1"));
  if (kind !== PANOSE.latinText || serifs < PANOSE.firstSerif) return lookUp(BY_FAMILY, font.value("family"));
  if (proportion === PANOSE.monospaced) return "monospace";
  if (PANOSE.condensed.includes(proportion)) return "narrow";
  return serifs < PANOSE.firstSans ? "serif" : "sans";
}

function embeddedFonts(font: XmlElement, parts: Parts): EmbeddedFont[] {
  return EMBEDDINGS.flatMap((name, style) => {
    const { id, fontKey } = font.child(name)?.attributes() ?? {};
    if (!id) return [];
    return { bold: style % 2 === 1, italic: style >= 2, bytes: deobfuscate(fontPart(parts, id), fontKey) };
  });
}

/** A font that is missing or damaged is no reason to refuse the document: its text is estimated. */
function fontPart(parts: Parts, id: string): Uint8Array {
  try {
    return parts.bytesFrom("fontTable", id) ?? new Uint8Array();
  } catch (error) {
    if (error instanceof DocumentError) return new Uint8Array();
    throw error;
  }
}

/** §17.8.1: the start of the file is XORed with the bytes of a GUID, last byte first. */
function deobfuscate(obfuscated: Uint8Array, guid: string | undefined): Uint8Array {
  const key = hexBytes(guid).reverse();
  // A copy, since a part that is stored uncompressed is a view of the user's file.
  const bytes = new Uint8Array(obfuscated);
  for (let i = 0; i < Math.min(OBFUSCATED_BYTES, bytes.length); i++) bytes[i] ^= key[i % key.length] ?? 0;
  return bytes;
}

function hexBytes(text = ""): number[] {
  return (text.match(/[\da-f]{2}/gi) ?? []).map((pair) => parseInt(pair, 16));
}
