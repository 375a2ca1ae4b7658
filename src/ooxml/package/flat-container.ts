import { refusal } from "../errors";
import { MOST_BYTES, tooLarge } from "../limits";
import { parseXml, type XmlElement } from "../xml/element";
import { partName, type Container } from "./parts";

/** Stands for the whole package in errors, where a zip has the name of a part. */
const FLAT_NAME = "Flat OPC";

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
