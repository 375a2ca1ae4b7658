import { overlay, truth } from "../values";
import type { XmlElement } from "../xml/element";
import { readParagraphProperties } from "./paragraph-properties";
import type { ParagraphProperties } from "./paragraph-properties";
import { readRunProperties } from "./run-properties";
import type { RunProperties } from "./run-properties";
import type { Theme } from "./theme";

type StyleType = "paragraph" | "character" | "table" | "numbering";

/** One level of the style hierarchy (§17.7.2). */
export interface TextProperties {
  paragraph: ParagraphProperties;
  run: RunProperties;
}

export interface Style extends TextProperties {
  id: string;
  /** The style's `w:style` and those it is based on, the furthest first. */
  chain: XmlElement[];
}

/** Far more than any real chain of `w:basedOn`. */
const LONGEST_CHAIN = 100;

export class Styles {
  readonly defaults: TextProperties;
  /** Both are keyed by type and id. */
  private readonly elements = new Map<string, XmlElement>();
  private readonly resolved = new Map<string, Style>();
  private readonly defaultIds = new Map<string, string>();

  constructor(
    root: XmlElement | undefined,
    readonly theme: Theme,
  ) {
    const defaults = root?.child("docDefaults");
    this.defaults = this.merge([defaults?.child("pPrDefault"), defaults?.child("rPrDefault")]);
    for (const element of root?.children("style") ?? []) {
      const { type = "paragraph", styleId = "", default: isDefault } = element.attributes();
      this.elements.set(`${type} ${styleId}`, element);
      if (truth(isDefault)) this.defaultIds.set(type, styleId);
    }
  }

  /** The default style of the type stands in for one that is missing. */
  get(type: StyleType, id?: string): Style {
    if (id === undefined || !this.elements.has(`${type} ${id}`)) id = this.defaultIds.get(type) ?? "";
    let style = this.resolved.get(`${type} ${id}`);
    if (!style) {
      const chain: XmlElement[] = [];
      let element = this.elements.get(`${type} ${id}`);
      while (element && !chain.includes(element) && chain.length < LONGEST_CHAIN) {
        chain.unshift(element);
        element = this.elements.get(`${type} ${element.value("basedOn")}`);
      }
      this.resolved.set(`${type} ${id}`, (style = { id, chain, ...this.merge(chain) }));
    }
    return style;
  }

  /** The `w:pPr` and `w:rPr` of some elements, the later over the earlier. */
  merge(holders: (XmlElement | undefined)[]): TextProperties {
    const merged: TextProperties = { paragraph: {}, run: {} };
    for (const holder of holders) {
      overlay(merged.paragraph, readParagraphProperties(holder?.child("pPr"), this.theme));
      overlay(merged.run, readRunProperties(holder?.child("rPr"), this.theme));
    }
    return merged;
  }
}
