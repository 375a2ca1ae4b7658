// What `getOoxml` returns: a Flat OPC package, for the body or for a range.
import { partName } from "../../ooxml/package/parts";
import { readFlatOpc, type FlatOpcFile } from "../../ooxml/read-flat-opc";
import { blocksOf, isDrawnTable } from "../../ooxml/structure";
import type { XmlElement } from "../../ooxml/xml/element";
import { applySplices, type Splice } from "../../ooxml/xml/splice";

/** The parts that bear on a table's layout, by relationship type, and where Word keeps each. */
export const LAYOUT_PARTS: Record<string, string> = {
  styles: "/word/styles.xml",
  numbering: "/word/numbering.xml",
  settings: "/word/settings.xml",
  theme: "/word/theme/theme1.xml",
};

const RELATIONSHIP_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export class Package {
  readonly file: FlatOpcFile;
  readonly body: XmlElement;
  /** The top-level ones. */
  readonly tables: XmlElement[];
  private readonly root: XmlElement;
  private readonly parts = new Map<string, XmlElement | undefined>();
  private readonly folder: string;
  private readonly relationshipsPart?: XmlElement;
  private readonly relationships: Record<string, string | undefined>[];

  constructor(readonly xml: string) {
    this.file = readFlatOpc(xml);
    this.body = this.file.body;
    this.tables = blocksOf(this.body).filter(isDrawnTable);

    let main = this.body;
    while (main.name !== "pkg:part") main = main.parent!;
    this.root = main.parent!;
    const nameOf = (part: XmlElement): string => partName(part.attributes().name ?? "");
    for (const part of this.root.children("pkg:part"))
      this.parts.set(nameOf(part), part.child("pkg:xmlData")?.children()[0]);
    this.folder = nameOf(main).replace(/[^/]*$/, "");
    this.relationshipsPart = this.parts.get(nameOf(main).replace(/[^/]*$/, "_rels/$&.rels"));
    this.relationships = this.relationshipsPart?.children("rel:Relationship").map((each) => each.attributes()) ?? [];
  }

  /** The root of a part of the document, such as `styles` or `footnotes`. */
  part(type: string): XmlElement | undefined {
    const related = this.relationships.filter(({ Type }) => Type?.endsWith(`/${type}`));
    if (!related.length) return this.parts.get(partName(LAYOUT_PARTS[type] ?? `/word/${type}.xml`));
    return related
      .map(({ Target = "" }) => this.parts.get(partName(Target.startsWith("/") ? Target : this.folder + Target)))
      .find(Boolean);
  }

  /** Where a link with this relationship id leads. */
  address(id: string | undefined): string {
    return this.relationships.find(({ Id }) => Id === id)?.Target ?? "";
  }

  /** The prefix of WordprocessingML's names, with its colon. */
  get prefix(): string {
    return this.body.tag.slice(0, -"body".length);
  }

  /** The package with other XML in its body. */
  withBody(text: string): string {
    return applySplices(this.xml, [this.bodySplice(text)]);
  }

  bodySplice(text: string): Splice {
    return { start: this.body.contentStart, end: this.body.contentEnd, text };
  }

  /** Splices that add parts, given as XML by relationship type. They suit our reader, not Word. */
  partSplices(parts: Record<string, string>): Splice[] {
    const pkg = this.root.tag.slice(0, -"package".length);
    const atEnd = ({ contentEnd }: XmlElement, text: string): Splice => ({ start: contentEnd, end: contentEnd, text });
    return Object.entries(parts).flatMap(([type, xml]) => {
      const name = LAYOUT_PARTS[type];
      const part = `<${pkg}part ${pkg}name="${name}"><${pkg}xmlData>${xml}</${pkg}xmlData></${pkg}part>`;
      const relationship = `<Relationship Id="added-${type}" Type="${RELATIONSHIP_TYPES}/${type}" Target="${name}"/>`;
      const list = this.relationshipsPart;
      if (!list) return [atEnd(this.root, part)];
      const opened = `${list.startTag.replace(/\/>$/, ">")}${relationship}</${list.tag}>`;
      return [
        atEnd(this.root, part),
        list.selfClosing ? { start: list.start, end: list.end, text: opened } : atEnd(list, relationship),
      ];
    });
  }
}
