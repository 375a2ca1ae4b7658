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

/** Both maps are by id. */
interface StylesOfType {
  elements: Map<string | undefined, XmlElement>;
  resolved: Map<string, Style>;
  defaultId: string;
}

/** Far more than any real chain of `w:basedOn`. */
const LONGEST_CHAIN = 100;

export class Styles {
  readonly defaults: TextProperties;
  private readonly types = new Map<string, StylesOfType>();
  private readonly stated = new Map<XmlElement, TextProperties>();

  constructor(
    root: XmlElement | undefined,
    readonly theme: Theme,
  ) {
    const defaults = root?.child("docDefaults");
    this.defaults = this.merge([defaults?.child("pPrDefault"), defaults?.child("rPrDefault")]);
    for (const element of root?.children("style") ?? []) {
      const { type = "paragraph", styleId = "", default: isDefault } = element.attributes();
      const ofType = this.ofType(type);
      ofType.elements.set(styleId, element);
      if (truth(isDefault)) ofType.defaultId = styleId;
    }
  }

  /** The default style of the type stands in for one that is missing. */
  get(type: StyleType, id?: string): Style {
    const { elements, resolved, defaultId } = this.ofType(type);
    if (id === undefined || !elements.has(id)) id = defaultId;
    let style = resolved.get(id);
    if (!style) {
      const chain: XmlElement[] = [];
      let element = elements.get(id);
      while (element && !chain.includes(element) && chain.length < LONGEST_CHAIN) {
        chain.unshift(element);
        element = elements.get(element.value("basedOn"));
      }
      resolved.set(id, (style = { id, chain, ...this.merge(chain) }));
    }
    return style;
  }

  /** The `w:pPr` and `w:rPr` of some elements, the later over the earlier. */
  merge(holders: (XmlElement | undefined)[]): TextProperties {
    const merged: TextProperties = { paragraph: {}, run: {} };
    for (const holder of holders) {
      if (!holder) continue;
      const { paragraph, run } = this.statedBy(holder);
      overlay(merged.paragraph, paragraph);
      overlay(merged.run, run);
    }
    return merged;
  }

  private ofType(type: string): StylesOfType {
    if (!this.types.has(type)) this.types.set(type, { elements: new Map(), resolved: new Map(), defaultId: "" });
    return this.types.get(type)!;
  }

  private statedBy(holder: XmlElement): TextProperties {
    if (!this.stated.has(holder)) {
      this.stated.set(holder, {
        paragraph: readParagraphProperties(holder.child("pPr"), this.theme),
        run: readRunProperties(holder.child("rPr"), this.theme),
      });
    }
    return this.stated.get(holder)!;
  }
}
