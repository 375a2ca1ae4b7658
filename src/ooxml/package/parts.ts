// Open Packaging Conventions (ECMA-376 part 2): the parts of a document and the relationships between them.
import { DocumentError } from "../errors";
import type { XmlElement } from "../xml/element";
import { otherArchive } from "./signature";

/** A package, zipped or flat. */
export interface Container {
  /** As `partName` gives them. */
  names: string[];
  /** The root element of a part, if the package has it. */
  read(name: string): XmlElement | undefined;
  /** The content of a part that is not XML. */
  bytes(name: string): Uint8Array | undefined;
}

interface Relationship {
  id: string;
  /** The last segment of the type, which Strict and Transitional share. */
  type: string;
  target: string;
}

/** Where Word keeps these, for a package that has the parts but not their relationships. */
const USUAL_PARTS: Relationship[] = ["styles", "numbering", "settings", "theme", "fontTable"].map((type) => ({
  id: type,
  type,
  target: type === "theme" ? "word/theme/theme1.xml" : partName(`word/${type}.xml`),
}));

/** Part names are compared without case, escapes or a leading slash. */
export function partName(path: string): string {
  const segments: string[] = [];
  const unescaped = path.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
  for (const segment of unescaped.toLowerCase().split(/[/\\]/)) {
    if (segment === "..") segments.pop();
    else if (segment && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** The main document part, and those that it refers to. */
export class Parts {
  readonly mainName: string;
  readonly body: XmlElement;
  /** The package carries a digital signature. */
  readonly signed: boolean;
  /** Those of the package itself. */
  private readonly top: Relationship[];
  private readonly relationships: Map<string, Relationship>;
  private readonly roots = new Map<string, XmlElement | undefined>();

  constructor(private readonly container: Container) {
    const top = (this.top = this.relationshipsOf("") ?? []);
    this.signed = top.some(({ type }) => type === "origin");
    this.mainName = top.find(({ type }) => type === "officeDocument")?.target ?? "word/document.xml";
    const root = this.mainName.endsWith(".bin") ? undefined : container.read(this.mainName);
    if (root?.name !== "document") throw otherArchive(container.names);
    // The body is optional: without one there are no blocks to find.
    this.body = root.child("body") ?? root;
    this.relationships = new Map((this.relationshipsOf(this.mainName) ?? USUAL_PARTS).map((each) => [each.id, each]));
  }

  /** Such as `styles` or `header`. */
  ofType(type: string): XmlElement[] {
    const related = [...this.relationships.values()].filter((each) => each.type === type);
    return [...new Set(related.map(({ target }) => target))].flatMap((target) => this.read(target) ?? []);
  }

  withId(id: string): XmlElement | undefined {
    const relationship = this.relationships.get(id);
    return relationship && this.read(relationship.target);
  }

  /** The statistics that the last program to save the file left in it (`docProps/app.xml`). */
  properties(): XmlElement | undefined {
    const relationship = this.top.find(({ type }) => type === "extended-properties" || type === "extendedProperties");
    try {
      return relationship && this.read(relationship.target);
    } catch (error) {
      // Nothing depends on them, so damage there is no reason to refuse the file.
      if (error instanceof DocumentError) return undefined;
      throw error;
    }
  }

  /** The bytes of a part that the part of this type refers to, such as a font of the `fontTable`. */
  bytesFrom(type: string, id: string): Uint8Array | undefined {
    const source = [...this.relationships.values()].find((each) => each.type === type);
    const target = source && this.relationshipsOf(source.target)?.find((each) => each.id === id)?.target;
    return target ? this.container.bytes(target) : undefined;
  }

  private read(name: string): XmlElement | undefined {
    if (!this.roots.has(name)) this.roots.set(name, this.container.read(name));
    return this.roots.get(name);
  }

  private relationshipsOf(source: string): Relationship[] | undefined {
    const folder = source.slice(0, source.lastIndexOf("/") + 1);
    const root = this.read(`${folder}_rels/${source.slice(folder.length)}.rels`);
    return root?.children("rel:Relationship").flatMap((element) => {
      const { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode } = element.attributes();
      if (mode === "External") return [];
      const path = /^[/\\]/.test(target) ? target : folder + target;
      return { id, type: type.slice(type.lastIndexOf("/") + 1), target: partName(path) };
    });
  }
}
