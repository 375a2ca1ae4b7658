import { refusal } from "../errors";
import { MOST_BYTES, tooLarge } from "../limits";
import { parseXml } from "../xml/element";
import { decodeXml } from "../xml/encoding";
import { partName, type Container } from "./parts";
import { requireZip } from "./signature";
import { readZip, unpack, type Zip, type ZipEntry, type Zlib } from "./zip";

/** A part's text, and all that is needed to put a changed one in its place. */
export interface PartSource {
  zip: Zip;
  entry: ZipEntry;
  xml: string;
  encoding: string;
}

interface ZipContainer extends Container {
  /** Of a part that has been read. */
  source(name: string): PartSource;
}

export function zipContainer(bytes: Uint8Array, zlib?: Zlib): ZipContainer {
  requireZip(bytes);
  const zip = readZip(bytes, zlib);
  const entries = new Map<string, ZipEntry>();
  const repeated = new Set<string>();
  for (const entry of zip.entries) {
    const name = partName(entry.name);
    if (entries.has(name)) repeated.add(name);
    entries.set(name, entry);
  }
  const texts = new Map<string, Omit<PartSource, "zip">>();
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
    source: (name) => ({ zip, ...texts.get(name)! }),
  };
}
