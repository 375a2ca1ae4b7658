import { openFlatOpc } from "../../ooxml/document";
import type { WordFile } from "../../ooxml/document";
import { blocksOf, isDrawnTable, tablesIn } from "../../ooxml/structure";
import { parseXml } from "../../ooxml/xml/element";
import type { XmlElement } from "../../ooxml/xml/element";
import { applySplices } from "../../ooxml/xml/splice";
import type { TablePath } from "../../table/table";
import type { Twips } from "../../table/units";
import { wordingOf } from "./canonical";

/** The part of a page that text may take. */
export interface TextArea {
  textWidth: Twips;
  pageHeight: Twips;
}

/** What `getOoxml` returned, for the body or for one table's range. */
export class Exported {
  readonly body: XmlElement;
  /** The top-level ones. */
  readonly tables: XmlElement[];
  private readonly root: XmlElement;
  private opened?: WordFile;
  private worded?: string[];

  constructor(readonly xml: string) {
    this.root = parseXml(xml, "Word's copy of the document");
    [this.body] = this.root.descendants("body");
    if (!this.body) throw new Error("Word handed over no document.");
    this.tables = blocksOf(this.body).filter(isDrawnTable);
  }

  get file(): WordFile {
    return (this.opened ??= openFlatOpc(this.xml));
  }

  /** One for each top-level table. */
  get wordings(): string[] {
    return (this.worded ??= this.tables.map(wordingOf));
  }

  element([top, ...inner]: TablePath): XmlElement | undefined {
    return inner.reduce<XmlElement | undefined>((outer, index) => outer && tablesIn(outer)[index], this.tables[top]);
  }

  has(part: "styles" | "settings"): boolean {
    return this.root.children().some((entry) => entry.child("pkg:xmlData")?.child(part));
  }

  /** A range's own section can't be trusted, and percentage widths depend on it, so this gives it another. */
  within({ textWidth, pageHeight }: TextArea): Exported {
    const w = this.body.tag.slice(0, -"body".length);
    const text =
      `<${w}sectPr><${w}pgSz ${w}w="${Math.round(textWidth)}" ${w}h="${Math.round(pageHeight)}"/>` +
      `<${w}pgMar ${w}top="0" ${w}right="0" ${w}bottom="0" ${w}left="0"/></${w}sectPr>`;
    return this.withBody(this.tables[0].source + text);
  }

  /** The package with its first table alone, since Word would insert the paragraph that it exports after a range. */
  tableAlone(): string {
    return this.withBody(this.tables[0].source).xml;
  }

  private withBody(text: string): Exported {
    return new Exported(applySplices(this.xml, [{ start: this.body.contentStart, end: this.body.contentEnd, text }]));
  }
}
