import { openFlatOpc } from "../../ooxml/document";
import type { WordFile } from "../../ooxml/document";
import { blocksOf, isDrawnTable } from "../../ooxml/structure";
import type { XmlElement } from "../../ooxml/xml/element";
import { applySplices } from "../../ooxml/xml/splice";
import type { Twips } from "../../units";
import { textIn, wordingOf } from "./canonical";

/** The part of a page that text may take. */
export interface TextArea {
  textWidth: Twips;
  pageHeight: Twips;
}

/** What `getOoxml` returned, for the body or for one table's range. */
export class Exported {
  readonly file: WordFile;
  readonly body: XmlElement;
  /** The top-level ones. */
  readonly tables: XmlElement[];
  private worded?: string[];

  constructor(private readonly xml: string) {
    this.file = openFlatOpc(xml);
    this.body = this.file.body;
    this.tables = blocksOf(this.body).filter(isDrawnTable);
  }

  /** One for each top-level table. */
  get wordings(): string[] {
    return (this.worded ??= this.tables.map(wordingOf));
  }

  /** The text of the comments, footnotes and endnotes, in an order that does not depend on their ids. */
  get annotations(): string {
    let root = this.body;
    while (root.parent) root = root.parent;
    const notes = ["comment", "footnote", "endnote"].flatMap((name) => root.descendants(name));
    return JSON.stringify(notes.map(textIn).filter(Boolean).sort());
  }

  /** A range's own section can't be trusted, and percentage widths depend on it, so this gives it another. */
  within({ textWidth, pageHeight }: TextArea): Exported {
    const w = this.body.tag.slice(0, -"body".length);
    const text =
      `<${w}sectPr><${w}pgSz ${w}w="${Math.round(textWidth)}" ${w}h="${Math.round(pageHeight)}"/>` +
      `<${w}pgMar ${w}top="0" ${w}right="0" ${w}bottom="0" ${w}left="0"/></${w}sectPr>`;
    return new Exported(this.withBody(this.tables[0].source + text));
  }

  /** The package with its first table alone, since Word would insert the paragraph that it exports after a range. */
  tableAlone(): string {
    return this.withBody(this.tables[0].source);
  }

  private withBody(text: string): string {
    return applySplices(this.xml, [{ start: this.body.contentStart, end: this.body.contentEnd, text }]);
  }
}
