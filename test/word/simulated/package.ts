// A .docx as Word holds it once opened, and the Flat OPC that getOoxml makes of it.
import { posix } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { child, element, parse, serialize, serializeBlock } from "./xml";

export const W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const CONTENT_TYPE = { rels: "application/vnd.openxmlformats-package.relationships+xml", xml: "application/xml" };

/** Word converts whatever it opens to Transitional OOXML with its usual prefix. */
function decode(bytes) {
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  const xml = new TextDecoder(encoding)
    .decode(bytes)
    .replace(/^\s*<\?xml.*?\?>\s*/s, "")
    .replace(/http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\//g, "http://schemas.openxmlformats.org/$1/2006/");
  const prefix = new RegExp(`xmlns:(\\w+)="${W}"`).exec(xml)?.[1] ?? "w";
  if (prefix === "w") return xml;
  return xml.replace(new RegExp(`(</?|\\s)${prefix}:`, "g"), "$1w:").replace(`xmlns:${prefix}=`, "xmlns:w=");
}

export class Package {
  readonly root;
  private readonly entries;
  private readonly mainName;
  private binary?: string;
  /** The XML parts other than the main one. */
  private parts = new Map<string, string>();

  constructor(bytes) {
    this.entries = unzipSync(bytes);
    for (const [name, content] of Object.entries(this.entries)) {
      if (/\.(xml|rels)$/.test(name) && !name.startsWith("[")) this.parts.set(name, decode(content));
    }
    const main = parse(this.parts.get("_rels/.rels")).children.find((relationship) =>
      relationship.attributes?.Type.endsWith("/officeDocument"),
    );
    this.mainName = posix.join(".", main.attributes.Target);
    this.root = parse(this.parts.get(this.mainName));
    this.parts.delete(this.mainName);
  }

  get body() {
    return child(this.root, "w:body");
  }

  get settings() {
    return this.parts.get("word/settings.xml") ?? "";
  }

  editPart(editor, name, pattern, replacement) {
    this.setPart(editor, name, this.parts.get(name).replace(pattern, replacement));
  }

  /** The main part, with the given blocks for its body. */
  main(blocks = this.body.children) {
    const own = new Set(this.body.children);
    const shell = serialize(element(this.root.name, this.root.attributes, [element("w:body")]));
    const inside = blocks.map((block) => (own.has(block) ? serializeBlock(block) : serialize(block))).join("");
    return shell.replace("<w:body/>", () => `<w:body>${inside}</w:body>`);
  }

  part(name) {
    return this.parts.get(name);
  }

  setPart(editor, name, xml) {
    editor.assign(this, "parts", new Map(this.parts).set(name, xml));
  }

  /** The pictures and embedded objects, as parts of a Flat OPC package. */
  binaryParts() {
    return (this.binary ??= Object.entries(this.entries)
      .filter(([name]) => /^word\/(media|embeddings)\/.*[^/]$/.test(name) && !this.parts.has(name))
      .map(
        ([name, bytes]) =>
          `<pkg:part pkg:name="/${name}" pkg:contentType="application/octet-stream">` +
          `<pkg:binaryData>${Buffer.from(bytes).toString("base64")}</pkg:binaryData></pkg:part>`,
      )
      .join(""));
  }

  /** `without` names parts to leave out, such as "numbering". Their relationships stay, and dangle. */
  flatOpc(main, without = [], more = "") {
    const parts = [...this.parts, [this.mainName, main]]
      .filter(([name]) => !without.some((part) => posix.basename(name).startsWith(part)))
      .map(
        ([name, xml]) =>
          `<pkg:part pkg:name="/${name}" pkg:contentType="${CONTENT_TYPE[name.split(".").pop()]}">` +
          `<pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`,
      );
    return (
      '<?xml version="1.0" standalone="yes"?>\n<?mso-application progid="Word.Document"?>\n' +
      `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join("")}${more}</pkg:package>`
    );
  }

  docx(main = this.main()) {
    const parts = [...this.parts, [this.mainName, main]].map(([name, xml]) => [name, strToU8(xml)]);
    return zipSync({ ...this.entries, ...Object.fromEntries(parts) }, { level: 1 });
  }
}
