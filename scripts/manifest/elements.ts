import { parseXml, XmlElement } from "@rgrove/parse-xml";

/** Every element of a manifest, in document order, with its place in the text. Throws if the XML is broken. */
export function readElements(manifest: string): XmlElement[] {
  const walk = (node: unknown): XmlElement[] =>
    node instanceof XmlElement ? [node, ...node.children.flatMap(walk)] : [];
  return walk(parseXml(manifest, { includeOffsets: true }).root);
}

export function parentName({ parent }: XmlElement): string | undefined {
  return parent instanceof XmlElement ? parent.name : undefined;
}
