import { refusal } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { parseXml } from "../xml/element";
import type { XmlElement } from "../xml/element";
import { decodeXml, encodeXml } from "../xml/encoding";
import { splicedPieces } from "../xml/splice";
import type { Splice } from "../xml/splice";
import { partName } from "./parts";
import type { Container } from "./parts";
import { replaceEntry } from "./replace-entry";
import { requireZip } from "./signature";
import { readZip, unpack } from "./zip";
import type { ZipEntry } from "./zip";

export interface ZipContainer extends Container {
  /** The archive, with changes to a part that has been read. */
  rewrite(name: string, splices: Splice[]): Uint8Array;
}

/** Stands for the whole package in errors, where a zip has the name of a part. */
const FLAT_NAME = "Flat OPC";
const MOST_BYTES = LIMITS.unpackedMegabytes * 2 ** 20;

export function zipContainer(bytes: Uint8Array): ZipContainer {
  requireZip(bytes);
  const zip = readZip(bytes);
  const entries = new Map<string, ZipEntry>();
  const repeated = new Set<string>();
  for (const entry of zip.entries) {
    const name = partName(entry.name);
    if (entries.has(name)) repeated.add(name);
    entries.set(name, entry);
  }
  const texts = new Map<string, { entry: ZipEntry; xml: string; encoding: string }>();
  const tally = { elements: 0, namespaces: 0 };
  let unpacked = 0;
  // Counted apart, so that embedded fonts never get a document refused.
  let binary = 0;
  return {
    names: [...entries.keys()],
    read(name) {
      const entry = entries.get(name);
      if (!entry) return undefined;
      if (repeated.has(name)) throw refusal("damaged/twice", { part: entry.name });
      if ((unpacked += entry.size.value) > MOST_BYTES) throw tooLarge("unpackedMegabytes");
      const text = decodeXml(unpack(zip, entry), entry.name);
      texts.set(name, { entry, ...text });
      return parseXml(text.xml, entry.name, tally);
    },
    bytes(name) {
      const entry = entries.get(name);
      if (entry && (binary += entry.size.value) > MOST_BYTES) throw tooLarge("unpackedMegabytes");
      return entry && unpack(zip, entry);
    },
    rewrite(name, splices) {
      const { entry, xml, encoding } = texts.get(name)!;
      return replaceEntry(zip, entry, encodeXml(splicedPieces(xml, splices), encoding));
    },
  };
}

/** Flat OPC is what Word gives an add-in: every part inside one XML document. */
export function flatContainer(xml: string): Container {
  if (xml.length > MOST_BYTES) throw tooLarge("unpackedMegabytes");
  const root = parseXml(xml, FLAT_NAME);
  if (root.name !== "pkg:package") throw refusal("not-docx/flat-opc");
  const parts = new Map<string, XmlElement>();
  for (const part of root.children("pkg:part")) {
    parts.set(partName(part.attributes().name ?? ""), part);
  }
  return {
    names: [...parts.keys()],
    read: (name) => parts.get(name)?.child("pkg:xmlData")?.children()[0],
    bytes: (name) => fromBase64(parts.get(name)?.child("pkg:binaryData")?.text),
  };
}

function fromBase64(text: string | undefined): Uint8Array | undefined {
  try {
    const characters = text && atob(text);
    return characters ? new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at)) : undefined;
  } catch {
    return undefined;
  }
}
