// XML with source offsets. Elements and attributes are matched by local name.
import { parseXml, XmlElement } from "@rgrove/parse-xml";

export type Element = XmlElement;

export interface Part {
  text: string;
  root: Element;
}

export function parsePart(bytes: Uint8Array): Part {
  const text = new TextDecoder().decode(bytes);
  return { text, root: parseXml(text, { includeOffsets: true }).root! };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function is(element: Element, ...names: string[]): boolean {
  return names.includes(localName(element.name));
}

/** All child elements, or those with the given names. */
export function children(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.children ?? []).filter(
    (node): node is Element => node instanceof XmlElement && (!names.length || is(node, ...names)),
  );
}

export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => children(element, name)[0], parent);
}

/** All elements below `parent`, or those with the given names. */
export function descendants(parent: Element, ...names: string[]): Element[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    if (!names.length || is(element, ...names)) found.push(element);
    children(element).forEach(visit);
  };
  children(parent).forEach(visit);
  return found;
}

/** Named children, looking through content controls and custom XML. */
export function members(parent: Element | undefined, ...names: string[]): Element[] {
  return children(parent).flatMap((element) => {
    if (is(element, ...names)) return [element];
    return is(element, "sdt", "sdtContent", "customXml") ? members(element, ...names) : [];
  });
}

export function attribute(element: Element | undefined, name = "val"): string | undefined {
  for (const key in element?.attributes) if (localName(key) === name) return element.attributes[key];
  return undefined;
}

export function isOn(element: Element | undefined): boolean {
  return element !== undefined && !["0", "false", "off"].includes(attribute(element) ?? "1");
}

/** Gives the markup to put in an element's place, or nothing to keep the element and look inside it. */
export type Rewrite = (element: Element) => string | undefined;

export function markup(part: Part, element: Element, rewrite?: Rewrite): string {
  if (!rewrite) return part.text.slice(element.start, element.end);
  const replacement = rewrite(element);
  if (replacement !== undefined) return replacement;
  let text = "";
  let from = element.start;
  for (const inner of children(element)) {
    text += part.text.slice(from, inner.start) + markup(part, inner, rewrite);
    from = inner.end;
  }
  return text + part.text.slice(from, element.end);
}

/** An empty element with the same prefix as `sibling`. */
export function tag(sibling: Element, name: string, attributes: Record<string, string | number> = {}): string {
  const prefix = sibling.name.slice(0, sibling.name.indexOf(":") + 1);
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${prefix}${key}="${value}"`);
  return `<${prefix}${name}${pairs.join("")}/>`;
}
