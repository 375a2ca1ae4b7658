import { DocumentError } from "../errors";
import { LIMITS, tooLarge } from "../limits";
import { parseXml } from "../xml/element";
import type { XmlElement } from "../xml/element";
import { decodeXml, encodeXml } from "../xml/encoding";
import type { Encoding } from "../xml/encoding";
import { partName } from "./parts";
import type { Container } from "./parts";
import { replaceEntry } from "./replace-entry";
import { requireZip } from "./signature";
import { damaged, readZip, unpack } from "./zip";
import type { ZipEntry } from "./zip";

export interface ZipContainer extends Container {
  /** The archive, with new XML for a part that has been read. */
  rewrite(name: string, edit: (xml: string) => string): Uint8Array;
}

const MEGABYTE = 2 ** 20;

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
  const texts = new Map<string, { entry: ZipEntry; xml: string; encoding: Encoding }>();
  let unpacked = 0;
  return {
    names: [...entries.keys()],
    read(name) {
      const entry = entries.get(name);
      if (!entry) return undefined;
      if (repeated.has(name)) throw damaged(`it holds ${entry.name} twice`);
      if ((unpacked += entry.size.value) > LIMITS.unpackedBytes) {
        throw tooLarge("The document's unpacked XML", LIMITS.unpackedBytes / MEGABYTE, "MB");
      }
      const text = decodeXml(unpack(zip, entry), entry.name);
      texts.set(name, { entry, ...text });
      return parseXml(text.xml, entry.name);
    },
    rewrite(name, edit) {
      const { entry, xml, encoding } = texts.get(name)!;
      return replaceEntry(zip, entry, encodeXml(edit(xml), encoding));
    },
  };
}

/** Flat OPC is what Word gives an add-in: every part inside one XML document. */
export function flatContainer(xml: string): Container {
  if (xml.length > LIMITS.unpackedBytes) throw tooLarge("The document's XML", LIMITS.unpackedBytes / MEGABYTE, "MB");
  const root = parseXml(xml, "the document");
  if (root.name !== "pkg:package") throw new DocumentError("not-docx", "The XML is not a Flat OPC package.");
  const parts = new Map<string, XmlElement | undefined>();
  for (const part of root.children("pkg:part")) {
    parts.set(partName(part.attributes().name ?? ""), part.child("pkg:xmlData")?.children()[0]);
  }
  return { names: [...parts.keys()], read: (name) => parts.get(name) };
}
